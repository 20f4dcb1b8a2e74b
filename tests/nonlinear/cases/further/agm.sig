variables n
functions a, b
ranking elimination
2*a(n+1) = a(n)+b(n)
b(n+1)^2 = a(n)*b(n)

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "4*(a(n+1)^2-b(n+1)^2)-(a(n)-b(n))^2"
#= verdict: "proved"
#> follows "a(n)-b(n)"
#= verdict: "refuted"
