# No leading function occurs unshifted, and a coefficient moves with the shift (Gao, Luo, Yuan 2009, Example 5.1).
variables x
functions y3, y2, y1
ranking elimination
y1(x+1) + x*y1(x) = 0
y1(x)*y2(x+3) + y2(x+2) = 0
y2(x+4) + y1(x)*y2(x+1) = 0
y3(x+3) + y2(x)*y3(x+1) = 0

#> decompose --method ritt-wu
#= exit: 0
#> decompose --method thomas
#= exit: 0
#> follows "y2(x)"
#= verdict: "proved"
#> follows "y3(x)"
#= verdict: "proved"
#> follows "y1(x+2) - x*(x+1)*y1(x)"
#= verdict: "proved"
#> follows "y1(x)"
#= verdict: "refuted"
#> follows "y1(x+2) - x^2*y1(x)"
#= verdict: "refuted"
