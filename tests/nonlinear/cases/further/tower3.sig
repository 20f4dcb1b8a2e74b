variables n
functions z, y
ranking elimination
y(n)^2 = 2
z(n)^2 = 2+y(n)
y(n+1) = -y(n)

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "z(n+2)+z(n)"
#= verdict: "proved"
#> follows "z(n+2)-z(n)"
#= verdict: "refuted"
