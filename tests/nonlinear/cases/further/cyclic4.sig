functions a, b, c, d
a+b+c+d
a*b+b*c+c*d+d*a
a*b*c+b*c*d+c*d*a+d*a*b
a*b*c*d = 1

#> decompose --method thomas
#= exit: 0
#> follows "a+c"
#= verdict: "proved"
#> follows "a-c"
#= verdict: "refuted"
