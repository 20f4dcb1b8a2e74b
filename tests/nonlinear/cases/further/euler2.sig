variables t, x, y
functions p, u, v
ranking blocks [p], [u, v]
diff(u, x)+diff(v, y)
diff(u, t)+u*diff(u, x)+v*diff(u, y)+diff(p, x)
diff(v, t)+u*diff(v, x)+v*diff(v, y)+diff(p, y)

#> decompose --method thomas
#= exit: 0
