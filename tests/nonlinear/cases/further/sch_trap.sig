variables x, y
functions u
parameters h1, h2
2*(u(x+1, y)-u)/h1 = u^2+u(x+1, y)^2
2*(u(x, y+1)-u)/h2 = -u^2-u(x, y+1)^2

#> decompose --method thomas
#= exit: 0
