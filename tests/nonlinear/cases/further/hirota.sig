variables l, m, n
functions u
u(l+1, m, n)*u(l, m+1, n+1)+u(l, m+1, n)*u(l+1, m, n+1)+u(l, m, n+1)*u(l+1, m+1, n) = 0

#> decompose --method thomas
#= exit: 0
#> follows "u"
#= verdict: "refuted"
