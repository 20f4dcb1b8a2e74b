variables n
functions y
y(n+1)*(y(n)+1) = n
y(n+2) = y(n)

#> decompose --method thomas
#= count: 0
#> decompose --method ritt-wu
#= count: 0
#> follows "1"
#= verdict: "proved"
