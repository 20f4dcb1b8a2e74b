"""Formulas and statements for Jupyter."""

import itertools
import re

from ._syntax import Node, parse

_GREEK = re.compile(
    "alpha|beta|gamma|delta|(var)?(epsilon|theta|pi|rho|sigma|phi)|zeta|eta|iota|kappa|lambda|mu|nu|xi|tau|upsilon|chi"
    "|psi|omega|Gamma|Delta|Theta|Lambda|Xi|Pi|Sigma|Phi|Psi|Omega|ell|hbar"
)
_RELATIONS = {"=": "=", "!=": r"\neq", ">=": r"\geq"}
#: A browser takes too long to typeset more.
_LONGEST = 4000


def _word(word: str) -> str:
    if _GREEK.fullmatch(word):
        return rf"{{\{word}}}"
    return word if len(word) == 1 or word.isdigit() else r"\mathit{" + word.replace("_", r"\_") + "}"


def _name(name: str) -> str:
    if match := re.fullmatch(r"([A-Za-z]+)(?:([0-9]+)|_([A-Za-z][A-Za-z0-9]*|[0-9]+))", name):
        return f"{_word(match[1])}_{{{_word(match[2] or match[3])}}}"
    return _word(name)


def _brackets(text: str) -> str:
    return rf"\left({text}\right)"


def _is_open(node: Node) -> bool:
    """Whether it would swallow a factor after it."""
    return node.kind in ("+", "-") or (node.kind == "call" and node.text in ("sum", "product", "diff"))


def _factor(node: Node) -> str:
    return _brackets(latex(node)) if _is_open(node) else latex(node)


def _base(node: Node) -> str:
    return _brackets(latex(node)) if node.kind in ("*", "^") or node.text == "factorial" else _factor(node)


def _product(factors: list[Node]) -> str:
    if len(factors) == 1:
        return latex(factors[0])
    *earlier, last = factors
    texts = [*map(_factor, earlier), latex(last) if last.kind == "call" else _factor(last)]
    return texts[0] + "".join((r" \cdot " if text[0].isdigit() else r" \, ") + text for text in texts[1:])


def _orders(arguments: list[Node]) -> list[tuple[str, int]]:
    """Each variable of a derivative is repeated, or is followed by its count."""
    orders: list[tuple[str, int]] = []
    for argument, run in itertools.groupby(arguments):
        if argument.kind == "number" and argument.text.isdigit() and orders:
            orders[-1] = (orders[-1][0], orders[-1][1] - 1 + int(argument.text))
        else:
            orders.append((latex(argument), len(list(run))))
    return orders


def _call(name: str, parts: tuple[Node, ...]) -> str:
    match name, parts:
        case "diff", (operand, *variables):
            runs = _orders(variables)
            signs = [rf"\partial_{{{variable}}}" + (f"^{{{order}}}" if order > 1 else "") for variable, order in runs]
            return " ".join([*signs, _base(operand)])
        case "factorial", (operand,):
            return _base(operand) + "!"
        case "binomial", (top, bottom):
            return rf"\binom{{{latex(top)}}}{{{latex(bottom)}}}"
        case "sum" | "product", (body, index, low, high):
            term = _brackets(latex(body)) if body.kind in ("+", "-") else latex(body)
            return rf"\{name.removesuffix('uct')}_{{{latex(index)}={latex(low)}}}^{{{latex(high)}}} {term}"
    return _name(name) + "(" + ", ".join(map(latex, parts)) + ")"


def _term(node: Node) -> str:
    return _brackets(latex(node)) if node.kind == "+" else latex(node)


def latex(node: Node) -> str:
    kind, parts, text = node
    match kind:
        case "number":
            return text
        case "name":
            return _name(text)
        case "call":
            return _call(text, parts)
        case "-":
            return "- " + (_factor(parts[0]) if parts[0].kind == "-" else _term(parts[0]))
        case "+":
            return _term(parts[0]) + "".join((" " if part.kind == "-" else " + ") + _term(part) for part in parts[1:])
        case "*":
            above = _product([part for part in parts if part.kind != "/"])
            below = [part.parts[0] for part in parts if part.kind == "/"]
            return rf"\frac{{{above}}}{{{_product(below)}}}" if below else above
        case "^":
            return f"{{{_base(parts[0])}}}^{{{latex(parts[1])}}}"
    return f"{latex(parts[0])} {_RELATIONS[kind]} {latex(parts[1])}"


def _formula(line: str) -> str | None:
    """An indented line of a statement, if it is a formula, perhaps with a number and a range."""
    match = re.fullmatch(r" +(\[[0-9]+\] |= )?(.+?)(?: for (.+))?", line) if len(line) <= _LONGEST else None
    if not match:
        return None
    try:
        formula, bounds = (
            latex(parse(match[2])),
            [latex(parse(bound)) for bound in (match[3] or "").split(", ") if bound],
        )
    except ValueError:
        return None
    label = (match[1] or "").replace("] ", r"]\quad ")
    return label + formula + (r" \quad\text{for } " + r",\ ".join(bounds) if bounds else "")


def markdown(statement: str) -> str:
    """The statement with its formulas typeset. All else stays text."""
    lines = []
    for line in statement.splitlines():
        formula = _formula(line)
        # Entities, since Jupyter would take `\(` and `\[` for mathematics.
        text = re.sub(r"[^A-Za-z0-9 ,:;.=/'()]", lambda match: f"&#{ord(match[0])};", line.strip())
        indent = "&emsp;" * ((len(line) - len(line.lstrip())) // 2)
        lines.append(indent + (rf"$\displaystyle {formula}$" if formula else text))
    return "  \n".join(lines)
