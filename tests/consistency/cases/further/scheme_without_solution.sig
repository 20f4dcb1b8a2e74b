# The cross difference of the equations is h = 0.
#> consistency
#= weak: true
#= verdict: "refuted"
#= forces: "1"
variables x, y
functions u
steps x: h, y: h
operator Fx = (S(x) - 1)/h
operator Fy = (S(y) - 1)/h
pde diff(u, x) = 2*x*y
pde diff(u, y) = x^2
Fx(u) = 2*x*y
Fy(u) = x^2
