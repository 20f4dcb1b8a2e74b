variables t
functions T, p, q
parameters g
ranking elimination
diff(p, t, t) = -T*p
diff(q, t, t) = -T*q-g
p^2+q^2 = 1

#> decompose --method thomas
#= exit: 0
#> strength
#= polynomial: "2"
