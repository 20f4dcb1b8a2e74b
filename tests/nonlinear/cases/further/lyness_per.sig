variables n
functions y
parameters a
y(n+2)*y(n) = y(n+1)+a
y(n+6) = y(n)

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
