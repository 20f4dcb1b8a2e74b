# The scheme for Laplace's equation, as input for the Maple package LDA (Gerdt and Robertz 2012).
> with(LDA):
> ivar := [x, y]: dvar := [ux, uy, u]:
> L := [2*h*ux(x+1,y) - u(x+2,y) + u(x,y),
>       2*h*uy(x,y+1) - u(x,y+2) + u(x,y),
>       2*h*(ux(x+2,y+1) - ux(x,y+1)) + 2*h*(uy(x+1,y+2) - uy(x+1,y))]:
> JanetBasis(L, ivar, dvar, 2):

#> basis --form janet
#= size: 6
