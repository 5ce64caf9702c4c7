"""Whether a device answered a scenario as it did before, leaving aside what varies from run to run."""

import re

from msgspec import Struct

from nfcspec.models import MODELS
from nfcspec.record import Exchange
from nfcspec.report.evidence import offsets_in
from nfcspec.wire import acr122_serial

_SEQUENCE_OFFSET = 7


class ReplyChange(Struct):
    command: str
    sent: str
    old: str | None
    new: str | None
    offsets: list[int]
    """The bytes that differ, other than those that the specification leaves open."""


def changed_reply(old: list[Exchange], new: list[Exchange], model: str | None) -> ReplyChange | None:
    """The first reply that differs. Set-up and clean-up depend on what ran before, so they are left out."""
    numbered = model in MODELS and MODELS[model].framing == "acr122-serial"
    made = ([exchange for exchange in exchanges if exchange.step is not None] for exchanges in (old, new))
    for before, after in zip(*made, strict=False):
        if (before.step, before.command) != (after.step, after.command):
            break
        if (
            before.received != after.received
            and (offsets := _differences(before, after, numbered)) is not None
        ):
            return ReplyChange(after.command, after.sent, before.received, after.received, offsets)
    return None


def _differences(before: Exchange, after: Exchange, numbered: bool) -> list[int] | None:
    """Where the new reply differs from the old, or None if only open bytes do."""
    if before.received is None or after.received is None:
        return []
    first, second = _fixed_bytes(before, numbered), _fixed_bytes(after, numbered)
    if len(before.received) == len(after.received):
        # Byte against byte, so that what either run knows to be open is open in both.
        offsets = [at for at, pair in second.items() if not _alike(first.get(at, pair), pair)]
        return offsets or None
    # A longer UID moves everything that follows it.
    lined_up = zip(first.values(), second.items(), strict=False)
    offsets = [at for earlier, (at, pair) in lined_up if not _alike(earlier, pair)] + [*second][len(first) :]
    return offsets if offsets or len(first) != len(second) else None


def _fixed_bytes(exchange: Exchange, numbered: bool) -> dict[int, str]:
    pairs = (exchange.received or "").split()
    left_open = offsets_in(exchange.received_open, len(pairs))
    if numbered:
        left_open |= _sequence_numbers(pairs)
    return {at: pair for at, pair in enumerate(pairs) if at not in left_open}


def _sequence_numbers(pairs: list[str]) -> set[int]:
    """Where each serial frame has its bSeq, and the checksum that follows from it."""
    data = bytes(int(pair, 16) if re.fullmatch("[0-9A-F]{2}", pair) else 0 for pair in pairs)
    found, start = set(), 0
    for piece in acr122_serial.split(data, from_host=False):
        if piece.kind == "message":
            found |= {start + _SEQUENCE_OFFSET, start + len(piece.raw) - 2}
        start += len(piece.raw)
    return found


def _alike(first: str, second: str) -> bool:
    return first == second or "XX" in (first, second)
