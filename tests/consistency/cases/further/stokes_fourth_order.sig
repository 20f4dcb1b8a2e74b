# Five-point first differences, with the pressure equation that they imply.
#> consistency
#= weak: true
#= verdict: "proved"
variables x, y
functions p, u, v
steps x: h1, y: h2
operator Lx = (S(x) - 2 + S(x)^-1)/h1^2
operator Qx = (8*S(x) - 8*S(x)^-1 - S(x)^2 + S(x)^-2)/(12*h1)
operator Ly = (S(y) - 2 + S(y)^-1)/h2^2
operator Qy = (8*S(y) - 8*S(y)^-1 - S(y)^2 + S(y)^-2)/(12*h2)
pde diff(u, x) + diff(v, y) = 0
pde diff(p, x) = diff(u, x, x) + diff(u, y, y)
pde diff(p, y) = diff(v, x, x) + diff(v, y, y)
pde diff(p, x, x) + diff(p, y, y) = 0
Qx(u) + Qy(v) = 0
Qx(p) = Lx(u) + Ly(u)
Qy(p) = Lx(v) + Ly(v)
Qx(Qx(p)) + Qy(Qy(p)) = 0
