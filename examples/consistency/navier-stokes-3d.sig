# Gerdt, Robertz and Blinkov 2020, scheme (34)-(35): three dimensions, conservative, with unequal steps.
#> consistency
#= weak: true
#= verdict: "proved"
#= orders: {"tau": 1, "h1": 2, "h2": 2, "h3": 2}
variables t, x, y, z
functions p, u, v, w
parameters Re
ranking lex
steps t: tau, x: h1, y: h2, z: h3
operator Ft = (S(t) - 1)/tau
operator Cx = (S(x) - S(x)^-1)/(2*h1)
operator Lx = (S(x) - 2 + S(x)^-1)/h1^2
operator Cy = (S(y) - S(y)^-1)/(2*h2)
operator Ly = (S(y) - 2 + S(y)^-1)/h2^2
operator Cz = (S(z) - S(z)^-1)/(2*h3)
operator Lz = (S(z) - 2 + S(z)^-1)/h3^2
operator L = Lx + Ly + Lz
operator Laplace = D(x)^2 + D(y)^2 + D(z)^2
pde diff(u, x) + diff(v, y) + diff(w, z) = 0
pde diff(u, t) + diff(u^2, x) + diff(u*v, y) + diff(u*w, z) + diff(p, x) = Laplace(u)/Re
pde diff(v, t) + diff(u*v, x) + diff(v^2, y) + diff(v*w, z) + diff(p, y) = Laplace(v)/Re
pde diff(w, t) + diff(u*w, x) + diff(v*w, y) + diff(w^2, z) + diff(p, z) = Laplace(w)/Re
pde Laplace(p) + diff(u^2, x, x) + diff(v^2, y, y) + diff(w^2, z, z) + 2*(diff(u*v, x, y) + diff(u*w, x, z) +
  diff(v*w, y, z)) = Laplace(diff(u, x) + diff(v, y) + diff(w, z))/Re
Cx(u) + Cy(v) + Cz(w) = 0
Ft(u) + Cx(u^2) + Cy(u*v) + Cz(u*w) + Cx(p) = L(u)/Re
Ft(v) + Cx(u*v) + Cy(v^2) + Cz(v*w) + Cy(p) = L(v)/Re
Ft(w) + Cx(u*w) + Cy(v*w) + Cz(w^2) + Cz(p) = L(w)/Re
Cx(Cx(p + u^2)) + Cy(Cy(p + v^2)) + Cz(Cz(p + w^2)) + 2*(Cx(Cy(u*v)) + Cx(Cz(u*w)) + Cy(Cz(v*w))) = L(Cx(u) + Cy(v) +
  Cz(w))/Re
