# The electromagnetic potential (Dönch and Levin 2012, Example IV.9).
variables x1, x2, x3, x4
functions p1, p2, p3, p4
diff(p1, x1) + diff(p2, x2) + diff(p3, x3) + diff(p4, x4) = 0
diff(p1, x2, x2) + diff(p1, x3, x3) + diff(p1, x4, x4) =
  diff(p2, x1, x2) + diff(p3, x1, x3) + diff(p4, x1, x4)
diff(p2, x1, x1) + diff(p2, x3, x3) + diff(p2, x4, x4) =
  diff(p1, x2, x1) + diff(p3, x2, x3) + diff(p4, x2, x4)
diff(p3, x1, x1) + diff(p3, x2, x2) + diff(p3, x4, x4) =
  diff(p1, x3, x1) + diff(p2, x3, x2) + diff(p4, x3, x4)
diff(p4, x1, x1) + diff(p4, x2, x2) + diff(p4, x3, x3) =
  diff(p1, x4, x1) + diff(p2, x4, x2) + diff(p3, x4, x3)

#> strength
#= polynomial: "r^3 + 11/2*r^2 + 17/2*r + 4"
