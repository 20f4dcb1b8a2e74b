# The defect h of Cassini's identity satisfies a first-order recurrence (Gao, Luo, Yuan 2009, section 5.3).
variables n
functions F, a, h
ranking elimination
F(n+2) = F(n+1) + F(n)
a(n+1) = -a(n)
h(n) = F(n+2)*F(n) - F(n+1)^2 + a(n)

#> decompose --method ritt-wu
#= exit: 0
#> decompose --method thomas
#= exit: 0
#> follows "h(n+1) + h(n)"
#= verdict: "proved"
#> follows "F(n)*F(n+1) + F(n)^2 - h(n) - F(n+1)^2 + a(n)"
#= verdict: "proved"
#> follows "h(n+1)*a(n) - h(n)*a(n+1)"
#= verdict: "proved"
#> follows "h(n)"
#= verdict: "refuted"
#> follows "h(n+1) - h(n)"
#= verdict: "refuted"
