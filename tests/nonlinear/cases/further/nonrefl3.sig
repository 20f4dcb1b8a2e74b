variables n
functions z, y, w
ranking elimination
z(n+1) = y(n)^2
w(n+1) = y(n)*w(n)

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "z(n)-y(n)"
#= verdict: "refuted"
#> follows "z(n+1)*w(n)^2-w(n+1)^2"
#= verdict: "proved"
