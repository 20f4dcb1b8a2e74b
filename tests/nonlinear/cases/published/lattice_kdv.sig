# From the lattice potential KdV equation for w to the discrete KdV equation for u.
variables m, n
functions w, u
parameters p, q
ranking elimination
(w(m+1,n+1) - w(m,n))*(w(m+1,n) - w(m,n+1)) = p^2 - q^2
u(m,n) = w(m+1,n) - w(m,n+1)

#> decompose --method thomas
#= exit: 0
#> follows "(u(m+1,n+1) - u(m,n))*u(m+1,n)*u(m,n+1) - (p^2 - q^2)*(u(m,n+1) - u(m+1,n))"
#= verdict: "proved"
#> follows "u(m+1,n+1) - u(m,n)"
#= verdict: "refuted"
#> follows "u(m,n) - p + q"
#= verdict: "refuted"
