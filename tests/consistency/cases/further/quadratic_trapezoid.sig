# The trapezoidal rule is symmetric, so a function of x - y that solves one equation solves both.
#> consistency
#= weak: true
#= verdict: "proved"
#= order: 2
variables x, y
functions u
steps x: h, y: h
operator Fx = (S(x) - 1)/h
operator Mx = (S(x) + 1)/2
operator Fy = (S(y) - 1)/h
operator My = (S(y) + 1)/2
pde diff(u, x) = u^2
pde diff(u, y) = -u^2
Fx(u) = Mx(u^2)
Fy(u) = -My(u^2)
