variables n
functions y, K
parameters a
ranking elimination
(y(n+2)+y(n))*(1+y(n+1)^2) = a*y(n+1)
K(n) = y(n)^2*y(n+1)^2+y(n)^2+y(n+1)^2-a*y(n)*y(n+1)

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "K(n+1)-K(n)"
#= verdict: "proved"
