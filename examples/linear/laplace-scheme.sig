# A scheme for Laplace's equation, by eliminating ux and uy from the midpoint rule (Gerdt and Robertz 2012).
variables x, y
functions ux, uy, u
parameters h
ranking elimination
2*h*ux(x+1, y) - u(x+2, y) + u(x, y) = 0
2*h*uy(x, y+1) - u(x, y+2) + u(x, y) = 0
2*h*(ux(x+2, y+1) - ux(x, y+1)) + 2*h*(uy(x+1, y+2) - uy(x+1, y)) = 0

#> basis
#= size: 5
#= leaders: ["u(x+4, y+2)", "uy(x, y+1)", "uy(x+2, y)", "ux(x, y+1)", "ux(x+1, y)"]
#= basis: ["u(x+4, y+2) + u(x+2, y+4) - 4*u(x+2, y+2) + u(x+2, y) + u(x, y+2)", "2*h*uy(x, y+1) - u(x, y+2) + u(x, y)", "2*h*uy(x+2, y) - u(x+4, y+1) - u(x+2, y+3) + 3*u(x+2, y+1) - u(x, y+1)", "2*h*ux(x, y+1) + 2*h*uy(x+1, y) - u(x+3, y+1) - u(x+1, y+3) + 2*u(x+1, y+1)", "2*h*ux(x+1, y) - u(x+2, y) + u(x, y)"]
#> basis --form janet
#= size: 6
#= leaders: ["u(x+4, y+2)", "uy(x, y+1)", "uy(x+1, y+1)", "uy(x+2, y)", "ux(x, y+1)", "ux(x+1, y)"]
#= basis: ["u(x+4, y+2) + u(x+2, y+4) - 4*u(x+2, y+2) + u(x+2, y) + u(x, y+2)", "2*h*uy(x, y+1) - u(x, y+2) + u(x, y)", "2*h*uy(x+1, y+1) - u(x+1, y+2) + u(x+1, y)", "2*h*uy(x+2, y) - u(x+4, y+1) - u(x+2, y+3) + 3*u(x+2, y+1) - u(x, y+1)", "2*h*ux(x, y+1) + 2*h*uy(x+1, y) - u(x+3, y+1) - u(x+1, y+3) + 2*u(x+1, y+1)", "2*h*ux(x+1, y) - u(x+2, y) + u(x, y)"]
#> eliminate --keep u
#= basis: ["u(x+4, y+2) + u(x+2, y+4) - 4*u(x+2, y+2) + u(x+2, y) + u(x, y+2)"]
