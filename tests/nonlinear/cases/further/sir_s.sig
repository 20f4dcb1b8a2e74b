variables n
functions r, i, s
parameters b, g
ranking elimination
s(n+1) = s(n)-b*s(n)*i(n)
i(n+1) = i(n)+b*s(n)*i(n)-g*i(n)
r(n+1) = r(n)+g*i(n)

#> decompose --method thomas
#= exit: 0
#> decompose --method ritt-wu
#= exit: 0
