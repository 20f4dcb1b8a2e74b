variables n
functions u, v
parameters a, b, c
ranking elimination
u(n+1) = u(n)*(a-u(n)-b*v(n))
v(n+1) = c*v(n)*u(n)

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
