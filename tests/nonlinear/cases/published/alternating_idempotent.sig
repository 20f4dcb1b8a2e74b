# The sequence 0, 1, 0, 1, ... is a solution, but there is none in a field.
variables x
functions y
ranking elimination
y(x)*y(x+1) = 0
y(x+1) + y(x) = 1

#> decompose --method ritt-wu
#= count: 0
#> follows "1"
#= verdict: "proved"
#> follows "y(x)"
#= verdict: "proved"
