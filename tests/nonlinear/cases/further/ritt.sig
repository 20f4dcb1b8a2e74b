variables x
functions y
diff(y, x)^2 = 4*y

#> decompose --method thomas
#= count: 2
#> follows "diff(y,x,x,x)"
#= verdict: "proved"
#> follows "y"
#= verdict: "refuted"
