variables n
functions z, y
ranking elimination
z(n+1)*y(n) = z(n)*y(n+1)

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "z(n+1)-z(n)"
#= verdict: "refuted"
#> follows "z(n+3)*y(n)-z(n)*y(n+3)"
#= verdict: "proved"
