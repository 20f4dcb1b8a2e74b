#!/usr/bin/env python3
"""A second checker of sigmacert certificates, written from docs/certificate-format.md and docs/format/ alone.

It needs Python 3.11 on a POSIX system and nothing else. The parts follow the specification, which says why each
rule is sound: the file, polynomials, rings, linear systems, nonlinear systems, schemes, identities, the program.
Each kind of statement has one function that checks it and returns its wording. A condition that fails raises
`Invalid`, a limit raises `NotChecked`, and only `judge` says valid.

Exit status: 0 all valid, 1 invalid, 2 unreadable, 3 unknown version or limit; of several, the least other than 0.
"""

import argparse
import hashlib
import json
import math
import os
import re
import resource
import signal
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from itertools import combinations_with_replacement, pairwise, zip_longest
from pathlib import Path
from typing import Any, NoReturn

MAX_BYTES = 2**28
MAX_NESTING = 256
MAX_POWER = 2**15
DEFAULT_SECONDS = 300.0
DEFAULT_MEBIBYTES = 4096

Data = Any  # A part of a certificate. After `conform` it has the shape that GRAMMAR gives it.


class Invalid(Exception):
    """A condition of the specification fails."""


class NotChecked(Exception):
    """The version is unknown, or a limit is reached."""


def require(condition: object, reason: str) -> None:
    if not condition:
        raise Invalid(reason)


def limit(condition: bool, what: str) -> None:
    if not condition:
        raise NotChecked(f"limit reached: {what}")


@contextmanager
def place(name: str) -> Iterator[None]:
    """Puts `name` before the reason of a failure."""
    try:
        yield
    except Invalid as error:
        raise Invalid(f"{name}: {error}") from None


def pick(items: Sequence[Any], position: int, what: str) -> Any:
    require(0 <= position < len(items), f"there is no {what} {position}")
    return items[position]


def paired(left: Sequence[Any], right: Sequence[Any], what: str) -> Iterator[tuple[Any, Any]]:
    require(len(left) == len(right), f"the number of {what} is {len(right)}, not {len(left)}")
    return zip(left, right, strict=True)


def ascending(items: Iterable[Any]) -> bool:
    return all(a < b for a, b in pairwise(items))


# ---------------------------------------------------------------------------------------------------------------------
# The file
# ---------------------------------------------------------------------------------------------------------------------


class Reader:
    """Reads CBOR, and refuses every encoding but the canonical one."""

    def __init__(self, content: bytes) -> None:
        self.content = content
        self.at = 0

    def take(self, count: int) -> bytes:
        require(self.at + count <= len(self.content), "the file ends inside an item")
        self.at += count
        return self.content[self.at - count : self.at]

    def head(self) -> tuple[int, int]:
        major, short = divmod(self.take(1)[0], 32)
        if short < 24:
            return major, short
        require(short < 28 and major != 7, "an indefinite length, a float or a reserved head")
        number = int.from_bytes(self.take(1 << (short - 24)))
        require(number >= (24, 2**8, 2**16, 2**32)[short - 24], "a head is not the shortest")
        return major, number

    def item(self, depth: int = 0) -> Data:
        limit(depth <= MAX_NESTING, "nesting")
        major, number = self.head()
        if major < 2:
            return -1 - number if major else number
        if major == 2:
            return self.take(number)
        if major == 3:
            text = self.take(number)
            require(text.isascii(), "a text is not ASCII")
            return text.decode()
        if major == 4:
            return [self.item(depth + 1) for _ in range(number)]
        if major == 5:
            entries = [(self.item(depth + 1), self.item(depth + 1)) for _ in range(number)]
            require(all(isinstance(key, str) for key, _ in entries), "a key is no text")
            require(ascending((len(key), key) for key, _ in entries), "the keys of a map do not ascend")
            return dict(entries)
        require(major == 7 and 20 <= number <= 22, "a tag or an unknown simple value")
        return (False, True, None)[number - 20]


def unpack(content: bytes) -> tuple[Data, Data, str]:
    """The statement, the proof and the statement's hash."""
    limit(len(content) <= MAX_BYTES, "the size of the file")
    body = content[:-34]
    require(content[-34:] == b"\x58\x20" + hashlib.sha256(body).digest(), "the hash of the file is wrong")
    reader = Reader(body)
    require(reader.head() == (4, 6) and reader.take(10) == b"\x69sigmacert", "this is no certificate")
    major, version = reader.head()
    require(major == 0, "the version is no unsigned integer")
    if version != 1:
        raise NotChecked(f"unknown version {version}")
    start = reader.at
    statement = reader.item()
    digest = hashlib.sha256(body[start : reader.at])
    proof = reader.item()
    require(reader.item() == digest.digest(), "the hash of the statement is wrong")
    require(reader.at == len(body), "bytes follow the hash of the statement")
    return statement, proof, digest.hexdigest()


GRAMMAR = """
AnyStatement = {"linear": LinearStatement} | {"comparison": [LinearStatement]}
             | {"nonlinear": NonlinearStatement} | {"identity": Statement} | {"consistency": ConsistencyStatement}
AnyProof     = {"linear": LinearProof} | {"comparison": [LinearProof]}
             | {"nonlinear": NonlinearProof} | {"identity": Proof} | {"consistency": ConsistencyProof}

Ring        = {given: [text], functions: [text], variables: [(text, Action)], parameters: [text]}
Action      = "forward" | "both" | "derivation"
Monomials   = [([nat], Integer)]
Product     = [int]
Polynomial  = [(Product, Coefficient)]
Step        = (index, [int], Coefficient, Product)
Combination = {steps: [Step], multiplier: Coefficient}
Lemma       = {fact: Polynomial, reason: Combination}

LinearStatement = {ring: Ring, equations: [Polynomial], conclusion: Conclusion}
Conclusion = {"basis":        {form: Form, ranking: Ranking, elements: [Polynomial], cofactors: [Combination]?}}
           | {"elimination":  {kept: [index], ranking: Ranking, elements: [Polynomial]}}
           | {"normal_forms": {ranking: Ranking, vanishing: [Pattern], reductions: [Reduction]}}
           | {"masters":      {leaders: [Product], ranking: Ranking, vanishing: [Pattern]}}
           | {"strength":     {from: [nat], binomial: Coefficient, partition: [[index]]?}}
Form       = "groebner" | "janet" | "janet_like"
Ranking    = "orderly" | "elimination" | "lex" | {"blocks": [[index]]} | {"permuted": [index]}
Pattern    = (index, [(int, bool)])
Reduction  = {result: Expression, struck: Expression, cofactors: Combination?, expression: Expression}
Expression = [(Product, Coefficient, Coefficient)]
LinearProof = {basis: [index], pairs: [[Pair]], inputs: [Combination], lemmas: [Lemma],
               evidence: Evidence, assumptions: Assumptions?}
Pair        = {left: Step, below: [Step], right: Step?}
Evidence    = {"elements": [index]} | {"reductions": [Combination]} | {"count": {trees: [[Node]], ranking: Ranking}}
Node        = "out" | {"in": index} | {"split": (index, int)}
Assumptions = {nonzero: [Coefficient], products: [[short]]}

NonlinearStatement = {ring: Ring, system: System, finding: Finding}
System    = {equations: [Polynomial], inequations: [Polynomial]}
Finding   = {"decomposition":   Decomposition}
          | {"follows":         Polynomial}
          | {"does_not_follow": Polynomial}
          | {"consequences":    [Polynomial]}
          | {"basis":           {ranking: Ranking, elements: [Polynomial], monomials: "lex" | "deglex",
                                 reductions: [(Quotient, Quotient)]}}
Decomposition = {ranking: Ranking, disjoint: bool, strength: ("forward" | "both")?, components: [Component]}
Component = {shape: "chain" | "quasi_simple" | "simple", system: System, window: [(short, short)]?}
Quotient  = (Polynomial, Coefficient)
NonlinearProof = {"decomposition":  {cover: Tree, components: [ComponentProof]}}
               | {"derivation":     Tree}
               | {"counterexample": {proof: ComponentProof, ranking: Ranking, component: Component}}
               | {"basis":          {pairs: [(Summand, Summand, [Summand])], inputs: Tree, elements: Tree}}
Tree      = [Inference]
Inference = {"derive": (Polynomial, Identity)} | {"split": Polynomial} | {"absurd": Identity}
          | {"reach": (index, [index])}
Identity  = {units: [Unit], summands: [Summand], multiplier: Coefficient}
Unit      = (index, [int], short)
Summand   = (index, [int], Polynomial)
ComponentProof = {model: Model?, shape: [Tree], units: [Polynomial], nonzero: Tree, passive: Tree, converse: Tree}
Model     = {point: Point, closure: Tree, irreducible: [Point]}
Point     = (short, [short])

ConsistencyStatement = {pdes: System, ring: Ring, steps: [index], scheme: System, modified: (short, [[Quotient]])?,
                        assessments: [Assessment], decomposition: Decomposition?}
Assessment = {strong: bool?, accuracy: (short, [[[long]]])?}
ConsistencyProof = {cover: Tree, limits: [Limit], modified: [(Coefficient, [Summand])], components: [ComponentProof],
                    assessments: [(StrongProof?, Generic?)]}
Limit       = (short, Polynomial)
Generic     = ([Polynomial], Tree)
StrongProof = {"lift":    {extra: [(Polynomial, Limit)], generic: Generic, leaders: [index], relations: [Relator]}}
            | {"witness": {factors: [(Polynomial, Limit)], generic: Generic, derivation: Tree}}
Relator     = ([Summand], short, index)

Statement = {claims: [Relation], verdict: Verdict, equations: [Relation], sequences: [Sequence], parameters: [text]}
Relation  = {left: Expr, names: [text], range: Range, right: Expr}
Range     = [Affine?]
Sequence  = {name: text, start: long?, values: [(long, Expr)]}
Verdict   = "proved" | {"refuted": {claim: index, point: [long]}}
Affine    = (long, [long])
Expr      = {"integer": Integer} | {"parameter": index} | {"index": Affine} | {"term": (index, Affine)}
          | {"sum": [Expr]} | {"product": [(Expr, int)]} | {"power": (Expr, Affine)} | {"factorial": Affine}
          | {"binomial": (Affine, Affine)} | {"fold": ("sum" | "product", Expr, Affine, Affine)} | {"entry": index}
Proof     = {rules: [(Recursion, Recursion?)], sides: (Expr, Expr)?, lemmas: [Theorem], values: [(Expr, Expr)]}
Recursion = {from: long, lead: Expr, offset: long, formula: Expr, combination: [(index, Expr)]}
Theorem   = {cases: [Argument], facts: [(Expr, Sign)], range: Range}
Sign      = "zero" | "positive" | "nonnegative" | "nonzero" | "any"
Argument  = {"direct": [Deduction]}
          | {"induction": {step: Argument, bases: [Argument], index: index}}
          | {"order": (index, index, Argument, Argument)}
Deduction = {"instance": (index, [Affine])} | {"hypothesis": (index, nat)} | {"unfold": (Expr, Expr)}
          | {"peel": (Expr, Expr)} | {"rewrite": (Expr, Expr)} | {"derive": Expr} | {"root": (Expr, short)}
          | {"factor": (Expr, Expr)}
"""

WORDS = {
    "short": range(2**16),
    "nat": range(2**32),
    "index": range(2**64),
    "int": range(-(2**31), 2**31),
    "long": range(-(2**63), 2**63),
}

Shape = tuple[str, Any]


def parse_shape(tokens: list[str]) -> Shape:
    """Takes one type of the notation off the end of `tokens`, which are in reverse."""
    token = tokens.pop()
    shape: Shape = ("name", token)
    if token in "[({":
        keys: list[str] = []
        parts: list[Shape] = []
        while not parts or tokens.pop() == ",":
            if token == "{":
                keys.append(tokens.pop())
            parts.append(parse_shape(tokens))
        if token == "[":
            shape = ("list", parts[0])
        elif token == "(":
            shape = ("tuple", parts) if len(parts) > 1 else parts[0]
        elif keys[0].startswith('"'):
            shape = ("choice", {keys[0].strip('"'): parts[0]})
        else:
            shape = ("map", dict(zip(keys, parts, strict=True)))
    elif token.startswith('"'):
        shape = ("choice", {token.strip('"'): None})
    if tokens[-1:] == ["?"]:
        tokens.pop()
        return ("optional", shape)
    if tokens[-1:] == ["|"]:
        tokens.pop()
        return ("choice", shape[1] | parse_shape(tokens)[1])
    return shape


SHAPES = {
    name: parse_shape(re.findall(r'["\w]+|[^\s:]', body)[::-1])
    for name, body in re.findall(r"^(\w+) *=(.*(?:\n .*)*)", GRAMMAR, re.MULTILINE)
}


def conform(item: Data, shape: Shape) -> Data:
    """Checks the shape. Arrays become tuples, an alternative becomes (name, content), and an Integer an int."""
    kind, inner = shape
    if kind == "name":
        return conform_named(item, inner)
    if kind == "optional":
        return None if item is None else conform(item, inner)
    if kind == "map":
        require(isinstance(item, dict) and item.keys() == inner.keys(), f"expected the keys {', '.join(inner)}")
        return {key: conform(item[key], inner[key]) for key in inner}
    if kind == "choice":
        if isinstance(item, str) and item in inner and inner[item] is None:
            return (item, None)
        name = next(iter(item)) if isinstance(item, dict) and len(item) == 1 else None
        require(inner.get(name), f"expected one of {', '.join(inner)}")
        return (name, conform(item[name], inner[name]))
    require(isinstance(item, list), "expected an array")
    if kind == "list":
        return tuple([conform(part, inner) for part in item])
    return tuple([conform(part, part_shape) for part_shape, part in paired(inner, item, "items of an array")])


def conform_named(item: Data, name: str) -> Data:
    if name in SHAPES:
        return conform(item, SHAPES[name])
    if name == "Coefficient":
        return conform_named(item, "Monomials" if isinstance(item, list) else "Integer")
    if name == "Integer" and isinstance(item, bytes):
        number = int.from_bytes(item, signed=True)
        shortest = max(number, ~number).bit_length() // 8 + 1
        require(len(item) == shortest > 8, "an integer is not in its shortest form")
        return number
    if name in ("text", "bool"):
        require(type(item) is (str if name == "text" else bool), f"expected a {name}")
    else:
        require(type(item) is int and item in WORDS["long" if name == "Integer" else name], f"expected a {name}")
    return item


def check_names(names: Sequence[str]) -> None:
    for name in names:
        require(re.fullmatch("[A-Za-z][A-Za-z0-9_]{0,63}", name), "a name is no identifier")
        require(name not in ("diff", "sum", "product", "factorial", "binomial", "for"), f"the name {name} is reserved")
    require(len(set(names)) == len(names), "a name is used twice")


