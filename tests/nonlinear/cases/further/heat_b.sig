variables m, n
functions v, u
ranking elimination
v(m, n+1) = v(m+1, n)+v(m, n)
u(m, n)*v(m, n) = v(m+1, n)
v(m, n) != 0

#> decompose --method thomas
#= exit: 0
#> follows "u(m,n+1)*(1+u(m,n))-u(m,n)*(1+u(m+1,n))"
#= verdict: "proved"
#> follows "u(m,n+1)-u(m,n)"
#= verdict: "refuted"
