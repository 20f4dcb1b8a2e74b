variables t
functions x, y
ranking elimination
diff(x, t, t) = -x-2*x*y
diff(y, t, t) = -y-x^2+y^2

#> decompose --method thomas
#= exit: 0
