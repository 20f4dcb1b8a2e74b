# Gerdt, Robertz and Blinkov 2020, scheme (58) with equal steps.
#> consistency
#= weak: true
#= verdict: "proved"
#= order: 1
variables x, y
functions u
steps x: h, y: h
operator Fx = (S(x) - 1)/h
operator Fy = (S(y) - 1)/h
pde diff(u, x) = u^2
pde diff(u, y) = -u^2
Fx(u) = u^2
Fy(u) = -u(x,y+1)^2
