variables n
functions y, z
ranking elimination
y(n)^2+z(n)^2 = 1
z(n+1) = y(n)

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "z(n+2)^2-z(n)^2"
#= verdict: "proved"
#> follows "z(n+2)-z(n)"
#= verdict: "refuted"
