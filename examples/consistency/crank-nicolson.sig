# The heat equation, by the scheme of Crank and Nicolson.
#> consistency
#= weak: true
#= verdict: "proved"
#= orders: {"tau": 2, "h": 2}
variables x, t
functions u
parameters a
steps t: tau, x: h
operator Lx = (S(x) - 2 + S(x)^-1)/h^2
operator Ft = (S(t) - 1)/tau
operator Mt = (S(t) + 1)/2
pde diff(u, t) = a*diff(u, x, x)
Ft(u) = a*Mt(Lx(u))
