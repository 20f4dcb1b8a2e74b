"""A result that has passed the checker."""

from __future__ import annotations

import os
from collections.abc import Iterator, KeysView, Mapping
from pathlib import Path
from typing import Any, Literal

from . import _native
from ._formula import Formula, Formulas, Scope
from ._latex import markdown

#: Keys whose texts are formulas in the problem's names.
_FORMULAS = frozenset(
    [
        "assumptions",
        "basis",
        "conditions",
        "equations",
        "errors",
        "forces",
        "inequations",
        "leaders",
        "limits",
        "masters",
        "modified",
        "normal_form",
        "normal_forms",
        "sides",
        "struck",
        "witness",
        "witness_limit",
    ]
)
#: Keys whose texts are formulas in `r` or `t`, whatever those names are in the problem.
_COUNTS = frozenset(["polynomial", "binomial_form", "leading_form", "hilbert_polynomial", "hilbert_series"])
#: The key of each command's main result. The first that an answer has counts.
_MAIN = ("polynomial", "normal_form", "normal_forms", "conditions", "basis", "masters", "components", "systems")


def _wrap(key: str, value: Any, scope: Scope) -> Any:
    if isinstance(value, dict):
        return {own: _wrap(own, part, scope) for own, part in value.items()}
    if isinstance(value, list):
        parts = [_wrap(key, part, scope) for part in value]
        return Formulas(parts) if key in _FORMULAS and all(isinstance(part, Formula) for part in parts) else parts
    if isinstance(value, str) and key in _FORMULAS | _COUNTS:
        return Formula(value)._within(scope if key in _FORMULAS else Scope())
    return value


def _in_sympy(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _in_sympy(part) for key, part in value.items()}
    if isinstance(value, list):
        return [_in_sympy(part) for part in value]
    return value.sympy() if isinstance(value, Formula) else value


class Answer:
    """A certificate, and the statement that the checker has verified from it.

    Each key of the command's JSON object is an item and an attribute: `answer["from"]`, `answer.basis`. Which keys
    there are depends on the command. An answer with a verdict is true only if that is `proved`.
    """

    #: The bytes of the certificate file.
    certificate: bytes
    statement: str
    #: The hash of the statement, which is what a paper cites.
    sha256: str
    #: How unusual parts of the problem were read, and which parts were not used.
    notes: list[str]
    verdict: Literal["proved", "refuted", "undecided"]
    counterexample: dict[str, Any]
    assumptions: Formulas
    basis: Formulas
    leaders: Formulas
    conditions: Formulas
    masters: Formulas
    normal_form: Formula
    normal_forms: Formulas
    polynomial: Formula
    components: list[dict[str, Any]]

    def __init__(self, fields: Mapping[str, Any], certificate: bytes, originals: Mapping[str, Any]) -> None:
        variables, functions, _ = _native.names(certificate)
        scope = Scope(tuple(variables), frozenset(functions), originals)
        kept = {key: value for key, value in fields.items() if key not in ("file", "certificate")}
        self._fields: dict[str, Any] = _wrap("", {"notes": [], **kept}, scope)
        self.certificate = certificate

    def keys(self) -> KeysView[str]:
        return self._fields.keys()

    def __getitem__(self, key: str) -> Any:
        return self._fields[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._fields)

    def __contains__(self, key: object) -> bool:
        return key in self._fields

    def __getattr__(self, key: str) -> Any:
        if key.startswith("_"):
            raise AttributeError(key)
        if key not in self._fields:
            raise AttributeError(f"this answer has no `{key}`, but {', '.join(self._fields)}")
        return self._fields[key]

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._fields]

    def __bool__(self) -> bool:
        return bool(self._fields.get("verdict", "proved") == "proved")

    def sympy(self, key: str | None = None) -> Any:
        """The main result, or the one under `key`, with every formula in SymPy."""
        key = key or next((key for key in _MAIN if key in self._fields and "verdict" not in self._fields), None)
        if key is None:
            raise ValueError(f"this answer's result is no formula; name one of {', '.join(self._fields)}")
        return _in_sympy(self._fields[key])

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the certificate to a file."""
        if Path(path).suffix == ".sig":
            raise ValueError(f"{path} is the name of a problem file; a certificate's ends in .cert")
        Path(path).write_bytes(self.certificate)

    def __repr__(self) -> str:
        reason = [f"undecided: {self['reason']}"] if "reason" in self else []
        return "\n".join([*(f"note: {note}" for note in self.notes), self.statement, *reason])

    def _repr_markdown_(self) -> str:
        return markdown(repr(self))
