# A shift of an initial divides zero, so reduction alone misses y1(x+1) + 1 (Gao, Luo, Yuan 2009, Example 3.1).
variables x
functions y2, y1
ranking elimination
y1(x+1)^2 = 1
(y1(x) - 1)*y2(x)^2 + 1 = 0

#> decompose --method ritt-wu
#= exit: 0
#> decompose --method thomas
#= exit: 0
#> follows "y1(x+1) + 1"
#= verdict: "proved"
#> follows "y1(x) + 1"
#= verdict: "proved"
#> follows "2*y2(x)^2 - 1"
#= verdict: "proved"
#> follows "y2(x+2) - y2(x)"
#= verdict: "proved"
#> follows "y2(x+1) - y2(x)"
#= verdict: "refuted"
#> follows "y2(x+1) + y2(x)"
#= verdict: "refuted"
#> follows "y1(x) - 1"
#= verdict: "refuted"
