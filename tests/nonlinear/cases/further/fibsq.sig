variables n
functions F, G
ranking elimination
F(n+2) = F(n+1)+F(n)
G(n) = F(n)^2

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "G(n+3)-2*G(n+2)-2*G(n+1)+G(n)"
#= verdict: "proved"
#> follows "G(n+2)-G(n+1)-G(n)"
#= verdict: "refuted"
