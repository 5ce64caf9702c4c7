"""What the step definitions share for reading their sentences."""

from collections.abc import Callable
from typing import Any

from pytest_bdd import parsers

from nfcspec.spec.pattern import pattern
from nfcspec.spec.sentences import Grounds, parse_expectation, parse_request, parse_values, split_grounds

GROUNDS = r"(?P<grounds>(?: \([^()]+\))*)"
"""Ends a Then step that has no expectation of its own to carry `(assumed)` or `(erratum S-9)`."""


def _grounds(text: str) -> Grounds:
    return split_grounds(text)[1]


_CONVERTERS: dict[str, Callable[[str], Any]] = {
    "message": parse_request,
    "expected": parse_expectation,
    "data": pattern,
    "options": lambda text: parse_values(text or ""),
    "grounds": _grounds,
    "block": int,
    "number": int,
}


def sentence(expression: str) -> dict[str, Any]:
    """The arguments of a pytest-bdd decorator. A group's name says what its text is turned into."""
    return {"name": parsers.re(expression), "converters": _CONVERTERS}
