# Central differences with equal steps: needs backward shifts (Gerdt, Robertz, Blinkov 2020, system (62)).
variables x, y
functions u
parameters h
(u(x+2,y) - u(x,y))/(2*h) = u(x+1,y)^2
(u(x,y+2) - u(x,y))/(2*h) = -u(x,y+1)^2

#> decompose --method thomas
#= exit: 0
#> follows "u(x,y)^2*(u(x+1,y) - u(x,y+1) - 2*h*u(x,y)^2)"
#= verdict: "proved"
#> follows "u(x+1,y) - u(x,y+1) - 2*h*u(x,y)^2"
#= verdict: "proved"
#> follows "u(x+1,y+1) - u(x,y)"
#= verdict: "proved"
#> follows "u(x,y)"
#= verdict: "refuted"
#> follows "u(x+1,y) - u(x,y+1)"
#= verdict: "refuted"
