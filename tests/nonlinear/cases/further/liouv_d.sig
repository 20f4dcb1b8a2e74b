variables m, n
functions u
u(m+1, n+1)*u(m, n)-u(m+1, n)*u(m, n+1) = 1

#> decompose --method thomas
#= exit: 0
#> follows "(u(m+2,n+1)+u(m,n+1))*u(m+1,n)-(u(m+2,n)+u(m,n))*u(m+1,n+1)"
#= verdict: "proved"
#> follows "u(m+1,n)-u(m,n+1)"
#= verdict: "refuted"
