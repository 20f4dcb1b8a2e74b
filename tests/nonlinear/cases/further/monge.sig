variables x, y
functions u
diff(u, x, x)*diff(u, y, y)-diff(u, x, y)^2 = 1
diff(u, x, x)+diff(u, y, y) = 0

#> decompose --method thomas
#= exit: 0
#> follows "diff(u,x,x,x)"
#= verdict: "proved"
