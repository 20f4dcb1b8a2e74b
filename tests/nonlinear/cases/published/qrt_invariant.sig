# A QRT map: K is its conserved quantity.
variables n
functions K, y
parameters a
ranking elimination
y(n+2)*y(n) = y(n+1) + a
K(n)*y(n)*y(n+1) = (y(n) + 1)*(y(n+1) + 1)*(y(n) + y(n+1) + a)

#> decompose --method ritt-wu
#= exit: 0
#> decompose --method thomas
#= exit: 0
#> follows "K(n+1) - K(n)"
#= verdict: "proved"
#> follows "y(n+5) - y(n)"
#= verdict: "refuted"
#> follows "K(n)"
#= verdict: "refuted"
