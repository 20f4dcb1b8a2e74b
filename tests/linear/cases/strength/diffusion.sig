# Diffusion (Dönch and Levin 2012, Example IV.7).
variables x, t
functions u
parameters a
diff(u, t) = a*diff(u, x, x)

#> strength
#= polynomial: "2*r + 1"
#> strength --scheme forward
#= polynomial: "5*r"
#> strength --scheme backward
#= polynomial: "5*r"
#> strength --scheme symmetric
#= polynomial: "8*r - 4"
