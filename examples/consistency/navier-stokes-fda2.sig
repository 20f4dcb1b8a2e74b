# Gerdt, Robertz and Blinkov 2020, FDA2: the five-point pressure equation is not the one that the others imply.
#> consistency
#= weak: true
#= verdict: "refuted"
variables t, x, y
functions p, u, v
parameters Re
ranking lex
steps t: tau, x: h, y: h
operator Ft = (S(t) - 1)/tau
operator Cx = (S(x) - S(x)^-1)/(2*h)
operator Lx = (S(x) - 2 + S(x)^-1)/h^2
operator Cy = (S(y) - S(y)^-1)/(2*h)
operator Ly = (S(y) - 2 + S(y)^-1)/h^2
operator L = Lx + Ly
operator Laplace = D(x)^2 + D(y)^2
pde diff(u, x) + diff(v, y) = 0
pde diff(u, t) + u*diff(u, x) + v*diff(u, y) + diff(p, x) = Laplace(u)/Re
pde diff(v, t) + u*diff(v, x) + v*diff(v, y) + diff(p, y) = Laplace(v)/Re
pde Laplace(p) + diff(u, x)^2 + 2*diff(v, x)*diff(u, y) + diff(v, y)^2 = 0
Cx(u) + Cy(v) = 0
Ft(u) + u*Cx(u) + v*Cy(u) + Cx(p) = L(u)/Re
Ft(v) + u*Cx(v) + v*Cy(v) + Cy(p) = L(v)/Re
L(p) + Cx(u)^2 + 2*Cx(v)*Cy(u) + Cy(v)^2 = 0
