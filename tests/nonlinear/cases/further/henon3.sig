variables n
functions v, u
ranking elimination
u(n+1) = 1-2*u(n)^2+v(n)
v(n+1) = 3*u(n)
u(n+3) = u(n)

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "v(n+3)-v(n)"
#= verdict: "proved"
#> follows "u(n+1)-u(n)"
#= verdict: "refuted"
#> basis
#= exit: 0
