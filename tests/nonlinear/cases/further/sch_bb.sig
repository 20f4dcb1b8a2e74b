variables x, y
functions u
parameters h1, h2
(u(x+1, y)-u)/h1 = u(x+1, y)^2
(u(x, y+1)-u)/h2 = -u(x, y+1)^2

#> decompose --method thomas
#= exit: 0
#> follows "u"
#= verdict: "proved"
#> basis
#= exit: 0
