variables x
functions y
diff(y, x) = 1/y
diff(1/y, x)+1/y^3 = 0

#> decompose --method thomas
#= count: 1
#> follows "diff(y^2,x)-2"
#= verdict: "proved"
