"""Finding the host's frames in what comes down a serial line."""

from collections.abc import Callable

from nfcspec.reference.clock import Clock, Timer
from nfcspec.wire.acr122_serial import DATA_OFFSET, MAX_DATA, Piece, split

_SILENCE = 0.1
_LONGEST_FRAME = DATA_OFFSET + MAX_DATA + 2


class Receiver:
    """`on_stall` gets the STX of a frame that the host never finished."""

    def __init__(self, clock: Clock, start_bytes: tuple[int, ...], on_stall: Callable[[int], None]) -> None:
        self._clock, self._start_bytes, self._on_stall = clock, start_bytes, on_stall
        self._buffer = b""
        self._timer: Timer | None = None
        # Where in the buffer a frame that was refused as too long would end, and with which ETX.
        self._overlong: tuple[int, int] | None = None

    def feed(self, data: bytes) -> None:
        self._buffer += data

    def next_frame(self) -> Piece | None:
        """The next frame, good or faulty. None when more bytes are needed."""
        self._stop_timer()
        while self._skip_overlong() and self._buffer:
            piece = self._piece_at(0)
            if piece.kind == "partial":
                break
            self._buffer = self._buffer[len(piece.raw) :]
            if piece.fault == "length":
                self._overlong = int.from_bytes(piece.raw[2:6], "little") + 2, piece.raw[0] + 1
            if piece.kind == "message":
                return piece
        if self._buffer or self._overlong:
            self._timer = self._clock.call_later(_SILENCE, self._give_up, on_host=True)
        return None

    def clear(self) -> None:
        self._stop_timer()
        self._buffer, self._overlong = b"", None

    def _piece_at(self, offset: int) -> Piece:
        window = self._buffer[offset : offset + _LONGEST_FRAME]
        return split(window, from_host=True, start_bytes=self._start_bytes)[0]

    def _skip_overlong(self) -> bool:
        """Whether it is behind us. The host may send the rest of it, or go straight on to a new frame."""
        if self._overlong is None:
            return True
        end, etx = self._overlong
        resume = end if 0 < end <= len(self._buffer) and self._buffer[end - 1] == etx else self._good_frame()
        if resume is None:
            dropped = max(len(self._buffer) - _LONGEST_FRAME, 0)
            self._buffer, self._overlong = self._buffer[dropped:], (end - dropped, etx)
            return False
        self._buffer, self._overlong = self._buffer[resume:], None
        return True

    def _good_frame(self) -> int | None:
        offset = -1
        # Any length that is allowed ends in two zeros, four bytes after the STX.
        while (offset := self._buffer.find(b"\x00\x00", offset + 5) - 4) >= 0:
            if self._buffer[offset] in self._start_bytes:
                piece = self._piece_at(offset)
                if piece.kind == "message" and piece.fault is None:
                    return offset
        return None

    def _give_up(self) -> None:
        unfinished = b"" if self._overlong else self._buffer
        self.clear()
        if unfinished:
            self._on_stall(unfinished[0])

    def _stop_timer(self) -> None:
        if self._timer is not None:
            self._timer.cancel()
            self._timer = None
