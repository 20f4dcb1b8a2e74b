# The first equation is quadratic, so its linearisation is zero on the component u = v = 0, which solves the scheme.
#> consistency
#= weak: true
#= verdict: "proved"
#= count: 2
variables x, y
functions u, v
steps x: h, y: h
operator Dx = (S(x) - S(x)^-1)/(2*h)
operator Dy = (1 - S(y)^-1)/h
pde u*diff(v, x) = v*diff(u, y) - 2*u*v
pde diff(u, x) = v - 2*u*diff(v, x)
u*Dx(v) = v*Dy(u) - 2*u*v
Dx(u) = v - 2*u*Dx(v)
