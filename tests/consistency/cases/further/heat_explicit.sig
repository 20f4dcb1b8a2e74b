# The heat equation, explicit in time.
#> consistency
#= weak: true
#= verdict: "proved"
#= orders: {"tau": 1, "h": 2}
variables t, x
functions u
parameters a
steps t: tau, x: h
operator Ft = (S(t) - 1)/tau
operator Lx = (S(x) - 2 + S(x)^-1)/h^2
pde diff(u, t) = a*diff(u, x, x)
Ft(u) = a*Lx(u)
