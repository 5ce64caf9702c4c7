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


def gist(scenario: Scenario) -> str:
    """What went wrong, in a line."""
    exchange = deciding_exchange(scenario)
    text = scenario.reason or ""
    if exchange and (found := exchange.mismatch):
        text = (
            f"{found.field}: expected {found.expected or 'nothing'}, received {found.received or 'nothing'}"
        )
    return text if len(text) <= 140 else text[:137] + "..."


def field_rows(pairs: str | None, fields: list[DecodedField], mismatch: Mismatch | None) -> list[FieldRow]:
    def differs(field: DecodedField) -> bool:
        if mismatch is None:
            return False
        return (
            field.offset < mismatch.offset + mismatch.length and mismatch.offset < field.offset + field.length
        )

    return [FieldRow(f.name, cut(pairs or "", f.offset, f.length), f.meaning, differs(f)) for f in fields]


def comparison(exchange: Exchange, width: int = 9999) -> list[tuple[str, str]]:
    """Labelled lines of plain text: the command, then expected above received, the difference underlined.

    Bytes beyond `width` columns, a multiple of three, are cut to the part around the difference.
    """
    marked = mark(exchange)
    replies = [("received", "".join(marked))]
    indent = _indent_of_expected(exchange, marked.before)
    if exchange.expected is not None:
        replies.insert(0, ("expected", " " * (indent or 0) + (exchange.expected or "(no bytes)")))
    pointer = ""
    if marked.differing:
        pointer = " " * len(marked.before) + "^" * len(marked.differing)
        if len(replies[-1][1]) > width:
            start = 3 * max(0, min(len(marked.before) - width // 2, len(replies[-1][1]) - width + 1) // 3)
            pointer = pointer[start : start + width]
            replies = [
                (label, _window(text, start if label == "received" or indent is not None else 0, width))
                for label, text in replies
            ]
    command = f"  ({exchange.command})" if exchange.command else ""
    lines = [("sent", _window(exchange.sent or "(nothing)", 0, width) + command), *replies]
    return lines + ([("", f"{pointer} {exchange.mismatch.field}")] if exchange.mismatch else [])


def _indent_of_expected(exchange: Exchange, before: str) -> int | None:
    """Where the unframed pattern starts within the received frame, if that can be told."""
    if not (exchange.expected and exchange.mismatch and exchange.mismatch.expected):
        return None
    found = re.finditer(f"(?={re.escape(exchange.mismatch.expected)})", exchange.expected)
    starts = [at.start() for at in found if before.endswith(exchange.expected[: at.start()])]
    return len(before) - max(starts) if starts else None


def _window(text: str, start: int, width: int) -> str:
    shown = text[start : start + width]
    if text[:start].strip():
        shown = ".." + shown[2:]
    return shown[:-3] + ".." if len(text) > start + width else shown


def lit_runs(picture: Picture) -> Iterator[tuple[int, int, int]]:
    """The x, y and width of each horizontal run of lit pixels."""
    for y, row in enumerate(picture.rows):
        bits = "".join(f"{int(digit, 16):04b}" for digit in re.sub("[^0-9A-Fa-f]", "0", row))
        for found in re.finditer("1+", bits[: picture.width]):
            yield found.start(), y, len(found[0])
