# Leapfrog for the wave equation in the plane.
#> consistency
#= weak: true
#= verdict: "proved"
#= orders: {"tau": 2, "h": 2}
variables t, x, y
functions u
parameters c
steps t: tau, x: h, y: h
operator Lt = (S(t) - 2 + S(t)^-1)/tau^2
operator Lx = (S(x) - 2 + S(x)^-1)/h^2
operator Ly = (S(y) - 2 + S(y)^-1)/h^2
pde diff(u, t, t) = c^2*(diff(u, x, x) + diff(u, y, y))
Lt(u) = c^2*(Lx(u) + Ly(u))
