# A function of x - y that solves one equation solves both.
#> consistency
#= weak: true
#= verdict: "proved"
#= order: 2
variables x, y
functions u
steps x: h, y: h
operator Cx = (S(x) - S(x)^-1)/(2*h)
operator Cy = (S(y) - S(y)^-1)/(2*h)
pde diff(u, x) = u - u^2
pde diff(u, y) = u^2 - u
Cx(u) = u - u^2
Cy(u) = u^2 - u
