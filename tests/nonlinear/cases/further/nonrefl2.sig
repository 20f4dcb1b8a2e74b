variables n
functions z, y
z(n+1) = y(n)+z(n)
y(n+1) = (y(n)+z(n))^2

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "y(n)-z(n)^2"
#= verdict: "proved"
#> follows "y(n)-z(n)"
#= verdict: "refuted"
