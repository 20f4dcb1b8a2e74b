variables m, n
functions u
parameters p
(u(m, n)-u(m+1, n))*(u(m, n+1)-u(m+1, n+1)) = p*(u(m, n)-u(m, n+1))*(u(m+1, n)-u(m+1, n+1))

#> decompose --method thomas
#= exit: 0
#> follows "u(m+2,n)-u(m,n)"
#= verdict: "refuted"
