variables n
functions y
y(n)^4+y(n)^3+y(n)^2+y(n)+1

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= count: 4
#> follows "y(n+4)-y(n)"
#= verdict: "proved"
#> follows "y(n+2)-y(n)"
#= verdict: "refuted"
