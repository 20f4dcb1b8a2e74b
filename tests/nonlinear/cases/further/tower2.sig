variables n
functions z, y
ranking elimination
y(n)^2 = 2
z(n)^2 = y(n)
z(n+1) = z(n)*y(n)

#> decompose --method thomas
#= count: 0
#> decompose --method ritt-wu
#= count: 0
#> follows "1"
#= verdict: "proved"
