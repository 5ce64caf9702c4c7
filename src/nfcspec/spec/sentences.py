"""The parts of a step's sentence that say what to send and what to expect."""

import functools
import re
from typing import NamedTuple

from nfcspec.errors import UsageError
from nfcspec.hexbytes import parse_hex
from nfcspec.models import Basis
from nfcspec.spec.document import split_header
from nfcspec.spec.pattern import Pattern, pattern
from nfcspec.wire.acr122_serial import DATA_OFFSET

REFUSAL = "a refusal"
NO_REPLY = "nothing"

_COMMAND = re.compile(
    r"(?P<name>[^<=]+?)"
    r"(?: for (?P<unit>block|page) (?P<number>[0-9]{1,3}))?(?: with (?P<values>.+=.*))?"
)
_GROUNDS = re.compile(r"\s*\((?:(?P<basis>datasheet|observed|assumed)|erratum (?P<errata>[\w, -]+))\)$")
_NEXT_VALUE = re.compile(r"(?:,| and) (?=[A-Za-z][\w ]*=)(?![^<]*>)")


class Request(NamedTuple):
    """Bytes (with a serial header, if one is given), a command by its name, or neither: the ATR."""

    body: Pattern | None = None
    header: bytes | None = None
    command: str = ""
    values: tuple[tuple[str, Pattern], ...] = ()


class Choice(NamedTuple):
    """One acceptable reply. With no body it is REFUSAL or NO_REPLY."""

    text: str
    body: Pattern | None = None
    header: bytes | None = None


class Grounds(NamedTuple):
    """What an expectation rests on, where its step says so."""

    basis: Basis | None = None
    errata: tuple[str, ...] = ()


class Expectation(NamedTuple):
    choices: tuple[Choice, ...]
    grounds: Grounds


def _framed(text: str) -> tuple[Pattern, bytes | None]:
    header, data = split_header(text)
    head = None if header is None else parse_hex(header)
    if head is not None and len(head) != DATA_OFFSET:
        raise UsageError(f"STX and the header are {DATA_OFFSET} bytes, not {len(head)}")
    return pattern(data), head


def _starts_as_bytes(text: str) -> bool:
    try:
        parse_hex(re.split(r"[\s*<]", text, maxsplit=1)[0])
    except UsageError:
        return not text[0].isalpha()
    return True


@functools.lru_cache(maxsize=4096)
def parse_request(text: str) -> Request:
    """`FF 00 48 00 00`, `atr`, or `Read Binary Blocks for block 4 with length=10`."""
    if text.lower() == "atr":
        return Request()
    named = None if _starts_as_bytes(text) else _COMMAND.fullmatch(text)
    if not named:
        return Request(*_framed(text))
    values = [(name, pattern(value)) for name, value in parse_values(named["values"] or "").items()]
    if named["number"]:
        if int(named["number"]) > 0xFF:
            raise UsageError(f"{named['unit']} {named['number']} does not fit in one byte")
        values.append(("block", pattern(f"{int(named['number']):02X}")))
    return Request(command=named["name"], values=tuple(values))


def parse_values(text: str) -> dict[str, str]:
    """`name=value, name=value and name=value`."""
    pairs = [part.partition("=") for part in _NEXT_VALUE.split(text) if part]
    if not all(equals for _, equals, _ in pairs):
        raise UsageError(f"write name=value, with commas between: {text!r}")
    return {name.strip(): value.strip() for name, _, value in pairs}


def split_grounds(text: str) -> tuple[str, Grounds]:
    """Take `(assumed)`, `(observed)` or `(erratum S-9)` off the end of a sentence."""
    basis: Basis | None = None
    errata: tuple[str, ...] = ()
    while found := _GROUNDS.search(text):
        text = text[: found.start()]
        basis = found["basis"] or basis  # type: ignore[assignment]
        errata += tuple((found["errata"] or "").replace(",", " ").split())
    return text, Grounds(basis, errata)


@functools.lru_cache(maxsize=4096)
def parse_expectation(text: str) -> Expectation:
    """Patterns with ` or ` between them, and then their grounds."""
    text, grounds = split_grounds(text)
    choices = [
        Choice(choice) if choice in (REFUSAL, NO_REPLY) else Choice(choice, *_framed(choice))
        for choice in text.split(" or ")
    ]
    return Expectation(tuple(choices), grounds)
