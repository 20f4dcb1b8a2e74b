variables m, n
functions u
u(m+1, n) = u^2-2
u(m, n+1) = u^3-3*u

#> decompose --method thomas
#= count: 1
#> follows "u(m+1,n)-u(m,n+1)"
#= verdict: "refuted"
