# y2 - y1 is not in the ideal, but its shift is (Gao, Luo, Yuan 2009, Example 4.1).
variables x
functions y2, y1
ranking elimination
y1(x+1) = y1(x)
y2(x+1) = y1(x)

#> decompose --method ritt-wu
#= exit: 0
#> decompose --method thomas
#= exit: 0
#> follows "y2(x) - y1(x)"
#= verdict: "proved"
#> follows "y2(x+1) - y2(x)"
#= verdict: "proved"
#> follows "y2(x)^2 - y1(x)*y1(x+3)"
#= verdict: "proved"
#> follows "y1(x)"
#= verdict: "refuted"
#> follows "y2(x) + y1(x)"
#= verdict: "refuted"
