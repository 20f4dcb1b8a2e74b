# A coefficient with a pole.
#> consistency
#= weak: true
#= verdict: "proved"
#= orders: {"tau": 1, "h": 2}
variables t, x
functions u
steps t: tau, x: h
operator Ft = (S(t) - 1)/tau
operator Cx = (S(x) - S(x)^-1)/(2*h)
operator Lx = (S(x) - 2 + S(x)^-1)/h^2
pde diff(u, t) = diff(u, x, x) + diff(u, x)/x
Ft(u) = Lx(u) + Cx(u)/x
