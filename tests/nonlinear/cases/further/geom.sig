variables n
functions y
y(n)*y(n+2) = y(n+1)^2

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "y(n)*y(n+3)-y(n+1)*y(n+2)"
#= verdict: "proved"
#> follows "y(n+1)-y(n)"
#= verdict: "refuted"