# ---------------------------------------------------------------------------------------------------------------------
# Polynomials over the integers, in symbols and terms alike. None is changed once it is made.
# ---------------------------------------------------------------------------------------------------------------------

SYMBOL = -1
Unknown = tuple[int, ...]  # (SYMBOL, number), or a term (function, *operator)
Monomial = tuple[tuple[Unknown, int], ...]  # ascending unknowns, with positive powers
Poly = dict[Monomial, int]  # no coefficient is 0
ONE: Poly = {(): 1}


def gather(parts: Iterable[tuple[Monomial, int]]) -> Poly:
    result: Poly = {}
    for monomial, number in parts:
        result[monomial] = result.get(monomial, 0) + number
    return {monomial: number for monomial, number in result.items() if number}


def constant(number: int) -> Poly:
    return {(): number} if number else {}


def symbol(number: int, exponent: int = 1) -> Poly:
    return {(((SYMBOL, number), exponent),): 1} if exponent else ONE


def total(polys: Iterable[Poly]) -> Poly:
    return gather(part for p in polys for part in p.items())


def scaled(p: Poly, factor: int) -> Poly:
    return gather((monomial, number * factor) for monomial, number in p.items())


def minus(p: Poly, q: Poly) -> Poly:
    return total([p, scaled(q, -1)])


def merge(a: Monomial, b: Monomial) -> Monomial:
    if not a or not b:
        return a or b
    powers = dict(a)
    for unknown, exponent in b:
        powers[unknown] = powers.get(unknown, 0) + exponent
    return tuple(sorted(powers.items()))


def times(p: Poly, q: Poly) -> Poly:
    return gather((merge(a, b), c * d) for a, c in p.items() for b, d in q.items())


def product(polys: Iterable[Poly]) -> Poly:
    result = ONE
    for p in polys:
        result = times(result, p)
    return result


