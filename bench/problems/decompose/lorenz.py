#!/usr/bin/env python3
"""Runs DifferentialAlgebra's RosenfeldGroebner on the system of lorenz.sig, with the same ranking."""

import time

from DifferentialAlgebra import BaseFieldExtension, DifferentialRing, indexedbase
from sympy import symbols

t = symbols("t")
x, y, z = indexedbase("x,y,z")
parameters = [s, r, b] = symbols("s, r, b", seq=True)
ring = DifferentialRing(
    derivations=[t], blocks=[[x], [y], [z], list(parameters)], parameters=list(parameters), notation="jet"
)
field = BaseFieldExtension(generators=list(parameters), ring=ring)
system = [
    x[t] - (s * (y - x)),
    y[t] - (x * (r - z) - y),
    z[t] - (x * y - b * z),
]
start = time.process_time()
chains = ring.RosenfeldGroebner(system, basefield=field)
print(f"{len(chains)} chains, {time.process_time() - start:.2f} CPU seconds")
