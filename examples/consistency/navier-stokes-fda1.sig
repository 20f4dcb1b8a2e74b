# Gerdt, Robertz and Blinkov 2020, FDA1: conservative, with the viscous term in the pressure equation.
#> consistency
#= weak: true
#= verdict: "proved"
#= orders: {"tau": 1, "h": 2}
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
pde diff(u, t) + diff(u^2, x) + diff(u*v, y) + diff(p, x) = Laplace(u)/Re
pde diff(v, t) + diff(u*v, x) + diff(v^2, y) + diff(p, y) = Laplace(v)/Re
pde Laplace(p) + diff(u^2, x, x) + diff(v^2, y, y) + 2*diff(u*v, x, y) = Laplace(diff(u, x) + diff(v, y))/Re
Cx(u) + Cy(v) = 0
Ft(u) + Cx(u^2) + Cy(u*v) + Cx(p) = L(u)/Re
Ft(v) + Cx(u*v) + Cy(v^2) + Cy(p) = L(v)/Re
Cx(Cx(p)) + Cy(Cy(p)) + Cx(Cx(u^2)) + Cy(Cy(v^2)) + 2*Cx(Cy(u*v)) = L(Cx(u) + Cy(v))/Re
