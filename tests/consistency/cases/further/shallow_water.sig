# Shallow water, by leapfrog: each equation gives one function at the next time.
#> consistency
#= weak: true
#= verdict: "proved"
#= orders: {"tau": 2, "h": 2}
variables t, x, y
functions d, u, v
steps t: tau, x: h, y: h
operator Ct = (S(t) - S(t)^-1)/(2*tau)
operator Cx = (S(x) - S(x)^-1)/(2*h)
operator Cy = (S(y) - S(y)^-1)/(2*h)
pde diff(d, t) + diff(d*u, x) + diff(d*v, y) = 0
pde diff(u, t) + u*diff(u, x) + v*diff(u, y) + diff(d, x) = 0
pde diff(v, t) + u*diff(v, x) + v*diff(v, y) + diff(d, y) = 0
Ct(d) + Cx(d*u) + Cy(d*v) = 0
Ct(u) + u*Cx(u) + v*Cy(u) + Cx(d) = 0
Ct(v) + u*Cx(v) + v*Cy(v) + Cy(d) = 0
