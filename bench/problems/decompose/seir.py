#!/usr/bin/env python3
"""Runs DifferentialAlgebra's RosenfeldGroebner on the system of seir.sig, with the same ranking."""

import time

from DifferentialAlgebra import DifferentialRing, indexedbase
from sympy import symbols

t = symbols("t")
i, s, e = indexedbase("i,s,e")
ring = DifferentialRing(derivations=[t], blocks=[[i], [s], [e]], notation="jet")
system = [
    s[t] - (1 - 5 * s * i - s),
    e[t] - (5 * s * i - 3 * e),
    i[t] - (2 * e - 4 * i),
]
start = time.process_time()
chains = ring.RosenfeldGroebner(system)
print(f"{len(chains)} chains, {time.process_time() - start:.2f} CPU seconds")
