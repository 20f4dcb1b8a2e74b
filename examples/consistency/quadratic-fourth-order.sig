# Gerdt, Robertz and Blinkov 2020, scheme (66): scheme (62), corrected by its modified equations.
#> consistency
#= weak: true
#= verdict: "proved"
#= order: 4
variables x, y
functions u
steps x: h, y: h
pde diff(u, x) = u^2
pde diff(u, y) = -u^2
(u(x+2,y) - u)/(2*h) = u(x+1,y)^2 + h^2*u(x+1,y)^4
(u(x,y+2) - u)/(2*h) = -u(x,y+1)^2 - h^2*u(x,y+1)^4
