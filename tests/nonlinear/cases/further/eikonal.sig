variables x, y
functions u
diff(u, x)^2+diff(u, y)^2 = 1
diff(u, x, x)+diff(u, y, y) = 0

#> decompose --method thomas
#= exit: 0
#> follows "diff(u,x,y)*(diff(u,x,y)-0)"
#= verdict: "proved"
#> follows "diff(u,x)"
#= verdict: "refuted"
