variables n
functions y
y(n)^2 = n

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= count: 1
#> follows "y(n+1)-y(n)"
#= verdict: "refuted"
#> follows "y(n+2)^2-y(n)^2-2"
#= verdict: "proved"
