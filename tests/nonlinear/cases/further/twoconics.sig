functions x, y, a
x^2+y^2 = 1
(x-a)^2+2*y^2 = 1
x*y != 0
x+y != 1

#> decompose --method thomas
#= exit: 0
