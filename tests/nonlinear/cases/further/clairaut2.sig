variables x, y
functions u
u = x*diff(u, x)+y*diff(u, y)+diff(u, x)*diff(u, y)

#> decompose --method thomas
#= exit: 0
#> follows "u+x*y"
#= verdict: "refuted"
