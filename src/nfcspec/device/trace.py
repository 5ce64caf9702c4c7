"""What crossed a link, and the replies read out of it."""

import time
from typing import NamedTuple

from nfcspec.hexbytes import to_hex
from nfcspec.link.base import Complete, Link, LinkWrapper
from nfcspec.record import Mismatch
from nfcspec.spec.decode import Layer
from nfcspec.spec.pattern import Span


class Crossing:
    """One exchange on the link. A comparison adds what it expected and found."""

    def __init__(self, sent: bytes, received: bytes | None, ms: float, step: int | None) -> None:
        self.sent, self.received, self.ms, self.step = sent, received, ms, step
        self.reply: Reply | None = None
        self.expected: str | None = None
        self.mismatch: Mismatch | None = None
        self.sent_open: list[Span] = []
        self.received_open: list[Span] | None = None


class Breach(NamedTuple):
    """A break of the link's own rules, such as a bad checksum."""

    mismatch: Mismatch
    frame: str
    """The key of the specified frame whose rule it breaks."""

    @classmethod
    def at(cls, received: bytes, name: str, offset: int, length: int, expected: str, frame: str) -> "Breach":
        found = received[offset : offset + length]
        return cls(Mismatch(name, offset, len(found), expected, to_hex(found)), frame)


class Reply(NamedTuple):
    """A request and its answer at one layer, each with its place in the bytes that crossed."""

    layer: Layer | None
    """None for whole frames and ATRs, which are not decoded."""
    request: bytes
    data: bytes | None
    crossing: Crossing
    request_at: int = 0
    data_at: int = 0
    breach: Breach | None = None
    outer: "Reply | None" = None
    """The exchange that carried this one."""
    wrapped: bool = True
    """False when a reader answered a chip command with something other than the chip's answer."""
    earlier: bytes = b""
    """For a Get Response, the chip command whose answer it fetches."""


class TracedLink(LinkWrapper):
    def __init__(self, inner: Link) -> None:
        super().__init__(inner)
        self.crossings: list[Crossing] = []
        self.step: int | None = None

    def cross(self, sent: bytes, timeout: float, complete: Complete | None = None) -> Crossing:
        started = time.perf_counter()
        received = self.inner.exchange(sent, timeout, complete)
        crossing = Crossing(sent, received, (time.perf_counter() - started) * 1000, self.step)
        self.crossings.append(crossing)
        return crossing

    def exchange(self, sent: bytes, timeout: float, complete: Complete | None = None) -> bytes | None:
        return self.cross(sent, timeout, complete).received

    def begin(self, part: str) -> None:
        super().begin(part)
        self.crossings, self.step = [], None
