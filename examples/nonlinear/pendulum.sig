# The pendulum in Cartesian coordinates p, q with tension T: hidden constraints and energy.
variables t
functions T, p, q
parameters g
ranking blocks [T], [p, q]
diff(p, t, t) = -T*p
diff(q, t, t) = -T*q - g
p^2 + q^2 = 1

#> decompose --method thomas
#= exit: 0
#> follows "T - diff(p, t)^2 - diff(q, t)^2 + g*q"
#= verdict: "proved"
#> follows "diff(T, t) + 3*g*diff(q, t)"
#= verdict: "proved"
#> follows "diff(diff(p, t)^2 + diff(q, t)^2 + 2*g*q, t)"
#= verdict: "proved"
#> follows "diff(T, t)"
#= verdict: "refuted"
#> follows "p"
#= verdict: "refuted"
#> follows "diff(p*diff(q, t) - q*diff(p, t), t)"
#= verdict: "refuted"
