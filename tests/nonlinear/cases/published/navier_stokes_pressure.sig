# Incompressible Navier-Stokes equations in the plane: the Poisson equation for the pressure.
variables t, x, y
functions p, u, v
parameters nu
diff(u, x) + diff(v, y) = 0
diff(u, t) + u*diff(u, x) + v*diff(u, y) + diff(p, x) = nu*(diff(u, x, x) + diff(u, y, y))
diff(v, t) + u*diff(v, x) + v*diff(v, y) + diff(p, y) = nu*(diff(v, x, x) + diff(v, y, y))

#> decompose --method thomas
#= exit: 0
#> follows "diff(p, x, x) + diff(p, y, y) + diff(u, x)^2 + 2*diff(u, y)*diff(v, x) + diff(v, y)^2"
#= verdict: "proved"
#> follows "diff(p, x, x) + diff(p, y, y)"
#= verdict: "refuted"
#> follows "diff(u, y) - diff(v, x)"
#= verdict: "refuted"
