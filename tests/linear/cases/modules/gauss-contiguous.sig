# Contiguous relations of 2F1(a, b; c; z): every shifted function is a combination of two.
variables a, b, c
functions F
parameters z
c*F(a+1, b, c) - c*F(a, b, c) = b*z*F(a+1, b+1, c+1)
c*F(a, b+1, c) - c*F(a, b, c) = a*z*F(a+1, b+1, c+1)
c*(c-1)*(F(a, b, c-1) - F(a, b, c)) = a*b*z*F(a+1, b+1, c+1)

#> basis
#= size: 3
#= leaders: ["F(a, b+1, c)", "F(a+1, b, c)", "F(a, b, c+2)"]
#= basis: ["(z - 1)*c*b*F(a, b+1, c) + z*(b - c)*(a - c)*F(a, b, c+1) + c*(a*z - c*z + b)*F(a, b, c)", "(z - 1)*c*a*F(a+1, b, c) + z*(b - c)*(a - c)*F(a, b, c+1) + c*(b*z - c*z + a)*F(a, b, c)", "z*(b - c - 1)*(a - c - 1)*F(a, b, c+2) + (c + 1)*(a*z + b*z - 2*c*z + c - z)*F(a, b, c+1) + (z - 1)*c*(c + 1)*F(a, b, c)"]
#> masters
#= finite: true
#= count: 2
#= masters: ["F(a, b, c)", "F(a, b, c+1)"]
#> reduce "F(a+1, b+1, c+1)"
#= normal_form: "-(b - c)*(a - c)*F(a, b, c+1)/((z - 1)*b*a) - c*(a + b - c)*F(a, b, c)/((z - 1)*b*a)"
