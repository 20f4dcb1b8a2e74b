variables t
functions s, i, r
parameters b, g
ranking elimination
diff(s, t) = -b*s*i
diff(i, t) = b*s*i-g*i
diff(r, t) = g*i

#> decompose --method thomas
#= exit: 0
