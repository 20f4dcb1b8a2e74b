#!/usr/bin/env python3
"""Runs DifferentialAlgebra's RosenfeldGroebner on the system of kepler.sig, with the same ranking."""

import time

from DifferentialAlgebra import DifferentialRing, indexedbase
from sympy import Ne, symbols

t = symbols("t")
r, q, p = indexedbase("r,q,p")
ring = DifferentialRing(derivations=[t], blocks=[[r], [q], [p]], notation="jet")
system = [
    r**3 * p[t, t] - (-p),
    r**3 * q[t, t] - (-q),
    r**2 - (p**2 + q**2),
    Ne(r, 0),
]
start = time.process_time()
chains = ring.RosenfeldGroebner(system)
print(f"{len(chains)} chains, {time.process_time() - start:.2f} CPU seconds")
