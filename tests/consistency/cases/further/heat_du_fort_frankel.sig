# Du Fort-Frankel has the term (tau/h)^2 * u_tt, which stays when the steps shrink in proportion.
#> consistency
#= weak: false
#= verdict: "refuted"
variables t, x
functions u
steps t: tau, x: h
operator Ct = (S(t) - S(t)^-1)/(2*tau)
pde diff(u, t) = diff(u, x, x)
Ct(u) = (u(t,x+1) - u(t+1,x) - u(t-1,x) + u(t,x-1))/h^2
