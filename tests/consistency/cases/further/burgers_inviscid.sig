# Time is declared last, so the declared ranking would split on u.
#> consistency
#= weak: true
#= verdict: "proved"
#= orders: {"tau": 1, "h": 1}
#= count: 1
variables x, t
functions u
steps t: tau, x: h
operator Bx = (1 - S(x)^-1)/h
operator Ft = (S(t) - 1)/tau
pde diff(u, t) + u*diff(u, x) = 0
Ft(u) + u*Bx(u) = 0
