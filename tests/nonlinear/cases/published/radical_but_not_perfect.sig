# [y^2 + 1] is radical but not perfect (Gao, Luo, Yuan 2009, Example 4.3).
variables x
functions y
ranking elimination
y(x)^2 + 1 = 0

#> decompose --method ritt-wu
#= exit: 0
#> decompose --method thomas
#= exit: 0
#> follows "y(x+1)^2 - y(x)^2"
#= verdict: "proved"
#> follows "(y(x+1) - y(x))*(y(x+2) + y(x+1))"
#= verdict: "proved"
#> follows "y(x+2) - y(x)"
#= verdict: "proved"
#> follows "y(x+1) - y(x)"
#= verdict: "refuted"
#> follows "y(x+1) + y(x)"
#= verdict: "refuted"
