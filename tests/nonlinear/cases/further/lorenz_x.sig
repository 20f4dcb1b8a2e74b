variables t
functions z, y, x
parameters s, r, b
ranking elimination
diff(x, t) = s*(y-x)
diff(y, t) = x*(r-z)-y
diff(z, t) = x*y-b*z

#> decompose --method thomas
#= exit: 0
