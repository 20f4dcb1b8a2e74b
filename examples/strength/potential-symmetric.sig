# The electromagnetic potential with symmetric differences (Dönch and Levin 2012, Example IV.9).
variables x1, x2, x3, x4
functions p1, p2, p3, p4
operator dx1 = (S(x1) - S(x1)^-1)/2
operator dx2 = (S(x2) - S(x2)^-1)/2
operator dx3 = (S(x3) - S(x3)^-1)/2
operator dx4 = (S(x4) - S(x4)^-1)/2
dx1(p1) + dx2(p2) + dx3(p3) + dx4(p4) = 0
dx2(dx2(p1)) + dx3(dx3(p1)) + dx4(dx4(p1)) =
  dx1(dx2(p2)) + dx1(dx3(p3)) + dx1(dx4(p4))
dx1(dx1(p2)) + dx3(dx3(p2)) + dx4(dx4(p2)) =
  dx2(dx1(p1)) + dx2(dx3(p3)) + dx2(dx4(p4))
dx1(dx1(p3)) + dx2(dx2(p3)) + dx4(dx4(p3)) =
  dx3(dx1(p1)) + dx3(dx2(p2)) + dx3(dx4(p4))
dx1(dx1(p4)) + dx2(dx2(p4)) + dx3(dx3(p4)) =
  dx4(dx1(p1)) + dx4(dx2(p2)) + dx4(dx3(p3))

#> strength
#= polynomial: "16*r^3 - 8*r^2 + 24*r + 8"
