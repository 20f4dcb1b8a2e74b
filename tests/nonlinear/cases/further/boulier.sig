variables x, y
functions u, v
diff(u, x)^2 = 4*u
diff(u, x, y)*diff(v, y)-u+1 = 0
diff(v, x, x) = diff(u, x)

#> decompose --method thomas
#= exit: 0
