# The shift cannot both fix and conjugate i: solvable in sequences, but in no field (Gao, Luo, Yuan 2009, Example 4.2).
variables x
functions y2, y1
ranking elimination
y1(x)^2 + 1 = 0
y1(x+1) = y1(x)
y2(x)^2 + 1 = 0
y2(x+1) = -y2(x)

#> decompose --method ritt-wu
#= count: 0
#> follows "1"
#= verdict: "proved"
