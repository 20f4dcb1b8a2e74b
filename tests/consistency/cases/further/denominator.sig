# The trapezoidal rule, whose denominator has a factor more than that of the PDE.
#> consistency
#= weak: true
#= verdict: "proved"
#= order: 2
#= message: "multiplied by the limit of the scheme's denominator"
variables x
functions u
steps x: h
operator Fx = (S(x) - 1)/h
pde diff(u, x) = 1/u
Fx(u) = (1/u + 1/u(x+1))/2
