# The initial h2*u + 1 vanishes on a component of its own (Gerdt, Robertz, Blinkov 2020, system (71)).
variables x, y
functions v, u
parameters h1, h2
(u(x+1,y) - u(x,y))/h1 = u(x,y)*v(x,y)
(v(x,y+1) - v(x,y))/h2 = -u(x,y+1)*v(x,y+1)

#> decompose --method thomas
#= exit: 0
#> follows "h1*v(x,y+1)*v(x+1,y+1)*(v(x,y+1) - v(x,y)) - v(x,y)*v(x+1,y+1) + v(x,y+1)*v(x+1,y)"
#= verdict: "proved"
#> follows "v(x,y)"
#= verdict: "refuted"
#> follows "h2*u(x,y) + 1"
#= verdict: "refuted"
