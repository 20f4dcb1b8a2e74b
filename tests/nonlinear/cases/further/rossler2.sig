variables t
functions y, x, z
parameters a, b, c
ranking elimination
diff(x, t) = -y-z
diff(y, t) = x+a*y
diff(z, t) = b+z*(x-c)

#> decompose --method thomas
#= exit: 0
