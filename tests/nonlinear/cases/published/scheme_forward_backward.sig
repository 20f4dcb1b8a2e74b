# Forward and backward differences with unequal steps: only u = 0 is left (Gerdt, Robertz, Blinkov 2020, system (58)).
variables x, y
functions u
parameters h1, h2
(u(x+1,y) - u(x,y))/h1 = u(x,y)^2
(u(x,y+1) - u(x,y))/h2 = -u(x,y+1)^2

#> decompose --method thomas
#= exit: 0
#> follows "(2*h2*u(x,y) + 1)*u(x,y+1) - h2*u(x,y)^2 - u(x,y)"
#= verdict: "proved"
#> follows "u(x,y)"
#= verdict: "proved"
#> follows "h2*u(x,y) + 1"
#= verdict: "refuted"
