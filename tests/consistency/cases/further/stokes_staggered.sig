# On a staggered grid the five-point Laplacian is the divergence of the gradient.
#> consistency
#= weak: true
#= verdict: "proved"
variables x, y
functions p, u, v
steps x: h1, y: h2
operator Fx = (S(x) - 1)/h1
operator Bx = (1 - S(x)^-1)/h1
operator Lx = (S(x) - 2 + S(x)^-1)/h1^2
operator Fy = (S(y) - 1)/h2
operator By = (1 - S(y)^-1)/h2
operator Ly = (S(y) - 2 + S(y)^-1)/h2^2
pde diff(u, x) + diff(v, y) = 0
pde diff(p, x) = diff(u, x, x) + diff(u, y, y)
pde diff(p, y) = diff(v, x, x) + diff(v, y, y)
pde diff(p, x, x) + diff(p, y, y) = 0
Bx(u) + By(v) = 0
Fx(p) = Lx(u) + Ly(u)
Fy(p) = Lx(v) + Ly(v)
Lx(p) + Ly(p) = 0
