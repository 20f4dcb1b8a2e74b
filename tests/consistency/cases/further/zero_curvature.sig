# The first two equations imply the third only with further terms, of first order in the steps.
#> consistency
#= weak: true
#= verdict: "refuted"
variables x, y
functions u, a, b
steps x: h1, y: h2
operator Fx = (S(x) - 1)/h1
operator Fy = (S(y) - 1)/h2
pde diff(u, x) = a*u
pde diff(u, y) = b*u
pde diff(a, y) = diff(b, x)
Fx(u) = a*u
Fy(u) = b*u
Fy(a) = Fx(b)
