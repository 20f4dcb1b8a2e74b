variables n
functions y
parameters r
y(n+1) = r*y(n)*(1-y(n))
y(n+4) = y(n)

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= count: 4
#> follows "y(n+2)-y(n)"
#= verdict: "refuted"
#> basis
#= exit: 0
