variables n
functions y
y(n)^2 = 0
y(n)*y(n+1) = 1

#> basis
#= basis: ["1"]
#> strength
#= polynomial: "0"
#> reduce "y(n+4)"
#= normal_form: "0"
