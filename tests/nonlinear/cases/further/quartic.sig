functions x, p, q, r
x^4 + p*x^2 + q*x + r = 0

#> decompose --method thomas
#= exit: 0
