variables n
functions y
y(n+2)*y(n) = y(n+1)

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "y(n+6)-y(n)"
#= verdict: "proved"
#> follows "y(n+3)-y(n)"
#= verdict: "refuted"
