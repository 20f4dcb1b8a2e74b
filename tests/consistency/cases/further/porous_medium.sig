# The coefficient of the highest derivative vanishes with u, which is a component of its own.
#> consistency
#= weak: true
#= verdict: "proved"
#= orders: {"tau": 1, "h": 2}
variables x, t
functions u
steps t: tau, x: h
operator Lx = (S(x) - 2 + S(x)^-1)/h^2
operator Ft = (S(t) - 1)/tau
pde diff(u, t) = diff(u^2, x, x)
Ft(u) = Lx(u^2)
