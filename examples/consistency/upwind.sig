# The upwind scheme. Its modified equation shows the numerical diffusion.
#> consistency --order 2
#= weak: true
#= verdict: "proved"
#= orders: {"tau": 1, "h": 1}
variables t, x
functions u
parameters a
steps t: tau, x: h
operator Ft = (S(t) - 1)/tau
operator Bx = (1 - S(x)^-1)/h
pde diff(u, t) + a*diff(u, x) = 0
Ft(u) + a*Bx(u) = 0
