"""What a log is read to."""

from collections import Counter
from typing import Literal, NamedTuple

Sender = Literal["host", "device"]

Layer = Literal["pn532-frame", "acr122-frame", "ccid", "apdu", "pn532", "atr"]
"""`pn532` is `D4 ..` or `D5 ..` with no frame around it."""

Kind = Literal["data", "ack", "nack", "status", "wake-up", "noise", "silence", "poll"]
"""`status` is an ACR122's refusal of a frame or a CCID time extension, `poll` is CCID slot traffic that
asks nothing of the card, and `silence` is there only where the log says that nothing came."""

Fault = Literal["lcs", "dcs", "length", "checksum", "etx", "truncated"]

KNOWN: frozenset[int] = frozenset()


class Message(NamedTuple):
    """One frame, CCID message, APDU or ATR, however many lines it took."""

    line: int
    sender: Sender
    layer: Layer
    kind: Kind
    data: bytes
    """A PN532 frame runs from its start code to its DCS. An unknown byte is 00."""
    unknown: frozenset[int] = KNOWN
    """The positions in `data` that were masked."""
    cut: bool = False
    """The log shows only the start of it. Nobody is at fault for that."""
    fault: Fault | None = None
    """What its sender got wrong in the framing."""
    at: float | None = None
    """Seconds on the log's own clock."""
    format: str = ""
    channel: str = ""
    """Tells devices apart in a log of several."""


class Note(NamedTuple):
    """What a log says besides bytes. After a `gap`, traffic is missing."""

    line: int
    kind: Literal["fact", "part", "gap", "reset", "lost"]
    key: str = ""
    text: str = ""


class Payload(NamedTuple):
    """A command or reply with its framing taken off."""

    layer: Literal["apdu", "pn532", "atr", "slot"]
    """A power-on is an `atr` command of no bytes. `slot` is any other CCID message, such as a power-off."""
    data: bytes
    unknown: frozenset[int]
    message: Message
    """What carried it: its line, time, header and fault, and whether it is cut."""


class Exchange(NamedTuple):
    """A command and the reply logged after it. Either may be missing, or both."""

    command: Payload | None
    reply: Payload | None
    messages: tuple[Message, ...]
    """All that belongs to it in logged order, with acknowledgements, noise and silence."""


class Summary:
    """How much of a log was understood. Complete once the log has been read to its end."""

    LISTED = 20

    def __init__(self) -> None:
        self.lines = 0
        self.formats: Counter[str] = Counter()
        """The number of messages in each format, silence aside. Empty if there was no traffic."""
        self.unread = 0
        """Lines that hold bytes which could not be read or placed. Lines of words are not counted."""
        self.first_unread: list[int] = []
        self._last_unread = 0

    def count_unread(self, line: int) -> None:
        if line != self._last_unread:
            self._last_unread = line
            self.unread += 1
            if len(self.first_unread) < self.LISTED:
                self.first_unread = sorted({*self.first_unread, line})


def within(unknown: frozenset[int], start: int, end: int) -> frozenset[int]:
    """The unknown positions of the slice `start:end`."""
    return frozenset(index - start for index in unknown if start <= index < end) if unknown else KNOWN
