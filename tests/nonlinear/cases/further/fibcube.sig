variables n
functions F, G
ranking elimination
F(n+2) = F(n+1)+F(n)
G(n) = F(n)*F(n+1)

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
