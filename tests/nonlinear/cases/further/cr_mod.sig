variables x, y
functions u, v
diff(u, x) = diff(v, y)
diff(u, y) = -diff(v, x)
u^2+v^2 = 1

#> decompose --method thomas
#= exit: 0
#> follows "diff(u,x)"
#= verdict: "proved"
