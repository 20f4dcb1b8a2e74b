# A function of x - y + z that solves one equation solves all three.
#> consistency
#= weak: true
#= verdict: "proved"
#= order: 2
variables x, y, z
functions u
steps x: h, y: h, z: h
operator Cx = (S(x) - S(x)^-1)/(2*h)
operator Cy = (S(y) - S(y)^-1)/(2*h)
operator Cz = (S(z) - S(z)^-1)/(2*h)
pde diff(u, x) = u^2
pde diff(u, y) = -u^2
pde diff(u, z) = u^2
Cx(u) = u^2
Cy(u) = -u^2
Cz(u) = u^2
