# The marker-and-cell scheme, with the pressure equation that it implies.
#> consistency
#= weak: true
#= verdict: "proved"
variables t, x, y
functions p, u, v
parameters Re
steps t: tau, x: h, y: h
operator Ft = (S(t) - 1)/tau
operator Fx = (S(x) - 1)/h
operator Bx = (1 - S(x)^-1)/h
operator Lx = (S(x) - 2 + S(x)^-1)/h^2
operator Mx = (S(x) + 1)/2
operator Fy = (S(y) - 1)/h
operator By = (1 - S(y)^-1)/h
operator Ly = (S(y) - 2 + S(y)^-1)/h^2
operator My = (S(y) + 1)/2
pde diff(u, x) + diff(v, y) = 0
pde diff(u, t) + diff(u^2, x) + diff(u*v, y) + diff(p, x) = (diff(u, x, x) + diff(u, y, y))/Re
pde diff(v, t) + diff(u*v, x) + diff(v^2, y) + diff(p, y) = (diff(v, x, x) + diff(v, y, y))/Re
pde diff(p, x, x) + diff(p, y, y) + diff(u^2, x, x) + 2*diff(u*v, x, y) + diff(v^2, y, y) = 0
Bx(u) + By(v) = 0
Ft(u) + Bx(Mx(u)^2) + By(My(u)*Mx(v)) + Fx(p) = (Lx(u) + Ly(u))/Re
Ft(v) + Bx(My(u)*Mx(v)) + By(My(v)^2) + Fy(p) = (Lx(v) + Ly(v))/Re
Lx(p) + Ly(p) + Bx(Bx(Mx(u)^2)) + By(By(My(v)^2)) + 2*Bx(By(My(u)*Mx(v))) = 0
