"""Reading the formulas that commands print. Nothing is evaluated as Python."""

from __future__ import annotations

import re
from decimal import Decimal
from typing import NamedTuple

RELATIONS = ("=", "!=", ">=")
_TOKEN = re.compile(r"[A-Za-z][A-Za-z0-9_]*|[0-9]+|[!>]=|\S")


class Node(NamedTuple):
    """`kind` is `number`, `name` or `call`, with `text`; a sum, product or power; `-` or `/` of one; or a relation."""

    kind: str
    parts: tuple[Node, ...] = ()
    text: str = ""


def integer(digits: str) -> int:
    """`int` alone refuses more than 4300 digits."""
    return int(Decimal(digits))


def parse(text: str) -> Node:
    """An expression, or a relation between two. Raises `ValueError` for anything else."""
    parser = _Parser(text)
    node = parser.sum()
    if sign := parser.take(*RELATIONS):
        node = Node(sign, (node, parser.sum()))
    parser.expect("")
    return node


class _Parser:
    def __init__(self, text: str) -> None:
        self.tokens: list[str] = ["", *reversed(_TOKEN.findall(text))]

    def take(self, *wanted: str) -> str | None:
        return self.tokens.pop() if self.tokens[-1] in wanted else None

    def expect(self, wanted: str) -> None:
        if self.take(wanted) is None:
            raise ValueError(f"unexpected {self.tokens[-1]!r} in a formula")

    def sum(self) -> Node:
        terms = []
        sign: str | None = self.take("-") or "+"
        while sign:
            term = self.product()
            terms.append(Node("-", (term,)) if sign == "-" else term)
            sign = self.take("+", "-")
        return Node("+", tuple(terms)) if len(terms) > 1 else terms[0]

    def product(self) -> Node:
        factors = [self.factor()]
        while sign := self.take("*", "/"):
            factor = self.factor()
            factors.append(Node("/", (factor,)) if sign == "/" else factor)
        return Node("*", tuple(factors)) if len(factors) > 1 else factors[0]

    def factor(self) -> Node:
        if self.take("-"):
            return Node("-", (self.factor(),))
        base = self.operand()
        return Node("^", (base, self.factor())) if self.take("^") else base

    def operand(self) -> Node:
        if self.take("("):
            inner = self.sum()
            self.expect(")")
            return inner
        token = self.tokens[-1]
        if not (token.isascii() and token[:1].isalnum()):
            raise ValueError(f"unexpected {token!r} in a formula")
        self.tokens.pop()
        if token.isdigit():
            return Node("number", text=token)
        if not self.take("("):
            return Node("name", text=token)
        arguments = [self.sum()]
        while self.take(","):
            arguments.append(self.sum())
        self.expect(")")
        return Node("call", tuple(arguments), token)
