# The PDE is quadratic in its leader. Its gradient by the derivatives is zero on no solution.
#> consistency
#= weak: true
#= verdict: "proved"
#= order: 1
variables x, y
functions u
steps x: h, y: h
operator Fx = (S(x) - 1)/h
operator Fy = (S(y) - 1)/h
pde diff(u, x)^2 + diff(u, y)^2 = 1
Fx(u)^2 + Fy(u)^2 = 1
