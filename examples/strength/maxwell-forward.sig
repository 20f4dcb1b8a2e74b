# Maxwell's equations with forward differences (Dönch and Levin 2012, Example IV.8).
variables x, y, z, t
functions E1, E2, E3, D1, D2, D3, H1, H2, H3, B1, B2, B3
operator dx = S(x) - 1
operator dy = S(y) - 1
operator dz = S(z) - 1
operator dt = S(t) - 1
dx(D1) + dy(D2) + dz(D3) = 0
dx(B1) + dy(B2) + dz(B3) = 0
dy(E3) - dz(E2) + dt(B1) = 0
dz(E1) - dx(E3) + dt(B2) = 0
dx(E2) - dy(E1) + dt(B3) = 0
dy(H3) - dz(H2) = dt(D1)
dz(H1) - dx(H3) = dt(D2)
dx(H2) - dy(H1) = dt(D3)

#> strength
#= polynomial: "4*r^4 + 18*r^3 + 35*r^2 + 31*r + 12"
