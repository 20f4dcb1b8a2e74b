# The PDEs split into u = 0 and u != 0. On each, any u with Fx(u) + Fy(u) = 0 gives a solution.
#> consistency
#= weak: true
#= verdict: "proved"
#= count: 2
variables x, y
functions v, u
steps x: h1, y: h2
operator Fx = (S(x) - 1)/h1
operator Fy = (S(y) - 1)/h2
pde diff(u, x) = u*v
pde diff(u, y) = -u*v
Fx(u) = u*v
Fy(u) = -u*v
