# Four solutions of one Riccati recurrence have a constant cross-ratio.
variables n
functions w, z, y, u
ranking elimination
u(n+1)*(u(n) + 1) = n
y(n+1)*(y(n) + 1) = n
z(n+1)*(z(n) + 1) = n
w(n+1)*(w(n) + 1) = n

#> decompose --method ritt-wu
#= exit: 0
#> decompose --method thomas
#= exit: 0
#> follows "(u(n+1) - y(n+1))*(z(n+1) - w(n+1))*(u(n) - z(n))*(y(n) - w(n)) - (u(n) - y(n))*(z(n) - w(n))*(u(n+1) - z(n+1))*(y(n+1) - w(n+1))"
#= verdict: "proved"
#> follows "u(n+2)*(u(n) + n + 1) - (n+1)*(u(n) + 1)"
#= verdict: "proved"
#> follows "u(n) - y(n)"
#= verdict: "refuted"
#> follows "(u(n+1) - y(n+1))*(u(n) - z(n)) - (u(n) - y(n))*(u(n+1) - z(n+1))"
#= verdict: "refuted"
