variables m, n
functions u
u^2 = 2

#> decompose --method thomas
#= exit: 0
#> follows "u(m+2,n)-u"
#= verdict: "proved"
#> follows "u(m+1,n)-u(m,n+1)"
#= verdict: "refuted"
