# Clairaut's equation: straight lines, and their envelope as a singular solution.
variables x
functions y
y = x*diff(y, x) + diff(y, x)^2

#> decompose --method thomas
#= exit: 0
#> follows "diff(y, x, x)*(2*diff(y, x) + x)"
#= verdict: "proved"
#> follows "diff(y, x, x)*(2*diff(y, x, x) + 1)"
#= verdict: "proved"
#> follows "diff(y, x, x, x)"
#= verdict: "proved"
#> follows "diff(y, x, x)"
#= verdict: "refuted"
#> follows "4*y + x^2"
#= verdict: "refuted"
