# Lyness's recurrence has period five in a field, though not in sequences that pass through zero.
variables n
functions y
ranking elimination
y(n+2)*y(n) = y(n+1) + 1

#> decompose --method ritt-wu
#= exit: 0
#> decompose --method thomas
#= exit: 0
#> follows "y(n+5) - y(n)"
#= verdict: "proved"
#> follows "y(n+3)*y(n)*y(n+1) - y(n) - y(n+1) - 1"
#= verdict: "proved"
#> follows "y(n+1) - y(n)"
#= verdict: "refuted"
#> follows "y(n+4) - y(n)"
#= verdict: "refuted"
#> follows "y(n)^2 - y(n) - 1"
#= verdict: "refuted"
