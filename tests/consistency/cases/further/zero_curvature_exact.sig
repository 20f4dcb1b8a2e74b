# The third equation is what the first two imply where u is not zero.
#> consistency
#= weak: true
#= verdict: "proved"
variables x, y
functions u, a, b
steps x: h1, y: h2
operator Fx = (S(x) - 1)/h1
operator Fy = (S(y) - 1)/h2
pde diff(u, x) = a*u
pde diff(u, y) = b*u
pde diff(a, y) = diff(b, x)
Fx(u) = a*u
Fy(u) = b*u
Fy(a) - Fx(b) + a(x,y+1)*b - b(x+1,y)*a = 0
