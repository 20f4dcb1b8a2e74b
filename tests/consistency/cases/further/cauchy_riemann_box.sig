# The box scheme, with the Laplacian that it implies.
#> consistency
#= weak: true
#= verdict: "proved"
#= orders: {"h1": 2, "h2": 2}
variables x, y
functions u, v
steps x: h1, y: h2
operator Fx = (S(x) - 1)/h1
operator Mx = (S(x) + 1)/2
operator Fy = (S(y) - 1)/h2
operator My = (S(y) + 1)/2
pde diff(u, x) = diff(v, y)
pde diff(u, y) = -diff(v, x)
pde diff(u, x, x) + diff(u, y, y) = 0
Fx(My(u)) = Fy(Mx(v))
Fy(Mx(u)) = -Fx(My(v))
Fx(Fx(My(My(u)))) + Fy(Fy(Mx(Mx(u)))) = 0
