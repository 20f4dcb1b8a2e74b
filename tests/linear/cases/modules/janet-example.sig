# Janet's example: two second-order equations with a solution space of dimension 12.
variables z, y, x
functions u
diff(u, z, z) - y*diff(u, x, x) = 0
diff(u, y, y) = 0

#> basis
#= size: 4
#= leaders: ["diff(u, y, y)", "diff(u, z, z)", "diff(u, y, x, x)", "diff(u, x, x, x, x)"]
#= basis: ["diff(u, y, y)", "diff(u, z, z) - y*diff(u, x, x)", "diff(u, y, x, x)", "diff(u, x, x, x, x)"]
#> basis --form janet
#= size: 7
#= leaders: ["diff(u, y, y)", "diff(u, z, z)", "diff(u, y, x, x)", "diff(u, z, y, y)", "diff(u, x, x, x, x)", "diff(u, z, y, x, x)", "diff(u, z, x, x, x, x)"]
#= basis: ["diff(u, y, y)", "diff(u, z, z) - y*diff(u, x, x)", "diff(u, y, x, x)", "diff(u, z, y, y)", "diff(u, x, x, x, x)", "diff(u, z, y, x, x)", "diff(u, z, x, x, x, x)"]
#> basis --form janet-like
#= size: 4
#= leaders: ["diff(u, y, y)", "diff(u, z, z)", "diff(u, y, x, x)", "diff(u, x, x, x, x)"]
#= basis: ["diff(u, y, y)", "diff(u, z, z) - y*diff(u, x, x)", "diff(u, y, x, x)", "diff(u, x, x, x, x)"]
#> masters
#= finite: true
#= count: 12
#= masters: ["u", "diff(u, x)", "diff(u, y)", "diff(u, z)", "diff(u, x, x)", "diff(u, y, x)", "diff(u, z, x)", "diff(u, z, y)", "diff(u, x, x, x)", "diff(u, z, x, x)", "diff(u, z, y, x)", "diff(u, z, x, x, x)"]
#> reduce "diff(u, z, z, z, y)"
#= normal_form: "diff(u, z, x, x)"
