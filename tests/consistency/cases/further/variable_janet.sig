# Janet's example has two hidden conditions. Its twelve polynomial solutions each have a discrete counterpart.
#> consistency
#= weak: true
#= verdict: "proved"
variables x, y, z
functions u
steps x: h, y: h, z: h
operator Fx = (S(x) - 1)/h
operator Fy = (S(y) - 1)/h
operator Fz = (S(z) - 1)/h
pde diff(u, z, z) + y*diff(u, x, x) = 0
pde diff(u, y, y) = 0
Fz(Fz(u)) + y*Fx(Fx(u)) = 0
Fy(Fy(u)) = 0
