# The third equation is Ft(first) - Fx(second).
#> consistency
#= weak: true
#= verdict: "proved"
#= order: 1
variables t, x
functions u, w
steps t: tau, x: h
operator Ft = (S(t) - 1)/tau
operator Fx = (S(x) - 1)/h
operator Bx = (1 - S(x)^-1)/h
operator Lx = (S(x) - 2 + S(x)^-1)/h^2
pde diff(w, x) = u
pde diff(w, t) = diff(u, x) - u^2/2
pde diff(u, t) + u*diff(u, x) = diff(u, x, x)
Fx(w) = u
Ft(w) = Bx(u) - u^2/2
Ft(u) + Fx(u^2)/2 = Lx(u)
