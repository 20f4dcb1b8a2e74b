variables t
functions e, s, c, p
parameters a, b, k
ranking elimination
diff(s, t) = -a*e*s+b*c
diff(e, t) = -a*e*s+(b+k)*c
diff(c, t) = a*e*s-(b+k)*c
diff(p, t) = k*c

#> decompose --method thomas
#= exit: 0
