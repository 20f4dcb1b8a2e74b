variables t
functions u, v, w
parameters a, b, c
ranking elimination
diff(u, t) = a*v*w
diff(v, t) = b*u*w
diff(w, t) = c*u*v

#> decompose --method thomas
#= exit: 0
#> follows "diff(b*u^2-a*v^2,t)"
#= verdict: "proved"
#> follows "u*v*w"
#= verdict: "refuted"
