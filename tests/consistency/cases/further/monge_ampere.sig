# Fully nonlinear, and its linearisation is zero on no solution.
#> consistency
#= weak: true
#= verdict: "proved"
#= order: 2
variables x, y
functions u
steps x: h, y: h
operator Cx = (S(x) - S(x)^-1)/(2*h)
operator Lx = (S(x) - 2 + S(x)^-1)/h^2
operator Cy = (S(y) - S(y)^-1)/(2*h)
operator Ly = (S(y) - 2 + S(y)^-1)/h^2
pde diff(u, x, x)*diff(u, y, y) - diff(u, x, y)^2 = 1
Lx(u)*Ly(u) - Cx(Cy(u))^2 = 1
