# The linearisation of the PDE is zero, but the root of the scheme is an ordinary one.
#> consistency
#= weak: true
#= verdict: "proved"
variables t, x
functions u
steps t: tau, x: h
operator Ft = (S(t) - 1)/tau
operator Fx = (S(x) - 1)/h
pde (diff(u, t) - diff(u, x))^2 = 0
(Ft(u) - Fx(u))^2 = 0
