# Implicit in time, with unequal steps. The divergence of the momentum equations is the mean of the last.
#> consistency
#= weak: true
#= verdict: "proved"
#= orders: {"tau": 2, "h1": 2, "h2": 2}
variables x, y, t
functions u, v, p
parameters Re
steps t: tau, x: h1, y: h2
operator Cx = (S(x) - S(x)^-1)/(2*h1)
operator Lx = (S(x) - 2 + S(x)^-1)/h1^2
operator Cy = (S(y) - S(y)^-1)/(2*h2)
operator Ly = (S(y) - 2 + S(y)^-1)/h2^2
operator Ft = (S(t) - 1)/tau
operator Mt = (S(t) + 1)/2
pde diff(u, x) + diff(v, y) = 0
pde diff(u, t) + diff(u^2, x) + diff(u*v, y) + diff(p, x) = (diff(u, x, x) + diff(u, y, y))/Re
pde diff(v, t) + diff(u*v, x) + diff(v^2, y) + diff(p, y) = (diff(v, x, x) + diff(v, y, y))/Re
pde diff(p, x, x) + diff(p, y, y) + diff(u^2, x, x) + 2*diff(u*v, x, y) + diff(v^2, y, y) = 0
Cx(u) + Cy(v) = 0
Ft(u) + Mt(Cx(u^2) + Cy(u*v) + Cx(p)) = Mt(Lx(u) + Ly(u))/Re
Ft(v) + Mt(Cx(u*v) + Cy(v^2) + Cy(p)) = Mt(Lx(v) + Ly(v))/Re
Cx(Cx(p + u^2)) + Cy(Cy(p + v^2)) + 2*Cx(Cy(u*v)) = 0
