variables x, y
functions u
parameters h1, h2
(u(x+1, y)-u)/h1 = u*u(x+1, y)
(u(x, y+1)-u)/h2 = -u*u(x, y+1)

#> decompose --method thomas
#= exit: 0
#> follows "u"
#= verdict: "refuted"
