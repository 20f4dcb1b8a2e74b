# Forward differences for u_x = u*v, v_y = -u*v; v is eliminated (Gerdt, Robertz, Blinkov 2020, system (70)).
variables x, y
functions v, u
parameters h1, h2
ranking elimination
(u(x+1,y) - u(x,y))/h1 = u(x,y)*v(x,y)
(v(x,y+1) - v(x,y))/h2 = -u(x,y)*v(x,y)

#> decompose --method thomas
#= exit: 0
#> follows "u(x,y)*u(x+1,y+1) + (h2*u(x,y) - 1)*u(x,y+1)*u(x+1,y) - h2*u(x,y)^2*u(x,y+1)"
#= verdict: "proved"
#> follows "u(x,y)"
#= verdict: "refuted"
#> follows "v(x,y+1) - v(x,y)"
#= verdict: "refuted"
#> follows "v(x,y)"
#= verdict: "refuted"
