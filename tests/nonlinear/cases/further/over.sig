variables n
functions y
y(n+2) = y(n+1)^2+y(n)
y(n+3)*y(n) = y(n+1)+1

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
