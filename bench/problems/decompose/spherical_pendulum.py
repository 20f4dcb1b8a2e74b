#!/usr/bin/env python3
"""Runs DifferentialAlgebra's RosenfeldGroebner on the system of spherical_pendulum.sig, with the same ranking."""

import time

from DifferentialAlgebra import BaseFieldExtension, DifferentialRing, indexedbase
from sympy import symbols

t = symbols("t")
p, q, r, T = indexedbase("p,q,r,T")
parameters = [g] = symbols("g", seq=True)
ring = DifferentialRing(
    derivations=[t], blocks=[[p, q, r], [T], list(parameters)], parameters=list(parameters), notation="jet"
)
field = BaseFieldExtension(generators=list(parameters), ring=ring)
system = [
    p[t, t] - (-T * p),
    q[t, t] - (-T * q),
    r[t, t] - (-T * r - g),
    p**2 + q**2 + r**2 - (1),
]
start = time.process_time()
chains = ring.RosenfeldGroebner(system, basefield=field)
print(f"{len(chains)} chains, {time.process_time() - start:.2f} CPU seconds")
