# Gerdt, Robertz and Blinkov 2020, scheme (58). It is strongly consistent only with equal steps.
#> consistency
#= weak: true
#= verdict: "refuted"
#= forces: "u^4"
#= message: "h1 = h2"
variables x, y
functions u
steps x: h1, y: h2
operator Fx = (S(x) - 1)/h1
operator Fy = (S(y) - 1)/h2
pde diff(u, x) = u^2
pde diff(u, y) = -u^2
Fx(u) = u^2
Fy(u) = -u(x,y+1)^2
