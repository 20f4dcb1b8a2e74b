variables n
functions K, y
ranking elimination
y(n+4)*y(n) = y(n+3)*y(n+1)+y(n+2)^2
K(n)*y(n)*y(n+1)*y(n+2)*y(n+3) = y(n)^2*y(n+3)^2+y(n+1)^3*y(n+3)+y(n)*y(n+2)^3+y(n+1)^2*y(n+2)^2
y(n) != 0

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "K(n+1)-K(n)"
#= verdict: "proved"
#> follows "K(n)-4"
#= verdict: "refuted"
