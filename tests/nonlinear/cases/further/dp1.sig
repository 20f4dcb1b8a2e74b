variables n
functions y
parameters a
y(n+2)+y(n+1)+y(n) = (n+a)/y(n+1)

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
#> follows "y(n+3)-y(n)"
#= verdict: "refuted"
