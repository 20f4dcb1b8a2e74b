variables m, n
functions u, v
u^2 = 2
v^2 = 2
u(m+1, n) = u
v(m+1, n) = -v

#> decompose --method thomas
#= exit: 0
#> follows "1"
#= verdict: "proved"
