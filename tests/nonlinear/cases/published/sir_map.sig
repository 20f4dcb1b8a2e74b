# The discrete SIR model: conservation, and an equation for the infected alone.
variables n
functions r, s, i
parameters b, g
ranking elimination
s(n+1) = s(n) - b*s(n)*i(n)
i(n+1) = i(n) + b*s(n)*i(n) - g*i(n)
r(n+1) = r(n) + g*i(n)

#> decompose --method ritt-wu
#= exit: 0
#> decompose --method thomas
#= exit: 0
#> follows "s(n+2) + i(n+2) + r(n+2) - s(n) - i(n) - r(n)"
#= verdict: "proved"
#> follows "i(n)*(i(n+2) - (1-g)*i(n+1)) - i(n+1)*(i(n+1) - (1-g)*i(n))*(1 - b*i(n))"
#= verdict: "proved"
#> follows "s(n) + i(n) + r(n) - 1"
#= verdict: "refuted"
#> follows "s(n+1) + i(n+1) - s(n) - i(n)"
#= verdict: "refuted"
