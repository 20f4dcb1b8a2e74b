# Central differences with unequal steps: only u = 0 is left (Gerdt, Robertz, Blinkov 2020, system (62)).
variables x, y
functions u
parameters h1, h2
(u(x+2,y) - u(x,y))/(2*h1) = u(x+1,y)^2
(u(x,y+2) - u(x,y))/(2*h2) = -u(x,y+1)^2

#> decompose --method thomas
#= exit: 0
#> follows "u(x+1,y+1)^2*((h1 + h2)*u(x+1,y+1)^2 - u(x+1,y) + u(x,y+1))"
#= verdict: "proved"
#> follows "u(x,y)"
#= verdict: "proved"
#> follows "u(x,y) - 1"
#= verdict: "refuted"
