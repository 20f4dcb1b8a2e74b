variables n
functions u, v
ranking elimination
u(n+1) = u(n)*(3-u(n)-2*v(n))
v(n+1) = v(n)*(2-u(n)^2-v(n))

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "u(n)*v(n)"
#= verdict: "refuted"
