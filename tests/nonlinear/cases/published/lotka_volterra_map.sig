# A discrete Lotka-Volterra system; the predator v is eliminated.
variables n
functions v, u
parameters a, b, c, d
ranking elimination
u(n+1) = u(n)*(a - b*v(n))
v(n+1) = v(n)*(c + d*u(n))

#> decompose --method ritt-wu
#= exit: 0
#> decompose --method thomas
#= exit: 0
#> follows "u(n)*(a*u(n+1) - u(n+2)) - u(n+1)*(a*u(n) - u(n+1))*(c + d*u(n))"
#= verdict: "proved"
#> follows "u(n)*(a*u(n+1) - u(n+2)) - u(n+1)*(a*u(n) - u(n+1))*(c - d*u(n))"
#= verdict: "refuted"
#> follows "u(n)*v(n)"
#= verdict: "refuted"
#> follows "v(n+1) - c*v(n)"
#= verdict: "refuted"
