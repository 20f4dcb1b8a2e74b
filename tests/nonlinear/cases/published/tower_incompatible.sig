# The shift fixes the square roots of 2 and 3, so it cannot negate that of 6: needs factoring over a tower.
variables x
functions w, v, u
ranking elimination
u(x)^2 = 2
u(x+1) = u(x)
v(x)^2 = 3
v(x+1) = v(x)
w(x)^2 = 6
w(x+1) = -w(x)

#> decompose --method ritt-wu
#= count: 0
#> follows "1"
#= verdict: "proved"
