# Diffusion, forward in t and three-point in x, the scheme called symmetric in the source
# (Dönch and Levin 2012, Example IV.7).
variables x, t
functions u
parameters a
u(x, t+1) - u(x, t) = a*(u(x+1, t) - 2*u(x, t) + u(x-1, t))

#> strength
#= polynomial: "4*r"
