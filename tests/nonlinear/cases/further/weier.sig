variables x
functions y
parameters a, b
diff(y, x)^2 = 4*y^3-a*y-b

#> decompose --method thomas
#= count: 2
#> follows "diff(y,x,x,x)-12*y*diff(y,x)"
#= verdict: "proved"
#> follows "2*diff(y,x,x)-12*y^2+a"
#= verdict: "refuted"
