# The solution 1/(y - x + C) satisfies the scheme for any steps.
#> consistency
#= weak: true
#= verdict: "proved"
#= errors: ["0", "0"]
variables x, y
functions u
steps x: h1, y: h2
operator Fx = (S(x) - 1)/h1
operator Fy = (S(y) - 1)/h2
pde diff(u, x) = u^2
pde diff(u, y) = -u^2
Fx(u) = u*u(x+1,y)
Fy(u) = -u*u(x,y+1)
