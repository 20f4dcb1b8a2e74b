# Diffusion with forward differences (Dönch and Levin 2012, Example IV.7).
variables x, t
functions u
parameters a
operator dx = S(x) - 1
operator dt = S(t) - 1
dt(u) = a*dx(dx(u))

#> strength
#= polynomial: "5*r"
