# Gas dynamics. The PDEs split where the density is zero, and a vacuum solves the scheme with any velocity.
#> consistency
#= weak: true
#= verdict: "proved"
#= orders: {"tau": 1, "h": 2}
variables x, t
functions r, u, p
parameters g
steps t: tau, x: h
operator Cx = (S(x) - S(x)^-1)/(2*h)
operator Ft = (S(t) - 1)/tau
pde diff(r, t) + diff(r*u, x) = 0
pde diff(r*u, t) + diff(r*u^2 + p, x) = 0
pde diff(p, t) + u*diff(p, x) + g*p*diff(u, x) = 0
Ft(r) + Cx(r*u) = 0
Ft(r*u) + Cx(r*u^2 + p) = 0
Ft(p) + u*Cx(p) + g*p*Cx(u) = 0
