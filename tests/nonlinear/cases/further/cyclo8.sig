variables n
functions y
y(n)^4+1

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= count: 4
#> follows "y(n+2)-y(n)"
#= verdict: "proved"
