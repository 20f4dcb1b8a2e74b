variables n
functions y, z
ranking elimination
z(n+1) = z(n)^2
y(n)*z(n) = z(n)^2+1

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "y(n+1)-y(n)^2+2"
#= verdict: "proved"
