variables n
functions y
y(n)^4 = y(n)+1

#> decompose --method ritt-wu
#= exit: 0
#> follows "y(n+12)-y(n)"
#= verdict: "proved"
#> follows "y(n+6)-y(n)"
#= verdict: "refuted"
