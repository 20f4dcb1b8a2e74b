variables m, n
functions u
u(m+1, n) = u^2+1
u(m, n+1) = u^2-u

#> decompose --method thomas
#= exit: 0
#> basis
#= exit: 0
