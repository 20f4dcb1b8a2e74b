variables n
functions y, e
ranking elimination
2*y(n)*y(n+1) = y(n)^2+2
e(n) = y(n)^2-2

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
