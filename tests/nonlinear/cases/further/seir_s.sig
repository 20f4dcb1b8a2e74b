variables t
functions i, e, s
ranking elimination
diff(s, t) = 1-5*s*i-s
diff(e, t) = 5*s*i-3*e
diff(i, t) = 2*e-4*i

#> decompose --method thomas
#= exit: 0
