# The inequation removes the singular solutions y = 1 and y = -1 of y'^2 + y^2 = 1.
variables x
functions y
diff(y, x)^2 + y^2 = 1
y^2 - 1 != 0

#> decompose --method thomas
#= exit: 0
#> follows "diff(y, x, x) + y"
#= verdict: "proved"
#> follows "diff(y, x, x, x, x) - y"
#= verdict: "proved"
#> follows "diff(y, x)"
#= verdict: "refuted"
#> follows "diff(y, x, x) - y"
#= verdict: "refuted"
