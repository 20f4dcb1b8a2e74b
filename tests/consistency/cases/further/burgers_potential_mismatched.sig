# The first two equations imply the third with Fx(u^2)/2, so they force diff(u^2, x, x) = 0.
#> consistency
#= weak: true
#= verdict: "refuted"
variables t, x
functions u, w
steps t: tau, x: h
operator Ft = (S(t) - 1)/tau
operator Fx = (S(x) - 1)/h
operator Bx = (1 - S(x)^-1)/h
operator Cx = (S(x) - S(x)^-1)/(2*h)
operator Lx = (S(x) - 2 + S(x)^-1)/h^2
pde diff(w, x) = u
pde diff(w, t) = diff(u, x) - u^2/2
pde diff(u, t) + u*diff(u, x) = diff(u, x, x)
Fx(w) = u
Ft(w) = Bx(u) - u^2/2
Ft(u) + u*Cx(u) = Lx(u)
