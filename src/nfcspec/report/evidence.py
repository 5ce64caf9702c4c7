"""Picks out the bytes that prove a verdict."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from nfcspec.record import DecodedField, Exchange, Mismatch, Picture, Scenario, Span

NOTHING = "(no reply)"


class Marked(NamedTuple):
    """Hex, cut around the bytes that differ."""

    before: str
    differing: str
    after: str


class FieldRow(NamedTuple):
    name: str
    value: str
    meaning: str
    differs: bool


def cut(pairs: str, offset: int, length: int) -> str:
    return pairs[3 * offset : 3 * (offset + length)].strip()


def offsets_in(spans: list[Span], size: int) -> set[int]:
    return {at for offset, length in spans for at in range(max(offset, 0), min(offset + length, size))}


def mark(exchange: Exchange) -> Marked:
    received = NOTHING if exchange.received is None else exchange.received or "(no bytes)"
    if exchange.mismatch is None or not exchange.received:
        return Marked(received, "", "")
    start = 3 * exchange.mismatch.offset
    end = max(start, start + 3 * exchange.mismatch.length - 1)
    return Marked(received[:start], received[start:end], received[end:])


def deciding_exchange(scenario: Scenario) -> Exchange | None:
    """The exchange that was not as expected, or else the last one that a step made."""
    latest_first = scenario.exchanges[::-1]
    differing = next((exchange for exchange in latest_first if exchange.mismatch), None)
    if differing or scenario.verdict != "fail":
        return differing
    return next((exchange for exchange in latest_first if exchange.step is not None), None)


def field_rows(pairs: str | None, fields: list[DecodedField], mismatch: Mismatch | None) -> list[FieldRow]:
    def differs(field: DecodedField) -> bool:
        if mismatch is None:
            return False
        return (
            field.offset < mismatch.offset + mismatch.length and mismatch.offset < field.offset + field.length
        )

    return [FieldRow(f.name, cut(pairs or "", f.offset, f.length), f.meaning, differs(f)) for f in fields]


def comparison(exchange: Exchange) -> list[tuple[str, str]]:
    """Labelled lines of plain text: the command, then expected above received, the difference underlined."""
    command = f"  ({exchange.command})" if exchange.command else ""
    lines = [("sent", (exchange.sent or "(nothing)") + command)]
    if exchange.expected is not None:
        lines.append(("expected", exchange.expected or "(no bytes)"))
    marked = mark(exchange)
    lines.append(("received", "".join(marked)))
    if exchange.mismatch:
        indent = " " * len(marked.before) if marked.differing else ""
        lines.append(("", f"{indent}{'^' * len(marked.differing)} {exchange.mismatch.field}".rstrip()))
    return lines


def lit_runs(picture: Picture) -> Iterator[tuple[int, int, int]]:
    """The x, y and width of each horizontal run of lit pixels."""
    for y, row in enumerate(picture.rows):
        bits = "".join(f"{int(digit, 16):04b}" for digit in re.sub("[^0-9A-Fa-f]", "0", row))
        for found in re.finditer("1+", bits[: picture.width]):
            yield found.start(), y, len(found[0])
