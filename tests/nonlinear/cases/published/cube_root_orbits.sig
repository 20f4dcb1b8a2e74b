# The shift permutes the three cube roots of 2, with period one, two or three: needs factoring over Q(2^(1/3)).
variables x
functions y
ranking elimination
y(x)^3 = 2

#> decompose --method ritt-wu
#= exit: 0
#> follows "y(x+6) - y(x)"
#= verdict: "proved"
#> follows "(y(x+2) - y(x))*(y(x+3) - y(x))"
#= verdict: "proved"
#> follows "y(x+1) - y(x)"
#= verdict: "refuted"
#> follows "y(x+2) - y(x)"
#= verdict: "refuted"
#> follows "y(x+3) - y(x)"
#= verdict: "refuted"
