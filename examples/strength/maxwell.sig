# Maxwell's equations without sources (Dönch and Levin 2012, Example IV.8).
variables x, y, z, t
functions E1, E2, E3, D1, D2, D3, H1, H2, H3, B1, B2, B3
diff(D1, x) + diff(D2, y) + diff(D3, z) = 0
diff(B1, x) + diff(B2, y) + diff(B3, z) = 0
diff(E3, y) - diff(E2, z) + diff(B1, t) = 0
diff(E1, z) - diff(E3, x) + diff(B2, t) = 0
diff(E2, x) - diff(E1, y) + diff(B3, t) = 0
diff(H3, y) - diff(H2, z) = diff(D1, t)
diff(H1, z) - diff(H3, x) = diff(D2, t)
diff(H2, x) - diff(H1, y) = diff(D3, t)

#> strength
#= polynomial: "1/4*r^4 + 19/6*r^3 + 55/4*r^2 + 137/6*r + 12"
