variables n
functions y
y(n+1)^2 = y(n)

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "y(n+2)-y(n)"
#= verdict: "refuted"
