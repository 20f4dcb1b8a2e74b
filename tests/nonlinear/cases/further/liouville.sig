variables x, y
functions u
u*diff(u, x, y)-diff(u, x)*diff(u, y) = u^3
diff(u, x) = diff(u, y)

#> decompose --method thomas
#= exit: 0
#> follows "u"
#= verdict: "refuted"
