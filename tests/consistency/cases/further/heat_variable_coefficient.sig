# A conductivity taken at the midpoints. Bx moves the x in the coefficient by h.
#> consistency
#= weak: true
#= verdict: "proved"
#= orders: {"tau": 1, "h": 2}
variables t, x
functions u
steps t: tau, x: h
operator Ft = (S(t) - 1)/tau
operator Fx = (S(x) - 1)/h
operator Bx = (1 - S(x)^-1)/h
pde diff(u, t) = diff((1 + x^2)*diff(u, x), x)
Ft(u) = Bx((1 + (x + h/2)^2)*Fx(u))
