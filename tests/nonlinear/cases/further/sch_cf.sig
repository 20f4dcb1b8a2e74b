variables x, y
functions u
parameters h1, h2
(u(x+2, y)-u)/(2*h1) = u(x+1, y)^2
(u(x, y+1)-u)/h2 = -u^2

#> decompose --method thomas
#= exit: 0
#> follows "u"
#= verdict: "proved"
