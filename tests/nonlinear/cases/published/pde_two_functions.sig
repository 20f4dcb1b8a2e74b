# Elimination of v splits off u = 0 (Gerdt, Robertz, Blinkov 2020, Example 6, with v_y in the second equation).
variables x, y
functions v, u
ranking elimination
diff(u, x) = u*v
diff(v, y) = -u*v

#> decompose --method thomas
#= exit: 0
#> follows "u*diff(u, x, y) + (u^2 - diff(u, y))*diff(u, x)"
#= verdict: "proved"
#> follows "v*diff(v, x, y) - diff(v, y)*(diff(v, x) + v^2)"
#= verdict: "proved"
#> follows "u"
#= verdict: "refuted"
#> follows "diff(v, y)"
#= verdict: "refuted"
#> follows "diff(u, x) + diff(u, y)"
#= verdict: "refuted"
