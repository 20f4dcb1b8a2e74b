variables t
functions v, u
parameters a, b, c, d
ranking elimination
diff(u, t) = u*(a-b*v)
diff(v, t) = v*(d*u-c)

#> decompose --method thomas
#= exit: 0
