# KdV, with central differences throughout.
#> consistency
#= weak: true
#= verdict: "proved"
#= orders: {"tau": 2, "h": 2}
variables t, x
functions u
parameters d
steps t: tau, x: h
operator Ct = (S(t) - S(t)^-1)/(2*tau)
operator Cx = (S(x) - S(x)^-1)/(2*h)
operator Lx = (S(x) - 2 + S(x)^-1)/h^2
pde diff(u, t) + u*diff(u, x) + d*diff(u, x, x, x) = 0
Ct(u) + (u(t,x+1) + u + u(t,x-1))/3*Cx(u) + d*Cx(Lx(u)) = 0
