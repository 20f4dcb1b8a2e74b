# Plane strain on a staggered grid, with the compatibility condition that it implies.
#> consistency
#= weak: true
#= verdict: "proved"
variables x, y
functions u, v, a, b, c
steps x: h1, y: h2
operator Fx = (S(x) - 1)/h1
operator Bx = (1 - S(x)^-1)/h1
operator Lx = (S(x) - 2 + S(x)^-1)/h1^2
operator Fy = (S(y) - 1)/h2
operator By = (1 - S(y)^-1)/h2
operator Ly = (S(y) - 2 + S(y)^-1)/h2^2
pde a = diff(u, x)
pde b = diff(v, y)
pde c = diff(u, y) + diff(v, x)
pde diff(a, y, y) + diff(b, x, x) = diff(c, x, y)
a = Bx(u)
b = By(v)
c = Fy(u) + Fx(v)
Ly(a) + Lx(b) = Bx(By(c))
