# The 2r + 1 values of z are free, and so is one of y.
variables n
functions y, z
y(n+1) = y(n)^2 + z(n)

#> strength
#= polynomial: "2*r + 2"
#= from: 0
