# Two irreducible varieties, neither inside the other: y1 has period two and y2 is free, or y1 is quadratic in x
# (Gao, Luo, Yuan 2009, Example 5.2).
variables x
functions y2, y1
ranking elimination
(y1(x+1) - y1(x))^2 = y1(x+1) + y1(x)
(y1(x+3) - y1(x+1))*y2(x+1) + (y1(x+2) - y1(x))*y2(x) = 0

#> decompose --method ritt-wu
#= count: 2
#> decompose --method thomas
#= exit: 0
#> follows "(y1(x+2) - y1(x))*(y1(x+2) - 2*y1(x+1) + y1(x) - 1)"
#= verdict: "proved"
#> follows "(y1(x+3) - y1(x+1))*(y1(x+2) - 2*y1(x+1) + y1(x) - 1)"
#= verdict: "proved"
#> follows "(y1(x+2) - y1(x))*((2*y1(x+1) - 2*y1(x) + 3)*y2(x+1) + (2*y1(x+1) - 2*y1(x) + 1)*y2(x))"
#= verdict: "proved"
#> follows "y1(x+2) - y1(x)"
#= verdict: "refuted"
#> follows "y1(x+2) - 2*y1(x+1) + y1(x) - 1"
#= verdict: "refuted"
#> follows "(2*y1(x+1) - 2*y1(x) + 3)*y2(x+1) + (2*y1(x+1) - 2*y1(x) + 1)*y2(x)"
#= verdict: "refuted"
