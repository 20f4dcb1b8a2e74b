# The general quadratic: two roots, a double one, a linear equation, and 0 = 0.
functions x, c, b, a
a*x^2 + b*x + c = 0

#> decompose
#= count: 4
