# y(n+2) = (n+1)/y(n+1) = (n+1)*y(n)/n.
variables n
functions y
monomials deglex
y(n)*y(n+1) = n

#> reduce "y(n+2)/2"
#= normal_form: "(n+1)*y(n)/(2*n)"
#> reduce "y(n)*y(n+3)"
#= normal_form: "n*(n+2)/(n+1)"
#> strength
#= polynomial: "1"
