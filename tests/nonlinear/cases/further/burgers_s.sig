variables t, x
functions u
parameters h, k
(u(t+1, x)-u)/k+u*(u(t, x+1)-u(t, x-1))/(2*h) = (u(t, x+1)-2*u+u(t, x-1))/h^2

#> decompose --method thomas
#= exit: 0
#> follows "u(t+1,x)-u"
#= verdict: "refuted"
