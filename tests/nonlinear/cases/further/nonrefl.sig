variables n
functions z, y
ranking elimination
z(n+2) = y(n)*y(n+1)
y(n+1)*y(n) = n

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "z(n)-n+2"
#= verdict: "proved"
#> follows "y(n)-z(n)"
#= verdict: "refuted"
