variables t
functions v, w
parameters a, b
ranking elimination
diff(v, t) = v-v^3/3-w
diff(w, t) = v+a-b*w

#> decompose --method thomas
#= exit: 0
