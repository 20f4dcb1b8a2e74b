# The incompressible Navier-Stokes equations in three dimensions, and their strength.
variables t, x, y, z
functions u, v, w, p
parameters nu
operator Laplace = D(x)^2 + D(y)^2 + D(z)^2
diff(u, x) + diff(v, y) + diff(w, z) = 0
diff(u, t) + u*diff(u, x) + v*diff(u, y) + w*diff(u, z) + diff(p, x) = nu*Laplace(u)
diff(v, t) + u*diff(v, x) + v*diff(v, y) + w*diff(v, z) + diff(p, y) = nu*Laplace(v)
diff(w, t) + u*diff(w, x) + v*diff(w, y) + w*diff(w, z) + diff(p, z) = nu*Laplace(w)

#> strength
#= polynomial: "r^3 + 11/2*r^2 + 17/2*r + 4"
#= count: 1
