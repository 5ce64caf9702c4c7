"""A link that plays the device's side of a recording."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple, cast

from nfcspec.errors import DeviceError, UsageError
from nfcspec.link.base import Complete, Link, NotRecorded
from nfcspec.models import MODELS, Framing
from nfcspec.recording import Entry, read_recording, show_masked
from nfcspec.terminal import printable
from nfcspec.textlines import source_name

_SHOWN_BYTES = 48


class _Event(NamedTuple):
    entry: Entry
    baud: int | None
    probe: bool
    """Recorded before the framing was known."""


class _Part(NamedTuple):
    start: int
    baud: int | None
    end: int


def open_replay(path: Path | str) -> "ReplayLink":
    return ReplayLink(read_recording(path), source_name(path))


class ReplayLink(Link):
    """Answers at once, whatever the timeout, and raises NotRecorded where the host departs."""

    def __init__(self, entries: Iterable[Entry], source: str) -> None:
        self.facts: dict[str, str] = {}
        """The header, with what was stated later."""
        self.last_seconds: float | None = None
        """How long the device took over the last exchange, if that was recorded."""
        self._source = source
        self._events: list[_Event] = []
        self._parts: dict[str, list[_Part]] = {}
        self._finished = False
        self._load(entries)
        self.parts = tuple(self._parts)
        self.model = self.facts.get("model")
        self.name = self.facts.get("name", "")
        implied = MODELS[self.model].framing if self.model in MODELS else None
        self._framing = self.framing = cast("Framing | None", self.facts.get("framing", implied))
        self.probed = any(event.probe for event in self._events)
        """Whether the recorded host had to find the framing out."""
        self._label: str | None = None
        self._next, self._end = 0, len(self._events)
        self._matched = 0  # bytes of the next event that the host has sent already
        self._card: Entry | None = None

    def _load(self, entries: Iterable[Entry]) -> None:
        baud = None
        starts: list[tuple[str, int, int | None]] = []
        for entry in entries:
            self._finished = entry.kind == "end"
            if entry.kind == "fact":
                self.facts[entry.key] = entry.text
                if entry.key == "baud":
                    baud = int(entry.text)
                if "framing" in self.facts:
                    self.baud = self.baud or baud  # the rate that detection settled on
            elif entry.kind == "part":
                starts.append((entry.text, len(self._events), baud if "framing" in self.facts else None))
            elif entry.kind != "end":
                self._events.append(_Event(entry, baud, "framing" not in self.facts and baud is not None))
        if not self._events:
            raise UsageError(f"{self._source}: the recording holds no traffic")
        self.baud = self.baud or baud
        ends = [*(start for _, start, _ in starts), len(self._events)][1:]
        for (label, start, baud), end in zip(starts, ends, strict=True):
            self._parts.setdefault(label, []).append(_Part(start, baud or self.baud, end))

    def begin(self, part: str) -> None:
        if not self._parts:
            return
        takes = self._parts.get(part, [_Part(0, None, 0)])
        # A label that was recorded twice plays its takes in turn.
        self._next, baud, self._end = takes.pop(0) if len(takes) > 1 else takes[0]
        self.baud = baud or self.baud
        self._label, self._matched, self._card = part, 0, None

    def exchange(self, sent: bytes, timeout: float, complete: Complete | None = None) -> bytes | None:
        position = self._next, self._matched
        self.last_seconds = None
        try:
            if self._framing != "apdu":
                return self._exchange_on_stream(sent, complete)
            return self._transmit(sent) if sent else self._atr()
        except NotRecorded:
            self._next, self._matched = position
            raise

    def pause(self, seconds: float) -> None:
        """A recording's time has passed already."""

    def takes_escapes(self) -> bool:
        return self.facts.get("escapes") != "refused"

    def reset_card(self) -> None:
        if self._framing != "apdu":
            return
        if self._take("reset"):
            self._peek()
        elif self._parts:
            raise self._departure("the host resets the card")

    def _atr(self) -> bytes | None:
        # A served reader records the ATR when it changes, not each time that a host asks for it.
        self._card = self._take("atr") or (None if self._parts else self._card)
        if self._card is None:
            raise self._departure("the host asks for the ATR")
        return self._known(self._card)

    def _transmit(self, apdu: bytes) -> bytes | None:
        while (card := self._take("atr")) or (not self._parts and self._take("reset")):
            self._card = card or self._card
        command = self._peek()
        if command is None or command.kind != "sent":
            raise self._departure("the host sends a command")
        self._compare(apdu, command, 0, 0)
        if len(apdu) != (size := len(command.data or b"")):
            raise self._departure(f"the host sends {len(apdu)} bytes instead of {size}")
        self._next += 1
        while not self._parts and (card := self._take("atr")):
            self._card = card
        reply = self._take("received")
        return self._answer(command, [reply] if reply else [])

    def _exchange_on_stream(self, sent: bytes, complete: Complete | None) -> bytes | None:
        replies: list[Entry] = []
        self._skip_other_probes(sent)
        command = self._send(sent, replies) if sent else self._listen()
        while not self._matched and (reply := self._take("received")):
            replies.append(reply)
            if complete and complete(b"".join(each.data or b"" for each in replies)):
                break
        return self._answer(command, replies)

    def _skip_other_probes(self, sent: bytes) -> None:
        """A host that knows the framing or the rate leaves out the attempts that found them."""
        for index in range(self._next, self._end):
            event = self._events[index]
            if not event.probe:
                return
            if event.entry.kind == "sent" and (event.entry.data, event.baud) == (sent, self.baud):
                self._next = index
                return

    def _listen(self) -> Entry | None:
        entry = self._peek()
        if entry and entry.kind == "sent" and not entry.data:
            return self._take("sent")
        if self._parts:
            raise self._departure("the host waits for more bytes")
        return None  # a served reader cannot see a host listen

    def _send(self, sent: bytes, replies: list[Entry]) -> Entry | None:
        """Match `sent` with the recorded stream, which may be cut into other pieces."""
        done, entry = 0, None
        while done < len(sent):
            entry = self._peek()
            if entry is None:
                raise self._departure("the host sends more")
            if entry.kind == "received":
                replies.append(entry)
            elif entry.data:
                size = self._compare(sent[done:], entry, self._matched, done)
                done += size
                self._matched += size
                if self._matched < len(entry.data):
                    if self._parts:
                        raise self._departure(f"the host stops after {done} bytes")
                    break
            self._next, self._matched = self._next + 1, 0
        return entry

    def _compare(self, sent: bytes, entry: Entry, start: int, done: int) -> int:
        recorded = (entry.data or b"")[start : start + len(sent)]
        if not sent.startswith(recorded):
            for index, (ours, theirs) in enumerate(zip(sent, recorded, strict=False)):
                if ours != theirs and start + index not in entry.unknown:
                    # The rest of what was sent is not shown: it may hold a key.
                    place = done + index + 1
                    raise self._departure(f"byte {place} sent is {ours:02X} instead of {theirs:02X}")
        return len(recorded)

    def _answer(self, command: Entry | None, replies: list[Entry]) -> bytes | None:
        if not replies:
            last = self._peek() is None
            if command and last and (self._parts or not self._finished):
                raise NotRecorded(f"{self._source}:{command.line}: the recording stops before the reply")
            return None
        if command and command.at is not None and replies[-1].at is not None:
            self.last_seconds = max(0.0, round(replies[-1].at - command.at, 6))
        pieces = [piece for piece in map(self._known, replies) if piece is not None]
        return b"".join(pieces) if pieces else None

    def _known(self, reply: Entry) -> bytes | None:
        if reply.unknown:
            raise NotRecorded(f"{self._source}:{reply.line}: the reply has masked bytes and cannot be played")
        return reply.data

    def _peek(self) -> Entry | None:
        if self._next >= self._end:
            return None
        entry = self._events[self._next].entry
        if entry.kind == "lost":
            raise DeviceError(f"{self._source}:{entry.line}: as recorded: {printable(entry.text)}")
        return entry

    def _take(self, kind: str) -> Entry | None:
        # Without _peek: a loss must not swallow the reply that came before it.
        if self._next >= self._end or (entry := self._events[self._next].entry).kind != kind:
            return None
        self._next += 1
        return entry

    def _departure(self, what: str) -> NotRecorded:
        if self._label is not None and self._label not in self._parts:
            return NotRecorded(f"{self._source}: the recording has no part {self._label!r}")
        entry = self._peek()
        if entry is None:
            scope = "the recording" if self._label is None else f"part {self._label!r}"
            return NotRecorded(f"{self._source}: {what}, but {scope} has ended")
        return NotRecorded(f"{self._source}:{entry.line}: {what}; the recording has {_describe(entry)}")


def _describe(entry: Entry) -> str:
    if entry.kind != "sent" or not entry.data:
        return {"atr": "an ATR", "reset": "a card reset", "received": "a reply"}.get(entry.kind, "a wait")
    more = " ..." if len(entry.data) > _SHOWN_BYTES else ""
    return show_masked(entry.data[:_SHOWN_BYTES], entry.unknown) + more
