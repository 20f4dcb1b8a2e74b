# A misleading induction: central trinomial coefficients against Fibonacci numbers.
variables n
functions t, F
F(n+2) = F(n+1) + F(n)
F(0) = 0
F(1) = 1
(n+2)*t(n+2) = (2*n+3)*t(n+1) + 3*(n+1)*t(n)
t(0) = 1
t(1) = 1
claim 3*t(n+1) - t(n+2) = F(n)*(F(n) + 1) for n >= 0

#> prove
#= verdict: "refuted"
#= counterexample: {"n": 8}
