# Janet's example with right-hand sides: the conditions have variable coefficients and high order.
variables z, y, x
functions u
given f, g
diff(u, z, z) - y*diff(u, x, x) = f
diff(u, y, y) = g

#> compatibility
#= conditions: ["diff(g, z, z, y) - diff(f, y, y, y) - y*diff(g, y, x, x) - 3*diff(g, x, x)", "diff(g, z, z, z, z, z, z) - diff(f, z, z, z, z, y, y) - 3*y*diff(g, z, z, z, z, x, x) + 2*y*diff(f, z, z, y, y, x, x) + 3*y^2*diff(g, z, z, x, x, x, x) - y^2*diff(f, y, y, x, x, x, x) - y^3*diff(g, x, x, x, x, x, x) - 2*diff(f, z, z, y, x, x) + 2*y*diff(f, y, x, x, x, x) - 2*diff(f, x, x, x, x)"]
