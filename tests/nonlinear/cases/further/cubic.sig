functions x, p, q
x^3 + p*x + q = 0

#> decompose --method thomas
#= exit: 0
