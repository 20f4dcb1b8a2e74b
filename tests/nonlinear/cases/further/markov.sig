variables n
functions x, y, z
ranking elimination
x(n+1) = y(n)
y(n+1) = z(n)
z(n+1) = 3*y(n)*z(n)-x(n)
x(n)^2+y(n)^2+z(n)^2 = 3*x(n)*y(n)*z(n)

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "z(n+1)*x(n)-y(n)^2-z(n)^2"
#= verdict: "proved"
#> follows "x(n)"
#= verdict: "refuted"
