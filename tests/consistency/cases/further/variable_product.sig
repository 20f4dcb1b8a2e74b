# The two ways round a cell multiply u by different factors, so u = 0.
#> consistency
#= weak: true
#= verdict: "refuted"
#= forces: "u"
variables x, y
functions u
steps x: h, y: h
operator Fx = (S(x) - 1)/h
operator Fy = (S(y) - 1)/h
pde diff(u, x) = y*u
pde diff(u, y) = x*u
Fx(u) = y*u
Fy(u) = x*u
