variables t, x
functions v, u
ranking elimination
u = v^2+diff(v, x)
diff(v, t)-6*v^2*diff(v, x)+diff(v, x, x, x) = 0

#> decompose --method thomas
#= exit: 0
#> follows "diff(u,t)-6*u*diff(u,x)+diff(u,x,x,x)"
#= verdict: "proved"
#> follows "u"
#= verdict: "refuted"
