variables n
functions e, y
ranking elimination
2*y(n)*y(n+1) = y(n)^2+2
e(n) = y(n)^2-2

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "4*e(n+1)*(e(n)+2)-e(n)^2"
#= verdict: "proved"
#> follows "e(n)"
#= verdict: "refuted"
