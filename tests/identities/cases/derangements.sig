# Derangement numbers: the recurrence against the inclusion-exclusion sum.
variables n
functions D
D(n+2) = (n+1)*(D(n+1) + D(n))
D(0) = 1
D(1) = 0
claim D(n) = factorial(n)*sum((-1)^k/factorial(k), k, 0, n) for n >= 0

#> prove
#= verdict: "proved"