def power(p: Poly, exponent: int) -> Poly:
    if exponent < 2:
        return p if exponent else ONE
    half = power(p, exponent // 2)
    return product([half, half, power(p, exponent % 2)])


def lowered(monomial: Monomial, unknown: Unknown) -> Monomial:
    """The monomial divided by one of its unknowns."""
    return tuple((u, k - (u == unknown)) for u, k in monomial if (u, k) != (unknown, 1))


def partial(p: Poly, unknown: Unknown) -> Poly:
    return gather((lowered(m, u), c * k) for m, c in p.items() for u, k in m if u == unknown)


def collect(p: Poly, chosen: Callable[[Unknown], bool]) -> dict[Monomial, Poly]:
    """Reads `p` as a polynomial in the chosen unknowns, with coefficients in the others."""
    result: dict[Monomial, Poly] = {}
    for monomial, number in p.items():
        outer = tuple(factor for factor in monomial if chosen(factor[0]))
        inner = tuple(factor for factor in monomial if not chosen(factor[0]))
        result.setdefault(outer, {})[inner] = number
    return result


def by_product(p: Poly) -> dict[Monomial, Poly]:
    return collect(p, lambda unknown: unknown[0] != SYMBOL)


def by_power(p: Poly, unknown: Unknown) -> dict[int, Poly]:
    return {m[0][1] if m else 0: c for m, c in collect(p, lambda u: u == unknown).items()}


def terms(p: Poly) -> set[Unknown]:
    return {unknown for monomial in p for unknown, _ in monomial if unknown[0] != SYMBOL}


def symbols(p: Poly) -> set[int]:
    return {unknown[1] for monomial in p for unknown, _ in monomial if unknown[0] == SYMBOL}


def read_coefficient(data: Data, count: int) -> Poly:
    """A coefficient in `count` symbols."""
    if isinstance(data, int):
        return constant(data)
    require(any(powers for powers, _ in data), "a constant is not written as an integer")
    require(ascending(powers for powers, _ in data), "the monomials of a coefficient do not ascend")
    for powers, number in data:
        require(number and len(powers) <= count and powers[-1:] != (0,), "a monomial is malformed")
        limit(max(powers, default=0) <= MAX_POWER, "the power of a symbol")
    return {tuple(((SYMBOL, i), k) for i, k in enumerate(powers) if k): number for powers, number in data}


def show_sum(parts: Iterable[tuple[int, list[str]]]) -> str:
    """Words a sum of integers times factors."""
    text = ""
    for number, factors in parts:
        digits = [str(abs(number))] if abs(number) != 1 or not factors else []
        text += (" - " if number < 0 else " + ") + "*".join(digits + factors)
    return ("-" if text.startswith(" -") else "") + text[3:] or "0"


def listed(title: str, lines: Iterable[str]) -> list[str]:
    return [f"{title}:", *([f"  {line}" for line in lines] or ["  (none)"])]


# ---------------------------------------------------------------------------------------------------------------------
# Rings and rankings
# ---------------------------------------------------------------------------------------------------------------------

Vector = tuple[int, ...]


def plus(a: Vector, b: Vector) -> Vector:
    return tuple(x + y for x, y in zip(a, b, strict=True))


def difference(a: Vector, b: Vector) -> Vector:
    return tuple(x - y for x, y in zip(a, b, strict=True))


def at_most(a: Vector, b: Vector) -> bool:
    return all(x <= y for x, y in zip(a, b, strict=True))


def moved(term: Unknown, operator: Vector) -> Unknown:
    return (term[0], *plus(term[1:], operator))


def slots(operator: Vector) -> Vector:
    return (*(max(k, 0) for k in operator), *(max(-k, 0) for k in operator))


class Ring:
    def __init__(self, data: Data) -> None:
        self.variables: list[str] = [name for name, _ in data["variables"]]
        self.actions: list[str] = [action for _, (action, _) in data["variables"]]
        self.symbols: list[str] = [*self.variables, *data["parameters"]]
        self.functions: list[str] = [*data["functions"], *data["given"]]
        self.unknowns = len(data["functions"])
        self.m = len(self.variables)
        check_names(self.symbols + self.functions)

    def along(self, variable: int, steps: int = 1) -> Vector:
        return tuple(steps if v == variable else 0 for v in range(self.m))

    def operator(self, exponents: Vector) -> Vector:
        for action, k in paired(self.actions, exponents, "exponents"):
            require(k >= 0 or action == "both", "a negative exponent of a variable that is not shifted both ways")
            limit(action != "derivation" or k <= MAX_POWER, "the order of a derivative")
        return exponents

    def coefficient(self, data: Data) -> Poly:
        return read_coefficient(data, len(self.symbols))

    def nonzero(self, data: Data) -> Poly:
        require(data != 0, "a coefficient, multiplier or denominator is zero")
        return self.coefficient(data)

    def product(self, data: Data) -> Monomial:
        width = self.m + 2
        require(len(data) % width == 0, "a product has the wrong length")
        factors = [(data[i : i + width - 1], data[i + width - 1]) for i in range(0, len(data), width)]
        for term, exponent in factors:
            pick(self.functions, term[0], "function")
            self.operator(term[1:])
            require(exponent > 0, "the power of a term is not positive")
            limit(exponent <= MAX_POWER, "the power of a term")
        require(ascending(term for term, _ in factors), "the terms of a product do not ascend")
        return tuple(factors)

    def polynomial(self, data: Data) -> Poly:
        require(ascending(w for w, _ in data), "the products of a polynomial do not ascend")
        return total(times(self.nonzero(c), {self.product(w): 1}) for w, c in data)

    def apply(self, operator: Vector, p: Poly) -> Poly:
        for variable, k in enumerate(self.operator(operator)):
            if self.actions[variable] == "derivation":
                for _ in range(k):
                    p = self.derivative(p, variable)
            elif k:
                p = self.shift(p, variable, k)
        return p

    def derivative(self, p: Poly, variable: int) -> Poly:
        step = self.along(variable)
        chain_rule = gather(
            (merge(lowered(m, u), ((moved(u, step), 1),)), c * k) for m, c in p.items() for u, k in m if u[0] != SYMBOL
        )
        return total([partial(p, (SYMBOL, variable)), chain_rule])

    def shift(self, p: Poly, variable: int, k: int) -> Poly:
        step = self.along(variable, k)
        p = {tuple((u if u[0] == SYMBOL else moved(u, step), e) for u, e in m): c for m, c in p.items()}
        if variable not in symbols(p):
            return p
        image = total([symbol(variable), constant(k)])
        return total(times(power(image, e), c) for e, c in by_power(p, (SYMBOL, variable)).items())

    def show_unknown(self, unknown: Unknown) -> str:
        if unknown[0] == SYMBOL:
            return self.symbols[unknown[1]]
        parts = list(zip(self.variables, self.actions, unknown[1:], strict=True))
        shifts = [f"{x}{k:+}" if k else x for x, action, k in parts if action != "derivation"]
        derivatives = [x for x, action, k in parts if action == "derivation" for _ in range(k)]
        text = self.functions[unknown[0]] + (f"({', '.join(shifts)})" if shifts else "")
        return f"diff({text}, {', '.join(derivatives)})" if derivatives else text

    def show(self, p: Poly) -> str:
        return show_sum(
            (p[m], [self.show_unknown(u) + (f"^{k}" if k > 1 else "") for u, k in m])
            for m in sorted(p, key=lambda m: m[::-1], reverse=True)
        )

    def describe(self) -> list[str]:
        groups = {
            "Variables": [f"{x} ({action})" for x, action in zip(self.variables, self.actions, strict=True)],
            "Unknown functions": self.functions[: self.unknowns],
            "Given functions": self.functions[self.unknowns :],
            "Generic parameters": self.symbols[self.m :],
        }
        return [f"{title}: {', '.join(names)}" for title, names in groups.items() if names]


def check_partition(blocks: Sequence[Vector], count: int) -> None:
    require(all(block and ascending(block) for block in blocks), "a block is empty or does not ascend")
    require(sorted(i for block in blocks for i in block) == list(range(count)), "the blocks are no partition")


class Ranking:
    def __init__(self, ring: Ring, data: Data) -> None:
        self.ring = ring
        self.kind, self.content = data
        self.blocks = [f if self.kind == "elimination" else 0 for f in range(ring.unknowns)]
        self.blocks += [ring.unknowns] * (len(ring.functions) - ring.unknowns)
        self.permutation = self.content if self.kind == "permuted" else range(2 * ring.m)
        require(sorted(self.permutation) == list(range(2 * ring.m)), "the slots are not permuted")
        if self.kind == "blocks":
            check_partition(self.content, ring.unknowns)
            for position, block in enumerate(self.content):
                for function in block:
                    self.blocks[function] = position

    def slot_key(self, function: int, exponents: Vector) -> Vector:
        """Greater monomials have greater keys."""
        if self.kind != "lex" or function >= self.ring.unknowns:
            exponents = (sum(exponents), *(-exponents[i] for i in reversed(self.permutation)))
        return (-self.blocks[function], *exponents, -function)

    def key(self, term: Unknown) -> Vector:
        return self.slot_key(term[0], slots(term[1:]))

    def require_degree_compatible(self) -> None:
        require(self.kind != "lex" and not any(self.blocks), "the ranking is not degree-compatible")

    def describe(self) -> str:
        if self.kind == "blocks":
            return f"Ranking: blocks {[[self.ring.functions[f] for f in block] for block in self.content]}"
        return f"Ranking: {self.kind}" + (f" {list(self.content)}" if self.kind == "permuted" else "")


# ---------------------------------------------------------------------------------------------------------------------
# Counting
# ---------------------------------------------------------------------------------------------------------------------

FAR = 2**80  # Stands for infinity: no exponent in a file has more than 32 bits.
Box = tuple[tuple[int, int], ...]  # for each coordinate its least and greatest value


def cone(point: Vector) -> Box:
    return tuple((k if k > 0 else -FAR, k if k < 0 else FAR) for k in point)


def inside(point: Vector, box: Box) -> bool:
    return all(low <= k <= high for k, (low, high) in zip(point, box, strict=True))


def uncovered(tree: Data, lattice: Box, function: int, cones: Sequence[tuple[int, Box]]) -> list[Box]:
    """Disjoint boxes that hold exactly the points in no cone of the function."""
    pending, outside = [lattice], []
    for kind, content in tree:
        require(pending, "a tree goes on after its last box")
        box = pending.pop()
        if kind == "split":
            c, t = content
            low, high = pick(box, c, "coordinate")
            require(low < t <= high, "a part of a split is empty")
            pending += [(*box[:c], part, *box[c + 1 :]) for part in ((t, high), (low, t - 1))]
        elif kind == "in":
            owner, other = pick(cones, content, "cone")
            require(owner == function, "the cone is of another function")
            require(all(inside(end, other) for end in zip(*box, strict=True)), "the cone does not contain the box")
        else:
            for owner, other in cones:
                apart = any(b < c or d < a for (a, b), (c, d) in zip(box, other, strict=True))
                require(owner != function or apart, "a cone meets a box that is said to be out")
            outside.append(box)
    require(not pending, "a tree ends before its last box")
    return outside


def series(box: Box, block_of: Sequence[int]) -> Poly:
    """The numerator of the box's series, over one factor 1 - t for each coordinate."""

    def half(j: int, low: int, high: int) -> Poly:
        return {} if low > high else minus(symbol(j, low), {} if high == FAR else symbol(j, high + 1))

    return product(
        total([half(j, max(low, 0), high), half(j, max(-high, 1), -low)])
        for j, (low, high) in zip(block_of, box, strict=True)
    )


def binomial_form(numerator: Poly, sizes: Sequence[int]) -> tuple[Poly, Vector]:
    """The form, in which power i of symbol j stands for binomial(r_j + i, i), and its start."""

    def replaced(j: int, k: int) -> Poly:
        return total(scaled(symbol(j, sizes[j] - 1 - e), (-1) ** e * math.comb(k, e)) for e in range(sizes[j]))

    rows = [([dict(m).get((SYMBOL, j), 0) for j in range(len(sizes))], c) for m, c in numerator.items()]
    form = total(scaled(product(replaced(j, k) for j, k in enumerate(powers)), c) for powers, c in rows)
    return form, tuple(max([0, *(powers[j] + 1 - d for powers, _ in rows)]) for j, d in enumerate(sizes))


def show_form(form: Poly, bounds: Sequence[str]) -> str:
    return show_sum(
        (form[m], [f"binomial({bounds[u[1]]} + {i}, {i})" for u, i in m]) for m in sorted(form, reverse=True)
    )


# ---------------------------------------------------------------------------------------------------------------------
# Linear systems. A linear product is given by its term, or by UNIT if it is 1.
# ---------------------------------------------------------------------------------------------------------------------

UNIT: Unknown = ()
Fractions = dict[Unknown, tuple[Poly, Poly]]  # a numerator and a denominator for each product


def linear_term(w: Monomial) -> Unknown:
    require(sum(k for _, k in w) <= 1, "a product is not linear")
    return w[0][0] if w else UNIT


def linear_parts(p: Poly) -> dict[Unknown, Poly]:
    return {linear_term(w): c for w, c in by_product(p).items()}


def divides(a: Unknown, b: Unknown) -> bool:
    return a == UNIT or (a[:1] == b[:1] and at_most(slots(a[1:]), slots(b[1:])))


def lcm(a: Vector, b: Vector) -> Vector:
    return tuple(max(x, y) for x, y in zip(a, b, strict=True))


@dataclass
class Order:
    """A ranking; or, if there are blocks, the graded order that starts with block `first`."""

    ranking: Ranking
    blocks: Sequence[Vector] = ()
    first: int = 0

    def degrees(self, exponents: Vector) -> Vector:
        m = self.ranking.ring.m
        return tuple(sum(exponents[v] + exponents[m + v] for v in block) for block in self.blocks)

    def key(self, function: int, corner: Vector) -> Vector:
        exponents = corner[: 2 * self.ranking.ring.m]
        return self.degrees(exponents)[self.first : self.first + 1] + self.ranking.slot_key(function, exponents)

    def term_key(self, term: Unknown) -> Vector:
        return () if term == UNIT else self.key(term[0], slots(term[1:]))

    def leader(self, p: Poly) -> Unknown:
        require(p, "an element is zero")
        return max(linear_parts(p), key=self.term_key)

    def shortfalls(self, p: Poly) -> Vector:
        highest = tuple(map(max, zip(*(self.degrees(slots(term[1:])) for term in terms(p)), strict=True)))
        return difference(highest, self.degrees(slots(self.leader(p)[1:])))

    def reach(self, corner: Vector) -> Vector:
        return plus(self.degrees(corner), corner[2 * self.ranking.ring.m :])


def sum_of_steps(ring: Ring, steps: Data, premises: Sequence[Poly]) -> Poly:
    require(not any(w for _, _, _, w in steps), "a step multiplies by a term")
    return total(times(ring.nonzero(c), ring.apply(op, pick(premises, i, "premise"))) for i, op, c, _ in steps)


class Completeness:
    """The test under one order. Entries are numbered by position in the basis, and the inverse of v is -1 - v."""

    def __init__(self, order: Order, basis: Sequence[Poly]) -> None:
        self.order, self.basis, self.ring = order, basis, order.ranking.ring
        self.padding = (0,) * len(order.blocks)
        self.leaders = [order.leader(p) for p in basis]
        self.corners = {
            -1 - v: self.ring.along(v) * 2 + self.padding for v in range(self.ring.m) if self.ring.actions[v] == "both"
        }
        self.corners |= {i: slots(self.leaders[i][1:]) + order.shortfalls(p) for i, p in enumerate(basis)}

    def check(self, pairs: Data) -> None:
        lifted = set()
        for number, pair in enumerate(pairs):
            with place(f"pair {number}"):
                lifted.add(self.lift(pair))
        for function in {leader[0] for leader in self.leaders}:
            entries = [e for e in self.corners if e < 0 or self.leaders[e][0] == function]
            for position, e in enumerate(entries):
                lcms = {lcm(self.corners[e], self.corners[o]): o for o in entries[:position]}
                for top, o in lcms.items():
                    if not any(other != top and at_most(other, top) for other in lcms):
                        require(o in self.linked(e, top, entries, lifted), f"entries {o} and {e} are not linked")

    def corner(self, step: Data) -> tuple[int, Vector]:
        return self.leaders[step[0]][0], plus(self.corners[step[0]], slots(step[1]) + self.padding)

    def lift(self, pair: Data) -> frozenset[int]:
        left, right, m = pair["left"], pair["right"], self.ring.m
        steps = [left, *([right] if right else []), *pair["below"]]
        require(not sum_of_steps(self.ring, steps, self.basis), "its steps do not sum to zero")
        function, corner = self.corner(left)
        if right:
            partner = right[0]
            other_function, other_corner = self.corner(right)
            require(partner != left[0] and other_function == function, "its elements are no pair")
            require(other_corner[: 2 * m] == corner[: 2 * m], "its two corners differ")
        else:
            inverses = [-1 - v for v in range(m) if corner[v] and corner[m + v]]
            require(inverses, "it has no partner")
            partner = inverses[0]
        top = lcm(self.corners[left[0]], self.corners[partner])
        require(corner[: 2 * m] == top[: 2 * m], "its corner is not the lcm")
        for lower_function, lower in map(self.corner, pair["below"]):
            require(self.order.key(lower_function, lower) < self.order.key(function, top), "a step is not below")
            require(at_most(self.order.reach(lower), self.order.reach(top)), "a step reaches too far")
        return frozenset((left[0], partner))

    def linked(self, start: int, top: Vector, entries: list[int], lifted: set[frozenset[int]]) -> list[int]:
        def neighbours(a: int, b: int) -> bool:
            x, y = self.corners[a], self.corners[b]
            coprime = lcm(x, y) == plus(x, y)
            return frozenset((a, b)) in lifted or lcm(x, y) != top or (min(a, b) < 0 and coprime)

        dividing = [e for e in entries if at_most(self.corners[e], top)]
        found = [start]
        for a in found:
            found += [b for b in dividing if b not in found and neighbours(a, b)]
        return found


class LinearSystem:
    """A linear statement with its proof. Making one checks the Groebner basis; `conclude` checks the rest."""

    def __init__(self, statement: Data, proof: Data) -> None:
        self.ring = ring = Ring(statement["ring"])
        self.kind, self.claim = statement["conclusion"]
        evidence_kind, self.evidence = proof["evidence"]
        expected = {"basis": "elements", "elimination": "elements", "normal_forms": "reductions"}
        require(evidence_kind == expected.get(self.kind, "count"), "the evidence is of another kind")
        self.ranking = Ranking(ring, (self.evidence if self.kind == "strength" else self.claim)["ranking"])
        partition = self.claim.get("partition")
        if partition is not None:
            require(partition, "the partition has no block")
            check_partition(partition, ring.m)
        self.blocks: Sequence[Vector] = partition or [tuple(range(ring.m))]
        graded = self.blocks if len(self.blocks) > 1 else ()
        self.orders = [Order(self.ranking, graded, j) for j in range(len(self.blocks))]
        self.assumptions = proof["assumptions"]
        self.pivots: list[Poly] = []

        self.equations = [ring.polynomial(p) for p in statement["equations"]]
        for p in self.equations:
            linear_parts(p)
        self.facts = list(self.equations)
        for number, lemma in enumerate(proof["lemmas"]):
            with place(f"lemma {number}"):
                fact = ring.polynomial(lemma["fact"])
                self.shows(lemma["reason"], self.facts, fact)
                self.facts.append(fact)
        self.basis = [pick(self.facts, i, "fact") for i in proof["basis"]]
        self.leaders = [self.orders[0].leader(p) for p in self.basis]
        self.pivots += [linear_parts(p)[order.leader(p)] for order in self.orders for p in self.basis]
        self.inconsistent = UNIT in self.leaders
        if self.inconsistent:
            require(len(self.basis) == 1 and not proof["inputs"] and not proof["pairs"], "more is shown than 1 = 0")
            return
        for number, (equation, combination) in enumerate(paired(self.equations, proof["inputs"], "inputs")):
            with place(f"input {number}"):
                self.shows(combination, self.basis, equation)
        for order, pairs in paired(self.orders, proof["pairs"], "lists of pairs"):
            Completeness(order, self.basis).check(pairs)
            self.pivots += [ring.coefficient(pair["left"][2]) for pair in pairs]

    def shows(self, combination: Data, premises: Sequence[Poly], p: Poly, denominator: Poly = ONE) -> None:
        """The kernel rule, for p / denominator."""
        multiplier = self.ring.nonzero(combination["multiplier"])
        steps = sum_of_steps(self.ring, combination["steps"], premises)
        require(times(multiplier, p) == times(denominator, steps), "the combination does not show it")
        self.pivots.append(multiplier)

    def reducible(self, term: Unknown) -> bool:
        return any(divides(leader, term) for leader in self.leaders)

    def conclude(self) -> list[str]:
        check = {
            "basis": self.check_basis,
            "elimination": self.check_elimination,
            "normal_forms": self.check_normal_forms,
            "masters": self.check_masters,
            "strength": self.check_strength,
        }[self.kind]
        lines = self.ring.describe() + listed("Linear equations", (f"{self.ring.show(p)} = 0" for p in self.equations))
        if self.kind != "strength":
            lines.append(self.ranking.describe())
        if self.inconsistent:
            lines.append("The equations imply 1 = 0, so everything counts as zero.")
        lines += check()
        return lines + self.check_assumptions()

    def stated_elements(self, minimal: bool, owed: Iterable[Unknown]) -> tuple[list[Poly], list[Unknown]]:
        elements = [self.ring.polynomial(p) for p in self.claim["elements"]]
        for p, i in paired(elements, self.evidence, "facts for the stated elements"):
            require(p == pick(self.facts, i, "fact"), "a stated element is not its fact")
        leaders = [self.orders[0].leader(p) for p in elements]
        require(ascending(map(self.orders[0].term_key, leaders)), "the stated leaders do not ascend")
        for p, leader in zip(elements, leaders, strict=True):
            parts = linear_parts(p)
            require(not any(self.reducible(term) for term in parts if term != leader), "a tail is reducible")
            require(not minimal or sum(divides(a, leader) for a in leaders) == 1, "a stated leader divides another")
            self.pivots.append(parts[leader])
        require(all(any(divides(a, b) for a in leaders) for b in owed), "an element is missing")
        return elements, leaders

    def check_basis(self) -> list[str]:
        form = self.claim["form"][0]
        minimal = form == "groebner" or self.inconsistent
        elements, leaders = self.stated_elements(minimal, self.leaders)
        if not minimal:
            self.check_janet(leaders, form == "janet_like")
        if self.claim["cofactors"] is not None:
            for p, combination in paired(elements, self.claim["cofactors"], "cofactors"):
                self.shows(combination, self.equations, p)
        return listed(f"The minimal {form} basis, with reduced tails", map(self.ring.show, elements))

    def check_janet(self, leaders: list[Unknown], like: bool) -> None:
        # Exponent v of a term is at position v, from 1, so that the peers share the positions before it.
        def high(k: int, others: list[int]) -> int:
            greater = [n for n in others if n > k]
            return k if k < 0 else FAR if not greater else min(greater) - 1 if like else k

        def interval(leader: Unknown, v: int) -> tuple[int, int]:
            peers = [other[v] for other in leaders if other[:v] == leader[:v]]
            return -high(-leader[v], [-n for n in peers]), high(leader[v], peers)

        def put(term: Unknown, v: int, k: int) -> Unknown:
            return (*term[:v], k, *term[v + 1 :])

        cones = [((t[0], t[0]), *(interval(t, v) for v in range(1, len(t)))) for t in leaders]
        for leader, box in zip(leaders, cones, strict=True):
            for v in range(1, len(leader)):
                k = leader[v]
                for end, side in zip(box[v], (-1, 1), strict=True):
                    if k * side >= 0 and abs(end) != FAR:
                        beyond = put(leader, v, end + side)
                        require(any(inside(beyond, other) for other in cones), "a prolongation lies in no cone")
                    if k * side > 0 and (like or abs(end) == FAR):
                        level = [put(t, v, k - side) for t in leaders if t[: v + 1] == leader[: v + 1]]
                        require(not all(map(self.reducible, level)), "the basis is not minimal")

    def check_elimination(self) -> list[str]:
        ring, kept, blocks = self.ring, self.claim["kept"], self.ranking.blocks
        require(ascending([*kept, ring.unknowns]), "the kept functions are not ascending unknown ones")
        stay = [*kept, *range(ring.unknowns, len(ring.functions))]
        leave = set(range(ring.unknowns)) - set(kept)
        require(all(blocks[f] < blocks[g] for f in leave for g in stay), "the ranking does not eliminate")
        elements, leaders = self.stated_elements(True, [t for t in self.leaders if t == UNIT or t[0] in stay])
        require(all(t == UNIT or t[0] in stay for t in leaders), "an element holds an eliminated function")
        names = ", ".join(ring.functions[f] for f in stay)
        return listed(f"The reduced basis of all consequences in ({names}) alone", map(ring.show, elements))

    def patterns(self) -> list[tuple[int, Box]]:
        for function, exponents in self.claim["vanishing"]:
            pick(self.ring.functions, function, "function")
            self.ring.operator(tuple(k for k, _ in exponents))
        return [(f, tuple((k, FAR if flag else k) for k, flag in ks)) for f, ks in self.claim["vanishing"]]

    def show_boxes(self, boxes: Iterable[tuple[int, Box]]) -> list[str]:
        def end(k: int) -> str:
            return "" if abs(k) == FAR else str(k)

        return [
            f"{self.ring.functions[f]} with the exponents ({', '.join(f'{end(a)}..{end(b)}' for a, b in box)})"
            for f, box in boxes
        ]

    def expression(self, data: Data) -> Fractions:
        ring = self.ring
        require(ascending(w for w, _, _ in data), "the products of an expression do not ascend")
        fractions = {linear_term(ring.product(w)): (ring.nonzero(n), ring.nonzero(d)) for w, n, d in data}
        self.pivots += [d for _, d in fractions.values()]
        return fractions

    def show_expression(self, fractions: Fractions) -> str:
        ring = self.ring
        return show_sum(
            (1, [f"({ring.show(n)})/({ring.show(d)})", *([ring.show_unknown(term)] if term else [])])
            for term, (n, d) in fractions.items()
        )

    def shows_fractions(self, combination: Data, premises: Sequence[Poly], sides: Sequence[Fractions]) -> None:
        """The kernel rule for the first of `sides` minus the others, product by product."""
        multiplier = self.ring.nonzero(combination["multiplier"])
        steps = linear_parts(sum_of_steps(self.ring, combination["steps"], premises))
        for term in set(steps).union(*sides):
            numerator, denominator = sides[0].get(term, ({}, ONE))
            for n, d in (side[term] for side in sides[1:] if term in side):
                numerator, denominator = minus(times(numerator, d), times(n, denominator)), times(denominator, d)
            same = times(multiplier, numerator) == times(steps.get(term, {}), denominator)
            require(same, "the combination does not show the reduction")
        self.pivots.append(multiplier)

    def check_normal_forms(self) -> list[str]:
        patterns, reductions = self.patterns(), self.claim["reductions"]
        require(reductions, "there is no reduction")
        require(len(self.evidence) == (0 if self.inconsistent else len(reductions)), "the evidence is miscounted")

        def matches(term: Unknown) -> bool:
            return any(term[:1] == (f,) and inside(term[1:], box) for f, box in patterns)

        lines = []
        for number, reduction in enumerate(reductions):
            with place(f"reduction {number}"):
                sides = [self.expression(reduction[key]) for key in ("expression", "result", "struck")]
                _, result, struck = sides
                require(not any(map(self.reducible, [*result, *struck])), "the normal form is reducible")
                require(all(map(matches, struck)) and not any(map(matches, result)), "the wrong terms are struck")
                if not self.inconsistent:
                    self.shows_fractions(self.evidence[number], self.facts, sides)
                if reduction["cofactors"] is not None:
                    self.shows_fractions(reduction["cofactors"], self.equations, sides)
            texts = [self.show_expression(side) for side in sides]
            lines += listed(f"The normal form of {texts[0]}", [texts[1]])
            lines += listed("plus the struck part", [texts[2]]) if struck else []
        return (listed("Struck terms", self.show_boxes(patterns)) if patterns else []) + lines

    def count(self, cones: Sequence[tuple[int, Box]], slacks: int) -> list[tuple[int, Box]]:
        lattice = (*((-FAR if action == "both" else 0, FAR) for action in self.ring.actions), *[(0, FAR)] * slacks)
        functions = range(0 if self.inconsistent else self.ring.unknowns)
        trees = paired(functions, self.evidence["trees"], "trees")
        return [(f, box) for f, tree in trees for box in uncovered(tree, lattice, f, cones)]

    def check_masters(self) -> list[str]:
        require(self.evidence["ranking"] == self.claim["ranking"], "the evidence has another ranking")
        stated = [linear_term(self.ring.product(w)) for w in self.claim["leaders"]]
        require(stated == self.leaders, "the stated leaders are not those of the basis")
        patterns = self.patterns()
        masters = self.count([(t[0], cone(t[1:])) for t in self.leaders if t != UNIT] + patterns, 0)
        lines = listed("The leaders of a Groebner basis", (self.ring.show_unknown(t) if t else "1" for t in stated))
        lines += listed("Struck terms", self.show_boxes(patterns)) if patterns else []
        title = "The masters: terms of unknown functions that no leader divides and that are not struck"
        return lines + listed(title, self.show_boxes(masters))

    def check_strength(self) -> list[str]:
        ring, order, count = self.ring, self.orders[0], len(self.blocks)
        require(ring.unknowns == len(ring.functions), "a strength has given functions")
        self.ranking.require_degree_compatible()
        cones = [
            (t[0], cone(t[1:] + (order.shortfalls(p) or (0,))))
            for t, p in zip(self.leaders, self.basis, strict=True)
            if t != UNIT
        ]
        block_of = [j for v in range(ring.m) for j in range(count) if v in self.blocks[j]] + list(range(count))
        numerator = total(series(box, block_of) for _, box in self.count(cones, count))
        form, start = binomial_form(numerator, [len(block) + 1 for block in self.blocks])
        require(read_coefficient(self.claim["binomial"], count) == form, "the binomial form is not the count")
        require(self.claim["from"] == start, "the start is wrong")
        bounds = [f"_r{j + 1}" for j in range(count)]
        ranges = [
            f"at most {r} in ({', '.join(ring.variables[v] for v in block)}), for {r} >= {least}"
            for r, block, least in zip(bounds, self.blocks, start, strict=True)
        ]
        return listed(f"The number of free values among terms of order {'; '.join(ranges)}", [show_form(form, bounds)])

    def check_assumptions(self) -> list[str]:
        if self.assumptions is None:
            return []
        ring = self.ring
        factors = [ring.nonzero(c) for c in self.assumptions["nonzero"]]
        require(all(i >= ring.m for p in factors for i in symbols(p)), "an assumption holds a variable")
        allowed = [ONE] + [
            product(power(p, k) for p, k in paired(factors, powers, "powers in a product of assumptions"))
            for powers in self.assumptions["products"]
        ]

        def is_multiple(p: Poly, q: Poly) -> bool:
            return p.keys() == q.keys() and scaled(p, q[min(q)]) == scaled(q, p[min(p)])

        for pivot in self.pivots:
            coefficients = collect(pivot, lambda unknown: unknown[1] < ring.m).values()
            require(any(is_multiple(c, q) for c in coefficients for q in allowed), "the assumptions miss a pivot")
        if len(ring.symbols) == ring.m:
            return []
        return listed("Conditions under which the parameters may be special", (f"{ring.show(p)} != 0" for p in factors))


def check_linear(statement: Data, proof: Data) -> list[str]:
    return LinearSystem(statement, proof).conclude()


def check_comparison(statements: Data, proofs: Data) -> list[str]:
    require(statements, "nothing is compared")
    lines, sizes = [], []
    for number, (statement, proof) in enumerate(paired(statements, proofs, "proofs"), 1):
        with place(f"system {number}"):
            kind, claim = statement["conclusion"]
            require(kind == "strength" and claim["partition"] is None, "it is no strength without a partition")
            lines += listed(f"System {number}", check_linear(statement, proof))
            sizes.append(by_power(read_coefficient(claim["binomial"], 1), (SYMBOL, 0)))
    degrees = sorted({i for size in sizes for i in size}, reverse=True)
    keys = [[size[i][()] if i in size else 0 for i in degrees] for size in sizes]
    return [*lines, f"Their ranks, 1 for the fewest free values: {[1 + sum(o < key for o in keys) for key in keys]}"]


# ---------------------------------------------------------------------------------------------------------------------
# Nonlinear systems
# ---------------------------------------------------------------------------------------------------------------------

Condition = tuple[Poly, bool]  # p = 0 if the flag is set, else p != 0
ABSURD: list[Condition] = [(ONE, True)]
Citation = Callable[[int, Vector, Poly], None]  # sees a fact's number, the operator and the image, and may refuse


def zero(polys: Iterable[Poly]) -> list[Condition]:
    return [(p, True) for p in polys]


def nonzero(polys: Iterable[Poly]) -> list[Condition]:
    return [(p, False) for p in polys]


def read_system(ring: Ring, data: Data) -> list[Condition]:
    return zero(map(ring.polynomial, data["equations"])) + nonzero(map(ring.polynomial, data["inequations"]))


def show_conditions(ring: Ring, conditions: Iterable[Condition]) -> list[str]:
    return [ring.show(p) + (" = 0" if is_zero else " != 0") for p, is_zero in conditions]


def is_differential(ring: Ring) -> bool:
    return all(action == "derivation" for action in ring.actions)


def any_operator(_fact: int, _operator: Vector, _image: Poly) -> None:
    """The field rules restrict nothing."""


def no_operator(_fact: int, operator: Vector, _image: Poly) -> None:
    require(not any(operator), "an operator is used under the algebra rules")


@dataclass
class Split:
    polynomial: Poly
    facts_before: int
    is_zero: bool = True  # the side that is being checked
    sides_reached: set[bool] = field(default_factory=set)


def check_identity(ring: Ring, identity: Data, facts: Sequence[Condition], p: Poly, cite: Citation) -> None:
    def image(i: int, operator: Vector, is_zero: bool) -> Poly:
        fact, fact_is_zero = pick(facts, i, "fact")
        require(fact_is_zero == is_zero, f"fact {i} is no {'equation' if is_zero else 'inequation'}")
        require(is_zero or not is_differential(ring) or not any(operator), "an inequation is differentiated")
        result = ring.apply(operator, fact)
        cite(i, operator, result)
        return result

    units = [power(image(i, operator, False), k) for i, operator, k in identity["units"]]
    right = total(times(ring.polynomial(q), image(i, operator, True)) for i, operator, q in identity["summands"])
    require(product([ring.nonzero(identity["multiplier"]), *units, p]) == right, "the identity does not hold")


def check_tree(
    ring: Ring, tree: Data, hypotheses: list[Condition], goals: list[list[Condition]], cite: Citation, splits: bool
) -> list[tuple[int, list[Condition]]]:
    """For each `reach`: its goal, and its side of each split that has a `reach` on both sides."""
    facts = list(hypotheses)
    path: list[Split] = []
    reaches = []
    ended = False
    for number, (kind, content) in enumerate(tree):
        with place(f"inference {number}"):
            require(not ended, "the last branch has ended")
            if kind == "derive":
                p = ring.polynomial(content[0])
                check_identity(ring, content[1], facts, p, cite)
                facts.append((p, True))
                continue
            if kind == "split":
                require(splits, "a split under the ideal rules")
                path.append(Split(ring.polynomial(content), len(facts)))
                facts.append((path[-1].polynomial, True))
                continue
            if kind == "absurd":
                check_identity(ring, content, facts, ONE, cite)
            else:
                goal, positions = content
                require([pick(facts, i, "fact") for i in positions] == pick(goals, goal, "goal"), "it is not the goal")
                reaches.append((goal, [(split, split.is_zero) for split in path]))
                for split in path:
                    split.sides_reached.add(split.is_zero)
            while path and not path[-1].is_zero:
                path.pop()
            ended = not path
            if path:
                path[-1].is_zero = False
                facts[path[-1].facts_before :] = [(path[-1].polynomial, False)]
    require(ended, "a branch does not end")
    return [(goal, [(s.polynomial, side) for s, side in way if len(s.sides_reached) == 2]) for goal, way in reaches]


def implies(
    ring: Ring, tree: Data, given: list[Condition], goal: list[Condition], cite: Citation, splits: bool = True
) -> None:
    check_tree(ring, tree, given, [goal], cite, splits)


class Component:
    """A triangular system. Making one checks only its form; `check` does the rest."""

    def __init__(self, ranking: Ranking, data: Data) -> None:
        self.ring, self.ranking = ranking.ring, ranking
        self.shape, self.window = data["shape"][0], data["window"]
        self.conditions = read_system(self.ring, data["system"])
        require(all(terms(p) for p, _ in self.conditions), "a condition holds no term")
        self.equations = [p for p, is_zero in self.conditions if is_zero]
        self.inequations = [p for p, is_zero in self.conditions if not is_zero]
        self.leaders = [self.leader(p) for p in self.equations]
        require(ascending(map(ranking.key, self.leaders)), "the leaders of the equations do not ascend")
        keys = [ranking.key(self.leader(p)) for p in self.inequations]
        require(keys == sorted(keys), "the leaders of the inequations descend")
        self.reaches = [tuple(self.reach(t, v) for v in range(1, len(t))) for t in self.leaders]
        self.solvable = self.window is not None or (is_differential(self.ring) and self.shape != "chain")

    def leader(self, p: Poly) -> Unknown:
        return max(terms(p), key=self.ranking.key)

    def degree(self, p: Poly) -> int:
        return max(by_power(p, self.leader(p)))

    def initial(self, p: Poly) -> Poly:
        return by_power(p, self.leader(p))[self.degree(p)]

    def separant(self, p: Poly) -> Poly:
        return partial(p, self.leader(p))

    def reach(self, leader: Unknown, v: int) -> int:
        return min(
            (t[v] - leader[v] - 1 for t in self.leaders if t[:v] == leader[:v] and t[v] > leader[v]), default=FAR
        )

    def multiplicative(self, equation: int, operator: Vector) -> bool:
        return all(0 <= k <= reach for k, reach in zip(operator, self.reaches[equation], strict=True))

    def prolongation_to(self, term: Unknown) -> tuple[int, Vector] | None:
        """The equation in whose cone the term lies, and the operator that takes its leader there."""
        for i, leader in enumerate(self.leaders):
            operator = difference(term[1:], leader[1:])
            if leader[0] == term[0] and self.multiplicative(i, operator):
                return i, operator
        return None

    def check(self, proof: Data, implied: list[Condition]) -> list[Condition]:
        """Returns the premises and then the inequations, which all hold on the component."""
        ring = self.ring
        units = nonzero(map(ring.polynomial, proof["units"]))
        premises = zero(self.equations) + units
        with place("nonzero"):
            implies(ring, proof["nonzero"], self.conditions, units, no_operator)
        with place("passive"):
            leaving = [
                (i, ring.along(v, d + 1)) for i, ds in enumerate(self.reaches) for v, d in enumerate(ds) if d != FAR
            ]
            for i, operator in leaving:
                require(self.prolongation_to(moved(self.leaders[i], operator)), "a prolongation lies in no cone")
            self.reduces(proof["passive"], premises, leaving, any_operator)
        with place("shape"):
            if self.shape != "chain":
                self.check_reduced()
            for hypotheses, tree in paired(list(self.degenerate_cases()), proof["shape"], "trees"):
                implies(ring, tree, hypotheses, ABSURD, no_operator)
        require((proof["model"] is None) == (self.window is None), "a window and a model come together")
        if self.window is not None:
            with place("model"):
                Window(self).check(proof["model"], premises)
        hypotheses = premises + nonzero(self.inequations)
        with place("converse"):
            implies(ring, proof["converse"], hypotheses, implied, any_operator)
        return hypotheses

    def reduces(self, tree: Data, premises: list[Condition], owed: list[tuple[int, Vector]], also: Citation) -> None:
        def cite(fact: int, operator: Vector, image: Poly) -> None:
            if fact < len(self.equations):
                require(self.multiplicative(fact, operator), "an operator is not multiplicative")
            if fact < len(premises):
                also(fact, operator, image)
            else:
                require(not any(operator), "a derived fact is prolonged")

        images = [self.ring.apply(operator, self.equations[i]) for i, operator in owed]
        derived = [self.ring.polynomial(content[0]) for kind, content in tree if kind == "derive"]
        require(all(p in derived for p in images), "a prolongation is not derived")
        implies(self.ring, tree, premises, zero(images), cite, splits=False)

    def check_reduced(self) -> None:
        require(all(d in (0, FAR) for ds in self.reaches for d in ds), "the leaders are not Janet complete")
        for p in self.inequations:
            require(self.leader(p) not in self.leaders, "an inequation has the leader of an equation")
            for term in terms(p):
                if found := self.prolongation_to(term):
                    i, operator = found
                    require(max(by_power(p, term)) < self.degree(self.equations[i]), "an inequation is not reduced")
                    require(not is_differential(self.ring) or not any(operator), "an inequation is not reduced")

    def degenerate_cases(self) -> Iterator[list[Condition]]:
        ranks = [self.ranking.key(self.leader(p)) for p, _ in self.conditions]
        simple = self.shape == "simple"
        for i, (h, is_equation) in enumerate(self.conditions):
            if self.shape == "chain" and not is_equation:
                continue
            lower = [condition for condition, rank in zip(self.conditions, ranks, strict=True) if rank < ranks[i]]
            yield lower + zero([self.initial(h)])
            if self.degree(h) > 1 and (simple or (is_equation and is_differential(self.ring))):
                yield lower + zero([h, self.separant(h)])
            for j in range(i):
                if simple and ranks[j] == ranks[i]:
                    yield lower + zero([self.conditions[j][0], h])

    def strength(self, both: bool) -> str:
        ring = self.ring
        self.ranking.require_degree_compatible()
        require(not both or ring.actions == ["forward"], "a count both ways needs one variable, which is shifted")
        require(self.solvable, "a component that is counted is not shown to be solvable")
        require(not any(least for least, _ in self.window or ()), "the window of a count does not start at 0")
        cones = [
            (*((k, FAR if d == FAR else k + d) for k, d in zip(leader[1:], ds, strict=True)), (0, FAR))
            for leader, ds in zip(self.leaders, self.reaches, strict=True)
        ]
        numerator = minus(constant(len(ring.functions)), total(series(box, [0] * len(box)) for box in cones))
        form, (start,) = binomial_form(numerator, [ring.m + 1])
        if both:
            return f"Free values among the shifts from -_r to _r, for 2*_r >= {start}: {show_form(form, ['2*_r'])}"
        return f"Free values among the terms of order at most _r, for _r >= {start}: {show_form(form, ['_r'])}"

    def describe(self, title: str) -> list[str]:
        properties = [self.shape, *(["solvable"] if self.solvable else [])]
        if self.window is not None:
            properties.append(f"irreducible in the window {list(self.window)}")
        return listed(f"{title} ({', '.join(properties)})", show_conditions(self.ring, self.conditions))


class Point:
    """Residues modulo a prime, for the symbols and the terms of a window."""

    def __init__(self, data: Data, unknowns: Sequence[Unknown]) -> None:
        self.p: int = data[0]
        require(self.p > 1 and all(self.p % d for d in range(2, math.isqrt(self.p) + 1)), "the modulus is no prime")
        self.residues: dict[Unknown, int] = dict(paired(unknowns, data[1], "residues"))

    def value(self, f: Poly) -> int:
        require(terms(f) <= self.residues.keys(), "a term lies outside the window")
        return sum(c * math.prod(pow(self.residues[u], k, self.p) for u, k in m) for m, c in f.items()) % self.p


def remainder(a: list[int], b: list[int], p: int) -> list[int]:
    """Of polynomials modulo p, as lists that start with the constant and do not end in 0."""
    a = [c % p for c in a]
    while a and (len(a) >= len(b) or not a[-1]):
        factor = a.pop() * pow(b[-1], -1, p)
        if factor:
            for i in range(1, len(b)):
                a[-i] = (a[-i] - factor * b[-1 - i]) % p
    return a


def is_irreducible(f: list[int], p: int) -> bool:
    """A factor of degree d would divide x^(p^d) - x, and a reducible f has one of at most half its degree."""

    def multiply(a: list[int], b: list[int]) -> list[int]:
        result = [0] * (len(a) + len(b))
        for i, c in enumerate(a):
            for j, d in enumerate(b):
                result[i + j] += c * d
        return remainder(result, f, p)

    frobenius = [0, 1]
    for _ in range((len(f) - 1) // 2):
        base, frobenius = frobenius, [1]
        for bit in f"{p:b}":
            frobenius = multiply(multiply(frobenius, frobenius), base if bit == "1" else [1])
        a, b = f, remainder([c - d for c, d in zip_longest(frobenius, [0, 1], fillvalue=0)], f, p)
        while b:
            a, b = b, remainder(a, b, p)
        if len(a) > 1:
            return False
    return True


def matrix_rank(rows: list[list[int]], p: int) -> int:
    rank = 0
    while rows:
        top, *rows = rows
        column = next((j for j, c in enumerate(top) if c), None)
        if column is not None:
            rank += 1
            rows = [[(c * top[column] - d * row[column]) % p for c, d in zip(row, top, strict=True)] for row in rows]
    return rank


class Window:
    def __init__(self, component: Component) -> None:
        self.component, self.ring = component, component.ring
        ring = self.ring
        require(not is_differential(ring), "a window in a differential ring")
        self.least, self.most, found = [], [], []
        for function, (least, most) in paired(range(len(ring.functions)), component.window, "pairs in a window"):
            self.least.append(least)
            self.most.append(most)
            for extra in range(most - least * ring.m + 1):
                for chosen in combinations_with_replacement(range(ring.m), extra):
                    found.append((function, *(least + chosen.count(v) for v in range(ring.m))))
                    limit(len(found) <= 2**12, "the terms in a window")
        self.terms = sorted(found, key=component.ranking.key)
        self.unknowns = [(SYMBOL, i) for i in range(len(ring.symbols))] + self.terms
        self.origins = {term: origin for term in self.terms if (origin := component.prolongation_to(term))}
        self.tower = {term: ring.apply(op, component.equations[i]) for term, (i, op) in self.origins.items()}

    def depth(self, term: Unknown) -> int:
        """How far the order is below the window's greatest; inner terms have at least 1."""
        return int(self.most[term[0]]) - sum(term[1:])

    def simple_zero(self, data: Data, equations: Iterable[Poly]) -> Point:
        point = Point(data, self.unknowns)
        for f in equations:
            require(not point.value(f), "the point is no zero")
            simple = point.value(self.component.initial(f)) and point.value(self.component.separant(f))
            require(simple, "the zero is not simple")
        return point

    def check(self, model: Data, premises: list[Condition]) -> None:
        ring, component, tower = self.ring, self.component, self.tower
        require(all(leader in tower for leader in component.leaders), "a leader lies outside the window")
        point = self.simple_zero(model["point"], tower.values())
        require(all(map(point.value, component.inequations)), "an inequation is zero at the point")

        nonlinear = [(i, term) for i, term in enumerate(tower) if component.degree(tower[term]) > 1]
        for (i, term), data in paired(nonlinear, model["irreducible"], "points for irreducibility"):
            witness = self.simple_zero(data, list(tower.values())[:i])
            powers = by_power(tower[term], term)
            image = [witness.value(powers.get(k, {})) for k in range(max(powers) + 1)]
            require(image[-1] and is_irreducible(image, witness.p), "an equation is not shown to be irreducible")

        inner = [term for term in tower if self.depth(term) > 0]
        require(all(self.depth(t) > 0 for term in inner for t in terms(tower[term])), "an inner equation is not inner")
        owed = []
        for v in range(ring.m):
            for term in inner:
                require(point.value(ring.shift(component.initial(tower[term]), v, 1)), "a shifted initial is zero")
                i, operator = self.origins[term]
                if not component.multiplicative(i, shifted := plus(operator, ring.along(v))):
                    owed.append((i, shifted))
            lowest = [t for t in self.terms if t[1 + v] == self.least[t[0]]]
            jacobian = [[point.value(partial(f, t)) for t in lowest] for f in tower.values()]
            require(matrix_rank(jacobian, point.p) >= len(tower) - len(inner), "a shift is not shown to be injective")

        def cite(fact: int, _operator: Vector, image: Poly) -> None:
            value = point.value(image)
            require(value or fact < len(component.equations), "a unit is zero at the point")

        with place("closure"):
            component.reduces(model["closure"], premises, owed, cite)
        if ring.m > 1:
            for t in self.terms:
                rational = t in tower and component.degree(tower[t]) == 1
                require(rational or self.depth(t) >= 2, "the window is not generated from its inside")


def check_decomposition(
    ring: Ring, system: list[Condition], finding: Data, proof: Data
) -> tuple[list[str], list[tuple[Component, list[Condition]]]]:
    """Returns the wording, and each component with what `Component.check` returns."""
    ranking = Ranking(ring, finding["ranking"])
    components = [Component(ranking, data) for data in finding["components"]]
    with place("cover"):
        reaches = check_tree(ring, proof["cover"], system, [c.conditions for c in components], any_operator, True)
    sides: dict[int, list[Condition]] = {}
    if finding["disjoint"]:
        require(sorted(g for g, _ in reaches) == list(range(len(components))), "a component is not reached just once")
        sides = dict(reaches)
    both = finding["strength"] == ("both", None)
    union = "disjoint union" if finding["disjoint"] else "union"
    lines = [ranking.describe(), f"The solutions in fields are the {union} of those of {len(components)} components."]
    checked = []
    for number, (component, its_proof) in enumerate(paired(components, proof["components"], "proofs of components")):
        with place(f"component {number + 1}"):
            checked.append((component, component.check(its_proof, system + sides.get(number, []))))
            lines += component.describe(f"Component {number + 1}")
            lines += [component.strength(both)] if finding["strength"] else []
    return lines, checked


def shifted_product(w: Monomial, operator: Vector) -> Monomial:
    return tuple((moved(term, operator), k) for term, k in w)


def head_divides(head: Monomial, w: Monomial) -> bool:
    if not head:
        return True
    powers, first = dict(w), head[0][0]
    shifts = [difference(term[1:], first[1:]) for term in powers if term[0] == first[0]]
    return any(
        all(d >= 0 for d in shift) and all(powers.get(term, 0) >= k for term, k in shifted_product(head, shift))
        for shift in shifts
    )


class StandardBasis:
    def __init__(self, ring: Ring, finding: Data) -> None:
        self.ring, self.ranking = ring, Ranking(ring, finding["ranking"])
        self.monomials = finding["monomials"][0]
        self.elements = [ring.polynomial(p) for p in finding["elements"]]
        self.heads = [self.head(p) for p in self.elements]
        self.reductions = [[(ring.polynomial(n), ring.nonzero(c)) for n, c in pair] for pair in finding["reductions"]]

    def key(self, w: Monomial) -> tuple[int, list[tuple[Vector, int]]]:
        degree = sum(k for _, k in w) if self.monomials == "deglex" else 0
        return degree, sorted(((self.ranking.key(term), k) for term, k in w), reverse=True)

    def head(self, p: Poly) -> Monomial:
        require(p, "an element or a cofactor is zero")
        return max(by_product(p), key=self.key)

    def divisors(self, w: Monomial) -> int:
        return sum(head_divides(head, w) for head in self.heads)

    def lift(self, left: Data, right: Data, below: Data) -> tuple[int, int, Vector]:
        ring = self.ring
        summands = [(i, operator, ring.polynomial(q)) for i, operator, q in (left, right, *below)]
        images = (times(q, ring.apply(op, pick(self.elements, i, "element"))) for i, op, q in summands)
        require(not total(images), "its summands do not add up to zero")
        require(all(0 in ks for ks in zip(left[1], right[1], strict=True)), "its operators have a common factor")
        a, b = (dict(shifted_product(self.heads[i], operator)) for i, operator, _ in (left, right))
        top = tuple(sorted((term, max(a.get(term, 0), b.get(term, 0))) for term in a | b))
        heads = [merge(self.head(q), shifted_product(self.heads[i], operator)) for i, operator, q in summands]
        require(heads[:2] == [top, top], "its heads are not the lcm")
        require(all(self.key(w) < self.key(top) for w in heads[2:]), "a summand is not below the lcm")
        return left[0], right[0], difference(left[1], right[1])

    def check(self, system: list[Condition], proof: Data) -> list[str]:
        ring = self.ring
        with place("elements"):
            implies(ring, proof["elements"], system, zero(self.elements), any_operator, splits=False)
        require(ascending(map(self.key, self.heads)), "the heads do not ascend")
        for p, head in zip(self.elements, self.heads, strict=True):
            require(all(self.divisors(w) == (w == head) for w in by_product(p)), "the basis is not reduced")
        lifted = set()
        for number, pair in enumerate(proof["pairs"]):
            with place(f"pair {number}"):
                lifted.add(self.lift(*pair))
        for i, j in combinations_with_replacement(range(len(self.heads)), 2):
            for d in (difference(b[1:], a[1:]) for a, _ in self.heads[i] for b, _ in self.heads[j] if a[0] == b[0]):
                require((i, j, d) in lifted or (i == j and d <= (0,) * ring.m), f"a pair of {i} and {j} is missing")
        lines = [self.ranking.describe()]
        lines += listed(f"The reduced {self.monomials} basis of the difference ideal", map(ring.show, self.elements))
        goal = list(system)
        for (n, c), (form, e) in self.reductions:
            require(not any(map(self.divisors, by_product(form))), "a normal form is reducible")
            goal.append((minus(times(e, n), times(c, form)), True))
            title = f"The normal form of ({ring.show(n)})/({ring.show(c)})"
            lines += listed(title, [f"({ring.show(form)})/({ring.show(e)})"])
        with place("inputs"):
            implies(ring, proof["inputs"], zero(self.elements), goal, any_operator, splits=False)
        return lines


def check_nonlinear(statement: Data, tagged_proof: Data) -> list[str]:
    ring = Ring(statement["ring"])
    require(set(ring.actions) in (set(), {"forward"}, {"derivation"}), "the ring is of neither kind")
    system = read_system(ring, statement["system"])
    (kind, finding), (proof_kind, proof) = statement["finding"], tagged_proof
    expected = {"follows": "derivation", "consequences": "derivation", "does_not_follow": "counterexample"}
    require(proof_kind == expected.get(kind, kind), "the proof is of another kind")
    lines = ring.describe() + listed("System", show_conditions(ring, system))
    if kind == "decomposition":
        return lines + check_decomposition(ring, system, finding, proof)[0]
    if kind == "follows":
        goal = zero([ring.polynomial(finding)])
        implies(ring, proof, system, goal, any_operator)
        return lines + listed("On every solution in a field", show_conditions(ring, goal))
    if kind == "does_not_follow":
        goal = nonzero([ring.polynomial(finding)])
        component = Component(Ranking(ring, proof["ranking"]), proof["component"])
        component.check(proof["proof"], system + goal)
        require(component.solvable, "the component is not shown to be solvable")
        return lines + listed("On some solution in a field", show_conditions(ring, goal))
    require("derivation" not in ring.actions, "an ideal in a differential ring")
    require(all(is_zero for _, is_zero in system), "an ideal with an inequation")
    if kind == "basis":
        return lines + StandardBasis(ring, finding).check(system, proof)
    members = [ring.polynomial(p) for p in finding]
    implies(ring, proof, system, zero(members), any_operator, splits=False)
    return lines + listed("Members of the difference ideal", map(ring.show, members))


# ---------------------------------------------------------------------------------------------------------------------
# Consistency of schemes
# ---------------------------------------------------------------------------------------------------------------------


@dataclass(frozen=True)
class Element:
    """A grid polynomial that has been seen to have this order and limit."""

    polynomial: Poly
    order: int
    limit: Poly


def proportional(p: Poly, q: Poly) -> bool:
    a, b = by_product(p), by_product(q)
    return bool(a and b) and times(p, b[min(b)]) == times(q, a[min(a)])


def take_head(keyed: dict[Any, Poly], count: int, collected: list[Condition]) -> Any:
    """Adds to `collected` what makes the key that it returns the greatest with a nonzero polynomial."""
    keys = sorted(keyed, reverse=True)
    collected += zero(keyed[key] for key in keys[:count]) + nonzero(keyed[key] for key in keys[count : count + 1])
    return keys[count] if count < len(keys) else None


class Scheme:
    """Making one checks the limits of the scheme's conditions."""

    def __init__(self, statement: Data, limits: Data) -> None:
        self.ring = ring = Ring(statement["ring"])
        require(set(ring.actions) == {"derivation"}, "the ring has no variable, or one that is shifted")
        self.grid = Ring(statement["ring"] | {"variables": [(name, ("both", None)) for name in ring.variables]})
        for _, position in paired(ring.variables, statement["steps"], "steps"):
            pick(statement["ring"]["parameters"], position, "parameter")
        self.step_of: list[int] = [ring.m + position for position in statement["steps"]]
        self.steps = sorted(set(self.step_of))
        self.conditions = read_system(self.grid, statement["scheme"])
        elements = [self.element(p, data) for (p, _), data in paired(self.conditions, limits, "limits")]
        count = len(statement["scheme"]["equations"])
        self.equations, self.inequations = elements[:count], elements[count:]

    def grade(self, monomial: Monomial) -> Vector:
        powers = dict(monomial)
        return tuple(powers.get((SYMBOL, step), 0) for step in self.steps)

    def valuation(self, p: Poly) -> int:
        return min((sum(self.grade(monomial)) for monomial in p), default=FAR)

    def indexed(self, p: Poly) -> Poly:
        def scale(monomial: Monomial) -> Poly:
            return product(symbol(self.step_of[u[1]], k) for u, k in monomial if u[0] == SYMBOL and u[1] < self.ring.m)

        return total(times({monomial: c}, scale(monomial)) for monomial, c in p.items())

    def taylor(self, w: Monomial, n: int) -> list[Poly]:
        """For k from 0 to n, k! times the part of order k in the series of a product."""
        result = [ONE] + [constant(0)] * n
        for term, exponent in w:
            parts: list[Poly] = [{(((term[0], *[0] * self.ring.m), 1),): 1}]
            moves = [(v, scaled(symbol(self.step_of[v]), k)) for v, k in enumerate(term[1:]) if k]
            for _ in range(n):
                parts.append(total(times(length, self.ring.derivative(parts[-1], v)) for v, length in moves))
            for _ in range(exponent):  # Leibniz's rule
                result = [
                    total(scaled(times(result[i], parts[k - i]), math.comb(k, i)) for i in range(k + 1))
                    for k in range(n + 1)
                ]
        return result

    def expansion(self, p: Poly, n: int) -> Poly:
        return total(
            times({m: c * math.perm(n, n - k) for m, c in coefficient.items() if sum(self.grade(m)) + k <= n}, part)
            for w, coefficient in by_product(p).items()
            if self.valuation(coefficient) <= n
            for k, part in enumerate(self.taylor(w, n - self.valuation(coefficient)))
        )

    def element(self, p: Poly, data: Data) -> Element:
        order, stated = data[0], self.ring.polynomial(data[1])
        start = self.expansion(p, order)
        require(self.valuation(start) == order and proportional(start, stated), "a limit is wrong")
        return Element(p, order, stated)

    def read_elements(self, data: Data) -> list[Element]:
        return [self.element(self.grid.polynomial(p), its_limit) for p, its_limit in data]

    def generically(self, data: Data, component: Component, hypotheses: list[Condition], goal: list[Condition]) -> None:
        guards = [self.ring.polynomial(p) for p in data[0]]
        require(component.solvable, "the component is not shown to be solvable")
        require(all(guards), "a guard is zero")
        require(not any(component.prolongation_to(t) for p in guards for t in terms(p)), "a guard holds a cone's term")
        implies(self.ring, data[1], hypotheses + nonzero(guards), goal, any_operator)

    def witness(self, proof: Data) -> list[Condition]:
        """Returns what must hold generically, as do `lift` and `accuracy`."""
        factors = self.read_elements(proof["factors"])
        hypotheses = [(self.indexed(p), is_zero) for p, is_zero in self.conditions]
        goals = [zero([self.indexed(factor.polynomial)]) for factor in factors]
        check_tree(self.grid, proof["derivation"], hypotheses, goals, any_operator, True)
        return nonzero(factor.limit for factor in factors)

    def lift(self, proof: Data, ranking: Ranking) -> list[Condition]:
        elements = self.equations + self.read_elements(proof["extra"])
        collected: list[Condition] = []
        leaders: list[Unknown | None] = []
        for element, count in paired(elements, proof["leaders"], "counts for leaders"):
            collected += zero([element.limit])
            partials = {(ranking.key(t), t): partial(element.limit, t) for t in terms(element.limit)}
            head = take_head(partials, count, collected)
            leaders.append(head[1] if head else None)
        heads, origin = [], (0,) * self.ring.m
        for number, (summands, n, count) in enumerate(proof["relations"]):
            with place(f"relation {number}"):
                keyed = {
                    (ranking.key(moved(leader, theta)) if (leader := leaders[i]) else (), i, theta): coefficient
                    for i, theta, coefficient in self.syzygy(elements, summands, n)
                }
                head = take_head(keyed, count, collected)
                require(head, "it has no head")
                heads.append(head[1:])
        for j, t in enumerate(leaders):
            owed = [difference(lcm(s, t), t)[1:] for s in leaders[:j] if s and s[0] == t[0]] if t else [origin]
            for bound in owed:
                require(any(i == j and at_most(theta, bound) for i, theta in heads), f"element {j} lacks a relation")
        return collected + nonzero(element.limit for element in self.inequations)

    def syzygy(self, elements: list[Element], data: Data, n: int) -> Iterator[tuple[int, Vector, Poly]]:
        """Checks a relation. Its part of order n has these coefficients at these derivatives of the elements."""
        summands = [(i, operator, self.grid.polynomial(q)) for i, operator, q in data]
        images = (
            times(self.indexed(q), self.grid.apply(operator, self.indexed(pick(elements, i, "element").polynomial)))
            for i, operator, q in summands
        )
        require(not total(images), "its summands do not add up to zero")
        e = len(self.ring.functions)
        for i in {i for i, _, _ in summands}:
            applied = total(times(q, {(((e, *operator), 1),): 1}) for j, operator, q in summands if j == i)
            start = self.expansion(applied, n - elements[i].order)
            require(self.valuation(start) >= n - elements[i].order, "it has a part of lower order")
            for ((term, _),), coefficient in collect(start, lambda unknown: unknown[0] == e).items():
                yield i, term[1:], coefficient

    def accuracy(self, depth: int, errors: Data) -> list[Condition]:
        collected = []
        for equation, grades in paired(self.equations, errors, "lists of errors"):
            base, *others = {self.grade(m) for m in self.expansion(equation.polynomial, equation.order)}
            require(not others, "a limit has several grades")
            parts: dict[Vector, Poly] = {}
            for monomial, c in self.expansion(equation.polynomial, equation.order + depth).items():
                parts.setdefault(difference(self.grade(monomial), base), {})[monomial] = c
            require(all(grade in parts for grade in grades), "a listed grade does not occur")
            for grade in sorted(parts):
                if grade in grades or not any(at_most(error, grade) for error in grades):
                    collected.append((parts[grade], grade not in grades))
        return collected

    def show_accuracy(self, depth: int, errors: Data) -> list[str]:
        def show(grade: Vector) -> str:
            return "*".join(f"{self.ring.symbols[step]}^({k})" for step, k in zip(self.steps, grade, strict=True))

        title = f"Up to order {depth}, the relative error of each equation is made of multiples of these, which occur"
        return listed(title, (", ".join(map(show, grades)) or "(none)" for grades in errors))

    def modified(self, depth: int, sums: Data, proofs: Data) -> list[str]:
        ring, equations = self.ring, self.equations
        premises = [self.expansion(equation.polynomial, equation.order + depth) for equation in equations]
        require(len(sums) == len(equations), "the number of modified equations is wrong")
        lines = []
        for j, (quotients, (multiplier, data)) in enumerate(paired(sums, proofs, "proofs of modified equations")):
            w = ring.nonzero(multiplier)
            v = self.valuation(w)
            summands = [(i, operator, ring.polynomial(q)) for i, operator, q in data]
            orders = [pick(equations, i, "equation").order + self.valuation(q) for i, _, q in summands]
            i, operator, q = pick(summands, 0, "summand")
            require(i == j and not any(operator) and not terms(q) and orders[0] == v, "the first summand is wrong")
            require(all(order > v for order in orders[1:]), "the order of a further summand is too low")
            numerator = total(times(q, ring.apply(operator, premises[i])) for i, operator, q in summands)
            denominator = ONE
            fractions = [(ring.polynomial(n), ring.nonzero(d)) for n, d in quotients]
            for n, d in fractions:
                numerator = minus(times(numerator, d), product([w, n, denominator]))
                denominator = times(denominator, d)
            require(self.valuation(numerator) - self.valuation(denominator) > v + depth, "a modified equation is wrong")
            lines.append(show_sum((1, [f"({ring.show(n)})/({ring.show(d)})"]) for n, d in fractions) + " = 0")
        return listed(f"Modified equations, equivalent to the scheme's up to order {depth}", lines)

    def assess(self, component: Component, hypotheses: list[Condition], assessment: Data, proofs: Data) -> list[str]:
        strong, generic = proofs
        kind = {True: "lift", False: "witness", None: None}[assessment["strong"]]
        require(kind == (strong[0] if strong else None), "the proof of strong consistency is of another kind")
        require((assessment["accuracy"] is None) == (generic is None), "an accuracy and its proof come together")
        lines = []
        if strong:
            goal = self.lift(strong[1], component.ranking) if kind == "lift" else self.witness(strong[1])
            self.generically(strong[1]["generic"], component, hypotheses, goal)
            lines.append(f"The scheme is {'' if kind == 'lift' else 'not '}strongly consistent.")
        if generic:
            self.generically(generic, component, hypotheses, self.accuracy(*assessment["accuracy"]))
            lines += self.show_accuracy(*assessment["accuracy"])
        return lines


def check_consistency(statement: Data, proof: Data) -> list[str]:
    scheme = Scheme(statement, proof["limits"])
    ring = scheme.ring
    pdes = read_system(ring, statement["pdes"])
    require(all(symbols(p).isdisjoint(scheme.steps) for p, _ in pdes), "a PDE holds a step")
    pairs = paired(scheme.equations, [p for p, is_zero in pdes if is_zero], "PDEs")
    weak = all([proportional(equation.limit, pde) for equation, pde in pairs])
    steps = ", ".join(f"{ring.symbols[h]} in {x}" for x, h in zip(ring.variables, scheme.step_of, strict=True))
    lines = ring.describe() + listed("PDEs", show_conditions(ring, pdes))
    lines += listed(f"Scheme, with shifts counted in steps of {steps}", show_conditions(scheme.grid, scheme.conditions))
    lines.append(f"The limit of {'each' if weak else 'not every'} equation is proportional to its PDE.")
    components: list[tuple[Component, list[Condition]]] = []
    if statement["decomposition"]:
        wording, components = check_decomposition(ring, pdes, statement["decomposition"], proof)
        lines += wording
    assessments = list(paired(statement["assessments"], proof["assessments"], "proofs of assessments"))
    for number, (component, assessment) in enumerate(paired(components, assessments, "assessments"), 1):
        with place(f"assessment {number}"):
            lines += listed(f"On component {number} of the PDEs", scheme.assess(*component, *assessment))
    if statement["modified"]:
        lines += scheme.modified(statement["modified"][0], statement["modified"][1], proof["modified"])
    answers = {assessment["strong"] for assessment in statement["assessments"]}
    proved = statement["decomposition"] and answers <= {True}
    return [*lines, f"Strong consistency: {'refuted' if False in answers else 'proved' if proved else 'undecided'}."]


# ---------------------------------------------------------------------------------------------------------------------
# Identities: forms, expressions and signs
# ---------------------------------------------------------------------------------------------------------------------

Form = tuple[int, Vector]  # a constant, and a multiple of each index
Expr = tuple[str, Any]
Signs = frozenset[int]
ANY, ZERO, POSITIVE = frozenset({-1, 0, 1}), frozenset({0}), frozenset({1})
NONZERO, NONNEGATIVE = frozenset({-1, 1}), frozenset({0, 1})
SIGNS = {"zero": ZERO, "positive": POSITIVE, "nonnegative": NONNEGATIVE, "nonzero": NONZERO, "any": ANY}


def index(i: int, offset: int = 0) -> Form:
    return (offset, (0,) * i + (1,))


def combine(offset: int, *parts: tuple[int, Form]) -> Form:
    """The offset plus multiples of forms, in normal form."""
    multiples = [sum(ks) for ks in zip_longest(*([c * k for k in form[1]] for c, form in parts), fillvalue=0)]
    while multiples and not multiples[-1]:
        multiples.pop()
    return (offset + sum(c * form[0] for c, form in parts), tuple(multiples))


def at_least(f: Form, g: Form | int) -> bool:
    """Whether f >= g throughout."""
    offset, multiples = combine(-g, (1, f)) if isinstance(g, int) else combine(0, (1, f), (-1, g))
    return all(k >= 0 for k in (offset, *multiples))


def form_at(form: Form, point: Sequence[Form]) -> Form:
    require(len(form[1]) <= len(point), "an index is not declared")
    return combine(form[0], *zip(form[1], point, strict=False))


def substitute(expr: Expr, point: Sequence[Form]) -> Expr:
    kind, content = expr
    require(kind != "entry", "an entry outside a deduction")
    match kind:
        case "index" | "factorial":
            content = form_at(content, point)
        case "term":
            content = (content[0], form_at(content[1], point))
        case "sum":
            content = tuple([substitute(part, point) for part in content])
        case "product":
            content = tuple([(substitute(base, point), k) for base, k in content])
        case "power":
            content = (substitute(content[0], point), form_at(content[1], point))
        case "binomial":
            content = (form_at(content[0], point), form_at(content[1], point))
        case "fold":
            operation, body, low, high = content
            inner = [index(0), *((b, (0, *ks)) for b, ks in point)]
            content = (operation, substitute(body, inner), form_at(low, point), form_at(high, point))
    return (kind, content)


def subexpressions(expr: Expr, depth: int = 0) -> Iterator[tuple[Expr, int]]:
    """The expression and all within it, each with the number of folds around it."""
    yield expr, depth
    kind, content = expr
    match kind:
        case "sum":
            parts = content
        case "product":
            parts = [base for base, _ in content]
        case "power":
            parts = [content[0]]
        case "fold":
            parts = [content[1]]
        case _:
            parts = []
    for part in parts:
        yield from subexpressions(part, depth + (kind == "fold"))


def multiplied(a: Expr, b: Expr) -> Expr:
    return ("product", ((a, 1), (b, 1)))


def subtracted(a: Expr, b: Expr) -> Expr:
    return ("sum", (a, multiplied(("integer", -1), b)))


def difference_of(relation: Data) -> Expr:
    return subtracted(relation["left"], relation["right"])


def in_range(point: Sequence[Form], bounds: Data) -> bool:
    pairs = paired(bounds, point, "indices")
    return all(bound is None or at_least(form, form_at(bound, point)) for bound, form in pairs)


def sign_of(number: int) -> Signs:
    return frozenset({(number > 0) - (number < 0)})


def signs_sum(parts: Iterable[Signs]) -> Signs:
    result = ZERO
    for part in parts:
        result = frozenset(s for a in result for b in part for s in (ANY if a * b < 0 else {a or b}))
    return result


def signs_product(left: Signs, right: Signs) -> Signs:
    return frozenset(a * b for a in left for b in right)


def form_signs(form: Form) -> Signs:
    offset, multiples = form
    signs = signs_sum([sign_of(offset), *(sign_of(k) | ZERO for k in multiples)])
    return signs if math.gcd(offset, *multiples) == math.gcd(*multiples) else signs - ZERO


def show_affine(form: Form, names: Sequence[str]) -> str:
    parts = [(k, [name]) for k, name in zip(form[1], names, strict=False)] + [(form[0], [])]
    return show_sum(part for part in parts if part[0])


def show_expr(expr: Expr, statement: Data, names: Sequence[str], spare: Sequence[str]) -> str:
    """Words an expression whose indices have the `names`. Folds take theirs from `spare`."""

    def bracketed(part: Expr) -> str:
        text = show_expr(part, statement, names, spare)
        whole = part[0] in ("term", "factorial", "binomial", "fold") or re.fullmatch(r"\w+", text)
        return text if whole else f"({text})"

    kind, content = expr
    match kind:
        case "integer":
            return str(content)
        case "parameter":
            return str(statement["parameters"][content])
        case "index":
            return show_affine(content, names)
        case "term":
            return f"{statement['sequences'][content[0]]['name']}({show_affine(content[1], names)})"
        case "sum":
            return " + ".join([show_expr(part, statement, names, spare) for part in content]) or "0"
        case "product":
            return "*".join([bracketed(base) + ("" if k == 1 else f"^({k})") for base, k in content]) or "1"
        case "power":
            return f"{bracketed(content[0])}^({show_affine(content[1], names)})"
        case "factorial":
            return f"factorial({show_affine(content, names)})"
        case "binomial":
            return f"binomial({show_affine(content[0], names)}, {show_affine(content[1], names)})"
    (operation, _), body, low, high = content
    text = show_expr(body, statement, [spare[0], *names], spare[1:])
    return f"{operation}({text}, {spare[0]}, {show_affine(low, names)}, {show_affine(high, names)})"


# ---------------------------------------------------------------------------------------------------------------------
# Identities: evaluation and deductions. The symbols are the parameters, then the indices, then those of atoms.
# ---------------------------------------------------------------------------------------------------------------------


@dataclass(frozen=True)
class Value:
    numerator: Poly
    denominator: Poly
    signs: Signs

    def equals(self, other: "Value") -> bool:
        return times(self.numerator, other.denominator) == times(other.numerator, self.denominator)

    def within(self, signs: Signs) -> "Value":
        return Value(self.numerator, self.denominator, self.signs & signs)

    def multiply(self, other: "Value") -> "Value":
        signs = signs_product(self.signs, other.signs)
        return Value(times(self.numerator, other.numerator), times(self.denominator, other.denominator), signs)

    def raised(self, k: int) -> "Value":
        """For k < 0 the caller has seen that the value is not zero."""
        if k < 0:
            require(self.numerator, "a division by zero")
            return Value(self.denominator, self.numerator, self.signs - ZERO).raised(-k)
        signs = POSITIVE if k == 0 else frozenset(s if k % 2 else abs(s) for s in self.signs)
        return Value(power(self.numerator, k), power(self.denominator, k), signs)


def number_value(number: int) -> Value:
    return Value(constant(number), ONE, sign_of(number))


def added(values: Sequence[Value]) -> Value:
    groups: dict[frozenset[tuple[Monomial, int]], list[Poly]] = {}
    for value in values:
        groups.setdefault(frozenset(value.denominator.items()), []).append(value.numerator)
    numerator, denominator = constant(0), ONE
    for common, numerators in groups.items():
        numerator = total([times(numerator, dict(common)), times(total(numerators), denominator)])
        denominator = times(denominator, dict(common))
    return Value(numerator, denominator, signs_sum(value.signs for value in values))


class Scope:
    def __init__(self, statement: Data, rules: Data, table: dict[Expr, Value], indices: int) -> None:
        self.statement, self.rules, self.table = statement, rules, table
        self.parameters, self.indices = len(statement["parameters"]), indices
        self.next_symbol = self.parameters + indices
        self.entries: list[Value] = []
        self.atoms: dict[Expr, Value] = {}

    def known(self, value: Value, signs: Signs) -> bool:
        return value.signs <= signs or any(entry.signs <= signs and entry.equals(value) for entry in self.entries)

    def evident(self, p: Poly) -> Signs:
        if any(i >= self.parameters + self.indices for i in symbols(p)):
            return ANY
        parts = collect(p, lambda unknown: unknown[1] < self.parameters)
        leading = parts[max(parts, key=lambda m: [(-u[1], k) for u, k in m])] if parts else {}
        signs = signs_sum(sign_of(c) | ZERO if m else sign_of(c) for m, c in leading.items())
        return signs if 0 not in signs or len(parts) <= 1 else ANY

    def atom(self, expr: Expr, signs: Signs, may_be_new: bool = True) -> Value:
        if found := self.atoms.get(expr) or self.table.get(expr):
            return found
        require(may_be_new, f"a {expr[0]} is not known to have a value")
        self.atoms[expr] = Value(symbol(self.next_symbol), ONE, signs)
        self.next_symbol += 1
        return self.atoms[expr]

    def form(self, form: Form) -> Form:
        require(len(form[1]) <= self.indices, "an index is not declared")
        return form

    def evaluate(self, expr: Expr, assume: bool = False) -> Value:
        value = self.compute(expr, assume)
        return value.within(signs_product(self.evident(value.numerator), self.evident(value.denominator) - ZERO))

    def compute(self, expr: Expr, assume: bool) -> Value:
        kind, content = expr
        match kind:
            case "integer":
                return number_value(content)
            case "parameter":
                pick(self.statement["parameters"], content, "parameter")
                return Value(symbol(content), ONE, POSITIVE)
            case "index":
                offset, multiples = self.form(content)
                parts = [scaled(symbol(self.parameters + i), k) for i, k in enumerate(multiples)]
                return Value(total([constant(offset), *parts]), ONE, form_signs(content))
            case "sum":
                return added([self.evaluate(part, assume) for part in content])
            case "product":
                result = number_value(1)
                for base, k in content:
                    value = self.evaluate(base, assume)
                    require(k >= 0 or assume or self.known(value, NONZERO), "a divisor is not known to be nonzero")
                    result = result.multiply(value.raised(k))
                return result
            case "power":
                return self.exponential(content[0], self.evaluate(content[0], assume), self.form(content[1]))
            case "factorial":
                require(at_least(self.form(content), 0), "the argument of a factorial may be negative")
                return self.atom(expr, POSITIVE) if any(content[1]) else number_value(math.factorial(content[0]))
            case "binomial":
                return self.binomial(self.form(content[0]), self.form(content[1]))
            case "entry":
                entry: Value = pick(self.entries, content, "entry")
                return entry
            case "fold" if at_least(content[2], combine(1, (1, content[3]))):
                return number_value(0 if content[0][0] == "sum" else 1)
        return self.atom(expr, ANY, may_be_new=assume)

    def exponential(self, base: Expr, value: Value, exponent: Form) -> Value:
        require(0 not in value.signs or at_least(exponent, 0), "zero may be raised to a negative power")
        signs = POSITIVE if value.signs <= POSITIVE else NONZERO if value.signs <= NONZERO else ANY
        result = value.raised(exponent[0])
        for i, k in enumerate(exponent[1]):
            if k:
                result = result.multiply(self.atom(("power", (base, index(i))), signs).raised(k))
        return result

    def binomial(self, top: Form, bottom: Form) -> Value:
        rest = combine(0, (1, top), (-1, bottom))
        if at_least((-1, ()), bottom) or at_least((-1, ()), rest):
            return number_value(0)
        constants = [offset for offset, multiples in (bottom, rest) if not any(multiples)]
        if constants and at_least(top, 0):
            falling = [(("index", combine(-i, (1, top))), 1) for i in range(min(constants))]
            return self.evaluate(("product", (*falling, (("factorial", (min(constants), ())), -1))))
        if at_least(bottom, 0) and at_least(rest, 0):
            factorials = ((("factorial", top), 1), (("factorial", bottom), -1), (("factorial", rest), -1))
            return self.evaluate(("product", factorials))
        return self.atom(("binomial", (top, bottom)), NONNEGATIVE)

    def meaning(self, atom: Expr, peel: bool) -> Expr:
        kind, content = atom
        if kind == "fold":
            operation, body, low, high = content
            require(at_least(high, low), "the fold may be empty")
            limits = (combine(1, (1, low)), high) if peel else (low, combine(-1, (1, high)))
            rest = ("fold", (operation, body, *limits))
            member = substitute(body, [low if peel else high, *map(index, range(self.indices))])
            return ("sum", (rest, member)) if operation[0] == "sum" else multiplied(rest, member)
        require(not peel and kind in ("term", "factorial"), "this cannot be unfolded")
        if kind == "factorial":
            return multiplied(("factorial", combine(-1, (1, content))), ("index", content))
        sequence, f = pick(self.statement["sequences"], content[0], "sequence"), content[1]
        require(sequence["start"] is None or at_least(f, sequence["start"]), "the term may lie before the start")
        require(all(0 not in form_signs(combine(-g, (1, f))) for g, _ in sequence["values"]), "the term may be given")
        rule, backward = self.rules[content[0]]
        if not at_least(f, rule["from"] + rule["offset"]):
            require(backward and at_least((backward["from"] + backward["offset"], ()), f), "no rule covers the term")
            rule = backward
        point = [combine(-rule["offset"], (1, f))]
        require(self.known(self.evaluate(substitute(rule["lead"], point)), NONZERO), "the lead may be zero")
        return substitute(rule["formula"], point)

    def deduce(self, kind: str, content: Data) -> None:
        """Any deduction but `instance` and `hypothesis`."""
        if kind in ("unfold", "peel"):
            meaning = self.evaluate(self.meaning(content[0], kind == "peel"))
            value = self.evaluate(content[1])
            require(meaning.equals(value), "the atom does not have this value")
            self.atoms[content[0]] = value
        elif kind == "rewrite":
            require(self.known(self.evaluate(subtracted(*content)), ZERO), "the two are not known to be equal")
            self.atoms[content[0]] = self.evaluate(content[1])
        elif kind == "derive":
            self.entries.append(self.evaluate(content))
        elif kind == "root":
            require(self.known(self.evaluate(("product", (content,))), ZERO), "the power is not known to be zero")
            self.entries.append(self.evaluate(content[0]).within(ZERO))
        else:
            require(self.known(self.evaluate(multiplied(*content)), NONZERO), "the product is not known to be nonzero")
            self.entries.append(self.evaluate(content[0]).within(NONZERO))


# ---------------------------------------------------------------------------------------------------------------------
# Identities: the model, theorems and verdicts
# ---------------------------------------------------------------------------------------------------------------------


def replace_index(point: Sequence[Form], i: int, form: Form) -> list[Form]:
    pick(point, i, "index")
    return [form_at(f, [form if j == i else index(j) for j in range(len(point))]) for f in point]


def cases(bounds: Data) -> Iterator[list[Form]]:
    """Points that between them run through a range, as their indices run through the natural numbers."""
    for case in range(2 ** bounds.count(None)):
        point: list[Form] = []
        for i, bound in enumerate(bounds):
            if bound is not None:
                point.append(combine(0, (1, form_at(bound, point)), (1, index(i))))
            else:
                negative = case >> bounds[:i].count(None) & 1
                point.append(combine(-1, (-1, index(i))) if negative else index(i))
        yield point


def factors(expr: Expr) -> list[Expr]:
    kind, content = expr
    if kind == "product":
        return [factor for base, _ in content for factor in factors(base)]
    return factors(content[0]) if kind == "power" else [expr]


def divisors(
    expr: Expr, point: list[Form], names: Sequence[str], spare: Sequence[str]
) -> Iterator[tuple[Expr, Sequence[str], Sequence[str]]]:
    """The factors of the bases whose exponent may be negative at `point`, each with what `show_expr` needs."""
    kind, content = expr
    bases: list[tuple[Expr, bool]] = []
    if kind == "sum":
        bases = [(part, False) for part in content]
    elif kind == "product":
        bases = [(base, k < 0) for base, k in content]
    elif kind == "power":
        bases = [(content[0], not at_least(form_at(content[1], point), 0))]
    elif kind == "fold":
        bound = combine(0, (1, form_at(content[2], point)), (1, index(len(point))))
        yield from divisors(content[1], [bound, *point], [spare[0] if spare else "_", *names], spare[1:])
    for base, divides_by_it in bases:
        yield from ((factor, names, spare) for factor in factors(base) if divides_by_it)
        yield from divisors(base, point, names, spare)


def points_up_to(bounds: Data, top: Vector, start: Vector = ()) -> Iterator[Vector]:
    """The points of a range that begin with `start` and exceed `top` in no index."""
    if len(start) == len(top):
        yield start
        return
    least = form_at(bounds[len(start)], [(k, ()) for k in start])[0]
    for k in range(least, top[len(start)] + 1):
        yield from points_up_to(bounds, top, (*start, k))


class Model:
    """Making one checks the statement's form, the rules and the table."""

    def __init__(self, statement: Data, proof: Data) -> None:
        self.statement, self.rules = statement, proof["rules"]
        self.table: dict[Expr, Value] = {}
        self.facts: list[tuple[Data, Expr, str]] = []  # range, expression, sign
        self.check_statement()
        for number, (_, (forward, backward)) in enumerate(paired(statement["sequences"], self.rules, "rules")):
            with place(f"rule {number}"):
                self.check_rule(number, forward, 1)
                if backward:
                    self.check_rule(number, backward, -1)
                    apart = backward["from"] + backward["offset"] < forward["from"] + forward["offset"]
                    require(apart, "a term is covered twice")
        self.table = {
            ("term", (number, (at, ()))): self.scope(0).evaluate(value)
            for number, sequence in enumerate(statement["sequences"])
            for at, value in sequence["values"]
        }
        scope = self.scope(0)
        for number, (atom, value) in enumerate(proof["values"]):
            with place(f"value {number}"):
                substitute(atom, [])
                scope.deduce("unfold", (atom, value))
        self.table = self.table | scope.atoms

    def scope(self, indices: int) -> Scope:
        return Scope(self.statement, self.rules, self.table, indices)

    def check_statement(self) -> None:
        statement = self.statement
        require(statement["claims"], "there is no claim")
        common = [*(sequence["name"] for sequence in statement["sequences"]), *statement["parameters"]]
        for relation in statement["equations"] + statement["claims"]:
            check_names([*common, *relation["names"]])
            for i, bound in enumerate(relation["range"]):
                require(not bound or form_at(bound, [index(j) for j in range(i)]) == bound, "a bound is malformed")
            self.check_expression(difference_of(relation), len(relation["range"]), len(relation["names"]))
        for sequence in statement["sequences"]:
            given = [at for at, _ in sequence["values"]]
            require(ascending(given), "the indices of the values do not ascend")
            require(sequence["start"] is None or all(at >= sequence["start"] for at in given), "a value is too early")
            for _, value in sequence["values"]:
                self.check_expression(value, 0, 0)

    def check_expression(self, expr: Expr, indices: int, names: int) -> None:
        require(substitute(expr, [index(i) for i in range(indices)]) == expr, "a form is not in normal form")
        self.check_named(expr, names - indices)

    def check_named(self, expr: Expr, spare_names: int) -> None:
        for (kind, content), depth in subexpressions(expr):
            require(depth <= spare_names, "an index has no name")
            if kind == "parameter":
                pick(self.statement["parameters"], content, "parameter")
            if kind == "term":
                pick(self.statement["sequences"], content[0], "sequence")

    def check_rule(self, sequence: int, rule: Data, direction: int) -> None:
        scope, point = self.scope(1), [(rule["from"], (direction,))]
        parts = []
        for number, cofactor in rule["combination"]:
            equation = pick(self.statement["equations"], number, "equation")
            require(in_range(point, equation["range"]), "an equation is used outside its range")
            value = scope.evaluate(substitute(difference_of(equation), point), assume=True)
            parts.append(value.multiply(scope.evaluate(substitute(cofactor, point))))
        left = multiplied(rule["lead"], subtracted(("term", (sequence, index(0, rule["offset"]))), rule["formula"]))
        require(scope.evaluate(substitute(left, point), assume=True).equals(added(parts)), "it does not follow")

    def check_theorem(self, theorem: Data) -> None:
        bounds = theorem["range"]
        require(len(theorem["cases"]) == 2 ** bounds.count(None), "the number of cases is wrong")
        for argument, point in zip(theorem["cases"], cases(bounds), strict=True):
            self.argue(argument, theorem["facts"], point, [])
        self.facts += [(bounds, expr, sign) for expr, (sign, _) in theorem["facts"]]

    def argue(self, argument: Data, goal: Data, point: list[Form], earlier: list[list[Form]]) -> None:
        """Shows the goal at `point`. If the argument is direct, it may suppose the goal at the `earlier` points."""
        kind, content = argument
        if kind == "induction":
            i, count = content["index"], len(content["bases"])
            pick(point, i, "index")
            for j, base in enumerate(content["bases"]):
                with place(f"base {j}"):
                    self.argue(base, goal, replace_index(point, i, (j, ())), [])
            step, *before = (replace_index(point, i, index(i, count - d)) for d in range(count + 1))
            with place("step"):
                self.argue(content["step"], goal, step, before)
        elif kind == "order":
            i, j, first, second = content
            require(i != j and max(i, j) < len(point), "an order needs two indices")
            both = combine(0, (1, index(i)), (1, index(j)))
            self.argue(first, goal, replace_index(point, i, both), [])
            self.argue(second, goal, replace_index(point, j, combine(1, (1, both))), [])
        else:
            self.argue_directly(content, goal, point, earlier)

    def argue_directly(self, deductions: Data, goal: Data, point: list[Form], earlier: list[list[Form]]) -> None:
        scope = self.scope(len(point))
        for number, (kind, content) in enumerate(deductions):
            with place(f"deduction {number}"):
                if kind == "instance":
                    bounds, expr, sign = pick(self.facts, content[0], "earlier fact")
                    at = [scope.form(form) for form in content[1]]
                    require(in_range(at, bounds), "a fact is used outside its range")
                elif kind == "hypothesis":
                    expr, (sign, _) = pick(goal, content[0], "fact")
                    require(1 <= content[1] <= len(earlier), "there is no such hypothesis")
                    at = earlier[content[1] - 1]
                else:
                    scope.deduce(kind, content)
                    continue
                scope.entries.append(scope.evaluate(substitute(expr, at), assume=True).within(SIGNS[sign]))
        for number, (expr, (sign, _)) in enumerate(goal):
            require(scope.known(scope.evaluate(substitute(expr, point)), SIGNS[sign]), f"fact {number} is not shown")

    def check_proved(self, proof: Data) -> list[str]:
        statement = self.statement
        require(proof["sides"] is None, "a proof has sides")
        for number, theorem in enumerate(proof["lemmas"]):
            with place(f"theorem {number}"):
                self.check_theorem(theorem)
        for number, sequence in enumerate(statement["sequences"]):
            bounds = (None if sequence["start"] is None else (sequence["start"], ()),)
            require((bounds, ("term", (number, index(0))), "any") in self.facts, "a sequence is not shown to exist")
        for relation in statement["equations"] + statement["claims"]:
            require((relation["range"], difference_of(relation), "zero") in self.facts, "a relation is not shown")
        lines = ["Proved: there is exactly one solution, and in it every claim holds."]
        if statement["parameters"]:
            title = "Conditions under which the parameters may be special, at every index where they are used"
            lines += listed(title, dict.fromkeys(self.assumptions()))
        return lines

    def assumptions(self) -> Iterator[str]:
        statement = self.statement
        found: list[tuple[Expr, Sequence[str], Sequence[str]]] = []
        for relation in statement["equations"] + statement["claims"]:
            count = len(relation["range"])
            names, spare = relation["names"][:count], relation["names"][count:]
            for point in cases(relation["range"]):
                found += divisors(difference_of(relation), point, names, spare)
        for sequence in statement["sequences"]:
            found += [divisor for _, value in sequence["values"] for divisor in divisors(value, [], [], [])]
        for pair in self.rules:
            for rule, direction in zip(pair, (1, -1), strict=True):
                if rule:
                    require(rule["combination"], "a rule uses no equation")
                    name, *spare = statement["equations"][rule["combination"][0][0]]["names"]
                    parts = [("product", ((rule["lead"], -1),)), rule["formula"], *(q for _, q in rule["combination"])]
                    found += divisors(("sum", parts), [(rule["from"], (direction,))], [name], spare)
        for factor, names, spare in found:
            if any(kind in ("parameter", "term") for (kind, _), _ in subexpressions(factor)):
                self.check_named(factor, len(spare))
                yield f"{show_expr(factor, statement, names, spare)} != 0"

    def check_refuted(self, verdict: Data, proof: Data) -> list[str]:
        claim, top = pick(self.statement["claims"], verdict["claim"], "claim"), verdict["point"]
        require(not proof["lemmas"] and proof["sides"], "a refutation has sides and no lemmas")
        require(in_range([(k, ()) for k in top], claim["range"]), "the point is outside the range")

        def value(expr: Expr, point: Vector) -> Value:
            return self.scope(0).evaluate(substitute(expr, [(k, ()) for k in point]))

        for side, stated in zip((claim["left"], claim["right"]), proof["sides"], strict=True):
            self.check_named(stated, 0)
            require(value(side, top).equals(self.scope(0).evaluate(stated)), "a side has another value")
        require(value(difference_of(claim), top).numerator, "the sides are equal")
        where = ", ".join(f"{name} = {k}" for name, k in zip(claim["names"], top, strict=False))
        lines = [f"Refuted: in every solution, claim {verdict['claim'] + 1} fails at ({where})."]
        if None not in claim["range"]:
            for point in points_up_to(claim["range"], top):
                require(point == top or not value(difference_of(claim), point).numerator, "it fails at a smaller point")
            lines.append("It holds at the other points of its range that exceed this one in no index.")
        return lines

    def show_relation(self, relation: Data) -> str:
        names, spare = relation["names"][: len(relation["range"])], relation["names"][len(relation["range"]) :]
        sides = [show_expr(relation[side], self.statement, names, spare) for side in ("left", "right")]
        bounds = [
            f"all integers {name}" if bound is None else f"{name} >= {show_affine(bound, names)}"
            for name, bound in zip(names, relation["range"], strict=True)
        ]
        return " = ".join(sides) + (f" for {', '.join(bounds)}" if bounds else "")

    def describe(self) -> list[str]:
        statement = self.statement
        lines = [f"Generic parameters: {', '.join(statement['parameters'])}"] if statement["parameters"] else []
        for sequence in statement["sequences"]:
            name, start = sequence["name"], sequence["start"]
            values = (f"{name}({at}) = {show_expr(value, statement, [], [])}" for at, value in sequence["values"])
            domain = "at all integers" if start is None else f"from index {start}"
            lines += listed(f"Sequence {name}, {domain}, with the values", values)
        lines += listed("Equations", map(self.show_relation, statement["equations"]))
        return lines + listed("Claims", map(self.show_relation, statement["claims"]))


def check_sequences(statement: Data, proof: Data) -> list[str]:
    model = Model(statement, proof)
    kind, verdict = statement["verdict"]
    return model.describe() + (model.check_proved(proof) if kind == "proved" else model.check_refuted(verdict, proof))


# ---------------------------------------------------------------------------------------------------------------------
# The program
# ---------------------------------------------------------------------------------------------------------------------

CHECKS = {
    "linear": check_linear,
    "comparison": check_comparison,
    "nonlinear": check_nonlinear,
    "consistency": check_consistency,
    "identity": check_sequences,
}
VALID, INVALID, UNREADABLE, NOT_CHECKED = range(4)
VERDICTS = ("valid", "invalid", "unreadable", "not checked")


@dataclass(frozen=True)
class Verdict:
    status: int
    text: str  # the statement if it is valid, else the reason
    sha256: str | None = None


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Bounds processor time. So no loop above has to count its work, and none can be forgotten."""

    def expire(*_: object) -> NoReturn:
        raise NotChecked(f"limit reached: {seconds:g} seconds")

    signal.signal(signal.SIGPROF, expire)
    signal.setitimer(signal.ITIMER_PROF, seconds, 1)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)


def set_limits(mebibytes: int) -> None:
    sys.setrecursionlimit(16 * MAX_NESTING)
    sys.set_int_max_str_digits(0)
    with suppress(ValueError, OverflowError):  # A lower limit is in force, or the system has none.
        resource.setrlimit(resource.RLIMIT_AS, (mebibytes << 20, resource.getrlimit(resource.RLIMIT_AS)[1]))


def judge(content: bytes, seconds: float) -> Verdict:
    try:
        with time_limit(seconds):
            statement, proof, digest = unpack(content)
            kind, statement = conform_named(statement, "AnyStatement")
            proof_kind, proof = conform_named(proof, "AnyProof")
            require(kind == proof_kind, "the proof is of another kind")
            return Verdict(VALID, "\n".join(CHECKS[kind](statement, proof)), digest)
    except Invalid as error:
        return Verdict(INVALID, str(error))
    except NotChecked as error:
        return Verdict(NOT_CHECKED, str(error))
    except (MemoryError, OverflowError, RecursionError):
        pass  # Nothing can be allocated until the exception, which holds the work in progress, is dropped.
    return Verdict(NOT_CHECKED, "limit reached: memory")


def certificates_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*.cert") if os.path.isfile(path) or not os.path.exists(path))


def judge_file(name: str, seconds: float) -> Verdict:
    try:
        with open(0 if name == "-" else name, "rb", closefd=name != "-") as file:
            return judge(file.read(MAX_BYTES + 1), seconds)
    except OSError as error:
        return Verdict(UNREADABLE, error.strerror or "it cannot be read")
    except MemoryError:
        return Verdict(NOT_CHECKED, "limit reached: memory")


def judge_all(names: Iterable[str], seconds: float) -> Iterator[tuple[str, Verdict]]:
    for name in names:
        if name == "-" or not os.path.isdir(name):
            yield name, judge_file(name, seconds)
        elif found := certificates_in(Path(name)):
            yield from ((str(path), judge_file(str(path), seconds)) for path in found)
        else:
            yield name, Verdict(UNREADABLE, "the folder holds no .cert file")


def report(name: str, verdict: Verdict, as_json: bool) -> str:
    valid = verdict.status == VALID
    if as_json:
        details = {"sha256": verdict.sha256, "statement": verdict.text} if valid else {"reason": verdict.text}
        return json.dumps({"file": name, "valid": valid, **details})
    name = name if name.isprintable() else ascii(name)  # A file's name must not pass for lines of a statement.
    if valid:
        return f"{verdict.text}\nStatement SHA-256: {verdict.sha256}\n{name}: valid"
    return f"{name}: {VERDICTS[verdict.status]}: {verdict.text}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("paths", nargs="+", metavar="PATH", help="a file, a folder of .cert files, or - for stdin")
    parser.add_argument("--json", action="store_true", help="print one JSON object a line")
    parser.add_argument("--seconds", type=float, default=DEFAULT_SECONDS, help="processor time a file (%(default)g)")
    parser.add_argument("--mebibytes", type=int, default=DEFAULT_MEBIBYTES, help="memory (%(default)d)")
    options = parser.parse_args()
    if not 0.001 <= options.seconds <= 10**8 or options.mebibytes < 512:
        parser.error("--seconds must be from 0.001 to 1e8, and --mebibytes at least 512")
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    set_limits(options.mebibytes)
    statuses = set()
    for name, verdict in judge_all(options.paths, options.seconds):
        print(report(name, verdict, options.json), flush=True)
        statuses.add(verdict.status)
    return min(statuses - {VALID}, default=VALID)


if __name__ == "__main__":
    sys.exit(main())
