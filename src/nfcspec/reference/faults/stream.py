"""Faults of a reader on a serial line."""

from collections import deque

from nfcspec.models import Framing
from nfcspec.reference.clock import Clock
from nfcspec.reference.faults.frames import DIALECTS
from nfcspec.reference.faults.injector import Injector, Strikes
from nfcspec.reference.reader import StreamReader

_MAX_HELD = 4096
"""Pieces on their way to the host. A host that asks for more than that without waiting loses the rest."""


class _Held:
    def __init__(self, data: bytes, baud: int, pause: float) -> None:
        self.data, self.baud, self.pause = data, baud, pause
        self.waiting = False


class FaultyStreamReader(StreamReader):
    """A fault spoils a reply once: the copy that a NAK or NACK asks for is good.

    Once `injector.unplugged`, nothing passes either way.
    """

    def __init__(self, inner: StreamReader, injector: Injector, clock: Clock, framing: Framing) -> None:
        self.inner, self.injector = inner, injector
        self.on_output = lambda data: None
        self._clock, self._dialect = clock, DIALECTS[framing]
        self._unfinished = b""
        self._heard_at = 0.0
        self._strikes: Strikes | None = None
        """Those of the command that has not been answered yet."""
        self._previous: bytes | None = None
        self._held: deque[_Held] = deque()
        self._leaving_at: int | None = None
        inner.on_output = self._from_reader
        injector.plug_changed.listeners.append(self._held.clear)

    @property
    def baud(self) -> int:
        return self._leaving_at or self.inner.baud

    @baud.setter
    def baud(self, baud: int) -> None:
        self.inner.baud = baud

    def receive(self, data: bytes) -> None:
        injector = self.injector
        if not injector.armed and not injector.unplugged:
            self._strikes, self._unfinished = None, b""
            self.inner.receive(data)
            return
        if self._clock.now - self._heard_at > self._dialect.patience:
            self._unfinished = b""
        self._heard_at = self._clock.now
        passed = len(self._unfinished)
        stream = self._unfinished + data
        commands, self._unfinished = self._dialect.commands(stream)
        for end, command in commands:
            # The reader gets a frame's last byte only when the faults are in place.
            self._to_reader(stream[passed : end - 1])
            passed = end
            last = stream[end - 1]
            # A busy ACR122 ignores a command, so the one that it is working on keeps its faults.
            if not injector.unplugged and not getattr(self.inner, "busy", False):
                self._strikes = injector.begin(command)
                last ^= 0x40 if "garbled-command" in self._strikes else 0
            self._to_reader(bytes([last]))
        self._to_reader(stream[passed:])

    def _to_reader(self, data: bytes) -> None:
        if data and not self.injector.unplugged:
            self.inner.receive(data)

    def _from_reader(self, frame: bytes) -> None:
        is_reply = self._dialect.is_reply(frame)
        strikes, previous = self._strikes, self._previous
        if is_reply:
            self._previous = frame
        if strikes is None:
            self._send(frame)
        elif is_reply:
            self._strikes = None
            self.injector.end()
            stale = previous if "late-by-one" in strikes else None
            self._send_reply(stale or frame, strikes)
        elif "lost-ack" not in strikes:
            self._send_in_pieces(frame, strikes, 0)

    def _send_reply(self, frame: bytes, strikes: Strikes) -> None:
        if "lost-reply" in strikes:
            return
        if "empty" in strikes:
            frame = self._dialect.emptied(frame)
        if "bad-checksum" in strikes:
            frame = frame[:-2] + bytes([frame[-2] ^ 0xFF]) + frame[-1:]
        if truncate := strikes.get("truncate"):
            frame = frame[: truncate.kept_of(len(frame))]
        if noise := strikes.get("noise"):
            frame = noise.random.randbytes(noise.numbers.get("bytes", 4)) + frame
        delay = strikes["delay"].numbers.get("ms", 1000) if "delay" in strikes else 0
        self._send_in_pieces(frame, strikes, delay / 1000)

    def _send_in_pieces(self, frame: bytes, strikes: Strikes, delay: float) -> None:
        if "split" not in strikes:
            self._send(frame, delay)
            return
        numbers = strikes["split"].numbers
        size, gap = numbers.get("bytes", 1), numbers.get("ms", 2) / 1000
        for start in range(0, len(frame), size):
            self._send(frame[start : start + size], 0 if start else delay, gap)

    def _send(self, data: bytes, delay: float = 0, pause: float = 0) -> None:
        """`data` waits for `delay` from now and for all that was sent before it, and then for `pause`."""
        if not data or self.injector.unplugged:
            return
        if not (delay or pause or self._held):
            self.on_output(data)
        elif len(self._held) < _MAX_HELD:
            piece = _Held(data, self.inner.baud, pause)
            self._held.append(piece)
            if delay:
                self._hold(piece, delay)
            self._release()

    def _hold(self, piece: _Held, seconds: float) -> None:
        def over() -> None:
            piece.waiting = False
            self._release()

        piece.waiting = True
        # The host is to notice the wait, so instant timing must not skip it.
        self._clock.call_later(seconds, over, on_host=True)

    def _release(self) -> None:
        while self._held and not self._held[0].waiting:
            piece = self._held[0]
            if pause := piece.pause:
                piece.pause = 0
                self._hold(piece, pause)
                return
            self._held.popleft()
            self._leaving_at = piece.baud
            try:
                self.on_output(piece.data)
            finally:
                self._leaving_at = None
