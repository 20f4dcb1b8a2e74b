# The electromagnetic potential with forward differences (Dönch and Levin 2012, Example IV.9).
# The paper misprints the last term but one as 43/2*r^2; the certified one is 43/2*r.
variables x1, x2, x3, x4
functions p1, p2, p3, p4
operator dx1 = S(x1) - 1
operator dx2 = S(x2) - 1
operator dx3 = S(x3) - 1
operator dx4 = S(x4) - 1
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
#= polynomial: "15*r^3 - 7/2*r^2 + 43/2*r + 2"
