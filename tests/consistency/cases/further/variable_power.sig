# u = x*y^2 solves the scheme exactly.
#> consistency
#= weak: true
#= verdict: "proved"
#= errors: ["0", "0"]
variables x, y
functions u
steps x: h1, y: h2
operator Fx = (S(x) - 1)/h1
operator Cy = (S(y) - S(y)^-1)/(2*h2)
pde x*diff(u, x) = u
pde y*diff(u, y) = 2*u
x*Fx(u) = u
y*Cy(u) = 2*u
