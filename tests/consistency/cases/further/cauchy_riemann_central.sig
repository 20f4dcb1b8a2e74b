# Central differences imply the wide Laplacian. With the compact one they force u_xxxx + u_yyyy = 0.
#> consistency
#= weak: true
#= verdict: "refuted"
variables x, y
functions u, v
steps x: h, y: h
operator Cx = (S(x) - S(x)^-1)/(2*h)
operator Lx = (S(x) - 2 + S(x)^-1)/h^2
operator Cy = (S(y) - S(y)^-1)/(2*h)
operator Ly = (S(y) - 2 + S(y)^-1)/h^2
pde diff(u, x) = diff(v, y)
pde diff(u, y) = -diff(v, x)
pde diff(u, x, x) + diff(u, y, y) = 0
Cx(u) = Cy(v)
Cy(u) = -Cx(v)
Lx(u) + Ly(u) = 0
