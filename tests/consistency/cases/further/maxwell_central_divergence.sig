# Yee's scheme keeps the backward divergence of E, not the central one.
#> consistency
#= weak: true
#= verdict: "refuted"
variables t, x, y, z
functions E1, E2, E3, H1, H2, H3
steps t: tau, x: hx, y: hy, z: hz
operator Ft = (S(t) - 1)/tau
operator Bt = (1 - S(t)^-1)/tau
operator Fx = (S(x) - 1)/hx
operator Bx = (1 - S(x)^-1)/hx
operator Cx = (S(x) - S(x)^-1)/(2*hx)
operator Fy = (S(y) - 1)/hy
operator By = (1 - S(y)^-1)/hy
operator Cy = (S(y) - S(y)^-1)/(2*hy)
operator Fz = (S(z) - 1)/hz
operator Bz = (1 - S(z)^-1)/hz
operator Cz = (S(z) - S(z)^-1)/(2*hz)
pde diff(E1, t) = diff(H3, y) - diff(H2, z)
pde diff(E2, t) = diff(H1, z) - diff(H3, x)
pde diff(E3, t) = diff(H2, x) - diff(H1, y)
pde diff(H1, t) = diff(E2, z) - diff(E3, y)
pde diff(H2, t) = diff(E3, x) - diff(E1, z)
pde diff(H3, t) = diff(E1, y) - diff(E2, x)
pde diff(E1, x) + diff(E2, y) + diff(E3, z) = 0
pde diff(H1, x) + diff(H2, y) + diff(H3, z) = 0
Ft(E1) = By(H3) - Bz(H2)
Ft(E2) = Bz(H1) - Bx(H3)
Ft(E3) = Bx(H2) - By(H1)
Bt(H1) = Fz(E2) - Fy(E3)
Bt(H2) = Fx(E3) - Fz(E1)
Bt(H3) = Fy(E1) - Fx(E2)
Cx(E1) + Cy(E2) + Cz(E3) = 0
Fx(H1) + Fy(H2) + Fz(H3) = 0
