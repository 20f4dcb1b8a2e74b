# Forward differences for u_x = u^2, u_y = -u^2: only u = 0 is left (Gerdt, Robertz, Blinkov 2020, system (57)).
variables x, y
functions u
parameters h1, h2
(u(x+1,y) - u(x,y))/h1 = u(x,y)^2
(u(x,y+1) - u(x,y))/h2 = -u(x,y)^2

#> decompose --method thomas
#= exit: 0
#> follows "u(x,y)^4"
#= verdict: "proved"
#> follows "u(x,y)"
#= verdict: "proved"
#> follows "u(x,y) - 1"
#= verdict: "refuted"
