variables t, x, y
functions p, u, v
parameters h, k
ranking lex
operator Dx = (S(x)-S(x)^-1)/(2*h)
operator Dy = (S(y)-S(y)^-1)/(2*h)
operator Dt = (S(t)-1)/k
Dx(u)+Dy(v)
Dt(u)+Dx(u^2)+Dy(u*v)+Dx(p)
Dt(v)+Dx(u*v)+Dy(v^2)+Dy(p)

#> decompose --method thomas
#= exit: 0
#> follows "Dx(Dx(p+u^2))+2*Dx(Dy(u*v))+Dy(Dy(p+v^2))"
#= verdict: "proved"
#> follows "Dx(p)"
#= verdict: "refuted"
