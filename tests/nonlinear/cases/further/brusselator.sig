variables t
functions u, v
parameters a, b
ranking elimination
diff(u, t) = a+u^2*v-(b+1)*u
diff(v, t) = b*u-u^2*v

#> decompose --method thomas
#= exit: 0
