variables t, x
functions v, u
ranking elimination
diff(v, t) = diff(v, x, x)
u*v = -2*diff(v, x)
v != 0

#> decompose --method thomas
#= exit: 0
#> follows "diff(u,t)+u*diff(u,x)-diff(u,x,x)"
#= verdict: "proved"
#> follows "diff(u,t)"
#= verdict: "refuted"
