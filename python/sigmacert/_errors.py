"""Why a command has no answer."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ._answer import Answer


class Error(Exception):
    """The base of all exceptions of this package."""


class InputError(Error, ValueError):
    """The problem or an option is wrong. It displays as the command line's message."""

    #: What is wrong, without the place.
    message: str
    hint: str | None = None
    #: Counted from 1. Each SymPy statement of a list is one line.
    line: int | None = None
    column: int | None = None

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self.message = text


class Undecided(Error):
    """No method applies, or a limit or the timeout was reached."""

    #: What was certified on the way, if anything.
    partial: Answer | None = None


class InvalidCertificate(Error):
    """The checker rejects the certificate, or it is about another problem."""
