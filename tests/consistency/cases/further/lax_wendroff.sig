# Lax-Wendroff is of second order only on solutions of the PDE.
#> consistency
#= weak: true
#= verdict: "proved"
#= orders: {"tau": 2, "h": 2}
variables t, x
functions u
parameters a
steps t: tau, x: h
operator Ft = (S(t) - 1)/tau
operator Cx = (S(x) - S(x)^-1)/(2*h)
operator Lx = (S(x) - 2 + S(x)^-1)/h^2
pde diff(u, t) + a*diff(u, x) = 0
Ft(u) + a*Cx(u) = a^2*tau/2*Lx(u)
