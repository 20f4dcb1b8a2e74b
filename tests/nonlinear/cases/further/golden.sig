variables n
functions z, y
ranking elimination
y(n)^2 = y(n)+1
z(n)^2 = 5
z(n+1) = z(n)

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "y(n+1)-y(n)"
#= verdict: "proved"
#> follows "z(n)-2*y(n)+1"
#= verdict: "refuted"
