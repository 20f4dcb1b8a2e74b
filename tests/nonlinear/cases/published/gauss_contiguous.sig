# Coefficients of three contiguous 2F1 series; h is the defect of Gauss's relation (Gao, Luo, Yuan 2009, section 5.3).
variables n
functions C, B, A, h
parameters a, b, r
ranking elimination
(n+1)*(n+r-1)*A(n+1) = (n+a)*(n+b)*A(n)
(n+1)*(n+r)*B(n+1) = (n+a+1)*(n+b)*B(n)
(n+1)*(n+r)*C(n+1) = (n+a)*(n+b)*C(n)
h(n) = (r-1)*A(n) - a*B(n) - (r-a-1)*C(n)

#> decompose --method ritt-wu
#= exit: 0
#> decompose --method thomas
#= exit: 0
#> follows "(n+b+1)*(n+b)*(n+a+1)*(n+a)*h(n) - 2*(n+r)*(n+1)*(n+b+1)*(n+a+1)*h(n+1) + (n+2)*(n+1)*(n+r+1)*(n+r)*h(n+2)"
#= verdict: "proved"
#> follows "h(n)"
#= verdict: "refuted"
#> follows "(n+1)*(n+r)*h(n+1) - (n+a)*(n+b)*h(n)"
#= verdict: "refuted"
