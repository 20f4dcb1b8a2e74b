variables n
functions y
y(n)^4 = 2

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "y(n+4)-y(n)"
#= verdict: "proved"
#> follows "y(n+2)-y(n)"
#= verdict: "refuted"
