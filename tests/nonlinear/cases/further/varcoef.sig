variables m, n
functions u
u(m+1, n)*(1+u) = u
u(m, n+1)*(1+n*u) = u

#> decompose --method thomas
#= exit: 0
#> follows "u"
#= verdict: "refuted"
