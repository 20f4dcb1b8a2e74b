# Maxwell's equations with symmetric differences (Dönch and Levin 2012, Example IV.8).
# The paper misprints the linear term as 4*r; the certified one is 64/3*r.
variables x, y, z, t
functions E1, E2, E3, D1, D2, D3, H1, H2, H3, B1, B2, B3
operator dx = (S(x) - S(x)^-1)/2
operator dy = (S(y) - S(y)^-1)/2
operator dz = (S(z) - S(z)^-1)/2
operator dt = (S(t) - S(t)^-1)/2
dx(D1) + dy(D2) + dz(D3) = 0
dx(B1) + dy(B2) + dz(B3) = 0
dy(E3) - dz(E2) + dt(B1) = 0
dz(E1) - dx(E3) + dt(B2) = 0
dx(E2) - dy(E1) + dt(B3) = 0
dy(H3) - dz(H2) = dt(D1)
dz(H1) - dx(H3) = dt(D2)
dx(H2) - dy(H1) = dt(D3)

#> strength
#= polynomial: "4*r^4 + 56/3*r^3 + 36*r^2 + 64/3*r + 22"
