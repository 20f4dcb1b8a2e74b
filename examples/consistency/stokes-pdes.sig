# Stokes flow in the plane, for `sigmacert discretize`. It has no scheme yet.
#> consistency
#= exit: 2
#= message: "sigmacert discretize"
variables t, x, y
functions p, u, v
pde diff(u, x) + diff(v, y) = 0
pde diff(u, t) + diff(p, x) = diff(u, x, x) + diff(u, y, y)
pde diff(v, t) + diff(p, y) = diff(v, x, x) + diff(v, y, y)
