# The lift must supply the pressure equation.
#> consistency
#= weak: true
#= verdict: "proved"
#= order: 2
variables x, y
functions p, u, v
steps x: h1, y: h2
operator Cx = (S(x) - S(x)^-1)/(2*h1)
operator Lx = (S(x) - 2 + S(x)^-1)/h1^2
operator Cy = (S(y) - S(y)^-1)/(2*h2)
operator Ly = (S(y) - 2 + S(y)^-1)/h2^2
pde diff(u, x) + diff(v, y) = 0
pde diff(p, x) = diff(u, x, x) + diff(u, y, y)
pde diff(p, y) = diff(v, x, x) + diff(v, y, y)
Cx(u) + Cy(v) = 0
Cx(p) = Lx(u) + Ly(u)
Cy(p) = Lx(v) + Ly(v)
