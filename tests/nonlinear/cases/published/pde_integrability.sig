# An integrability condition of degree two, and the case u = 0 (Gerdt, Robertz, Blinkov 2020, Example 1).
variables x, y
functions u
diff(u, x) = u^2
diff(u, y, y) = u^3

#> decompose --method thomas
#= exit: 0
#> follows "2*diff(u, y)^2 - u^4"
#= verdict: "proved"
#> follows "diff(u, x, y) - 2*u*diff(u, y)"
#= verdict: "proved"
#> follows "u"
#= verdict: "refuted"
#> follows "diff(u, y)"
#= verdict: "refuted"
#> follows "diff(u, y)^2 - u^4"
#= verdict: "refuted"
