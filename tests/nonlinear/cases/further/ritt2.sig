variables x
functions y
diff(y, x)^3-4*x*y*diff(y, x)+8*y^2 = 0

#> decompose --method thomas
#= exit: 0
#> follows "y*(27*y-4*x^3)"
#= verdict: "refuted"
