variables x, y
functions u
u(x+2, y)-u = 2*u(x+1, y)^2
u(x, y+2)-u = -6*u(x, y+1)^2

#> decompose --method thomas
#= exit: 0
