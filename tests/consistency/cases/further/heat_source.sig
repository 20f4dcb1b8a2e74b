# A given conductivity and a given source.
#> consistency
#= weak: true
#= verdict: "proved"
#= orders: {"tau": 1, "h": 2}
variables t, x
functions u
given k, f
steps t: tau, x: h
operator Ft = (S(t) - 1)/tau
operator Lx = (S(x) - 2 + S(x)^-1)/h^2
pde diff(u, t) = k*diff(u, x, x) + f
Ft(u) = k*Lx(u) + f
