variables n
functions y, z
y(n)*z(n+1) = 0
y(n+2)+z(n) = n

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "y(n)*z(n)"
#= verdict: "proved"
#> follows "y(n)"
#= verdict: "refuted"
