# With equal steps, d'Alembert's solution satisfies the scheme exactly.
#> consistency
#= weak: true
#= verdict: "proved"
#= orders: {}
#= errors: ["0"]
variables t, x
functions u
steps t: h, x: h
operator Lt = (S(t) - 2 + S(t)^-1)/h^2
operator Lx = (S(x) - 2 + S(x)^-1)/h^2
pde diff(u, t, t) = diff(u, x, x)
Lt(u) = Lx(u)
