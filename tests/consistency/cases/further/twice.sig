# Two schemes for one ODE have no common solution but zero.
#> consistency
#= weak: true
#= verdict: "refuted"
#= forces: "u"
variables x
functions u
steps x: h
operator Fx = (S(x) - 1)/h
operator Cx = (S(x) - S(x)^-1)/(2*h)
pde diff(u, x) = u
pde diff(u, x) = u
Fx(u) = u
Cx(u) = u
