functions x, y, z
x^2 = y^2*z
x+y+z != 0

#> decompose --method thomas
#= exit: 0
