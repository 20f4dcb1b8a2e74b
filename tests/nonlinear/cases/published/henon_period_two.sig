# Orbits of the Henon map with period exactly two.
variables n
functions v, u
parameters a, b
ranking elimination
u(n+1) = 1 - a*u(n)^2 + v(n)
v(n+1) = b*u(n)
u(n+2) = u(n)
u(n+1) - u(n) != 0

#> decompose --method thomas
#= exit: 0
#> follows "a*(u(n+1) + u(n)) + b - 1"
#= verdict: "proved"
#> follows "a^2*u(n)^2 - a*(1-b)*u(n) + (1-b)^2 - a"
#= verdict: "proved"
#> follows "v(n) - b*u(n+1)"
#= verdict: "proved"
#> follows "a*u(n)^2 + (1-b)*u(n) - 1"
#= verdict: "refuted"
#> follows "v(n) - b*u(n)"
#= verdict: "refuted"
