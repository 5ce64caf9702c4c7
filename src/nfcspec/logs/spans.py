"""Where the frames lie in a byte stream. Unless `final`, what may yet grow is left out."""

from collections.abc import Iterator
from typing import NamedTuple

from nfcspec.logs.messages import Fault, Kind, Sender
from nfcspec.wire import acr122_serial, pn532

_WAKING_ZEROS = 4


class Span(NamedTuple):
    start: int
    end: int
    kind: Kind
    fault: Fault | None = None


def pn532_spans(stream: bytes, sender: Sender, final: bool) -> Iterator[Span]:
    end = 0
    broken: list[Span] = []  # a frame with a bad length has no known end: it runs up to the next good one
    for piece in pn532.split(stream):
        lead, end = end, end + len(piece.raw)
        start = end if piece.kind == "padding" else lead + piece.raw.find(pn532.START_CODE)
        if piece.fault in ("lcs", "length"):
            broken = broken or [*_between(stream, lead, start, sender), Span(start, end, "data", piece.fault)]
            continue
        if piece.kind in ("padding", "partial") and not final:
            return
        if broken:
            yield from broken[:-1]
            yield broken[-1]._replace(end=max(lead, len(stream[:start].rstrip(b"\0"))))
            broken = []
        elif start - lead > 2 or stream[lead:start].strip(b"\0"):
            yield from _between(stream, lead, start, sender)
        if piece.kind == "partial":
            yield Span(start, end, "data", "truncated")
        elif piece.kind != "padding":
            yield Span(start, end, piece.kind, piece.fault)
    if final:
        yield from broken


def _between(stream: bytes, start: int, end: int, sender: Sender) -> Iterator[Span]:
    """What lies between two frames, if it is more than postamble and preamble."""
    filling = stream[start:end]
    if sender == "host" and not filling.strip(b"\x55\0"):
        if any(filling) or len(filling) >= _WAKING_ZEROS:
            yield Span(start, end, "wake-up")
    elif any(filling):
        yield Span(end - len(filling.lstrip(b"\0")), start + len(filling.rstrip(b"\0")), "noise")


def acr122_spans(stream: bytes, sender: Sender, final: bool) -> Iterator[Span]:
    end = 0
    for piece in acr122_serial.split(stream, from_host=sender == "host"):
        start, end = end, end + len(piece.raw)
        if piece.fault == "length" or piece.kind == "partial":
            if final:
                yield Span(start, len(stream), "data", piece.fault or "truncated")
            return
        if piece.kind == "noise":
            if final or end < len(stream):
                yield Span(start, end, "noise")
        elif piece.kind == "status":
            yield Span(start, end, "ack" if piece.raw[1] == acr122_serial.ACCEPTED else "status", piece.fault)
        else:
            yield Span(start, end, "data" if any(piece.raw[1:-1]) else "nack", piece.fault)
