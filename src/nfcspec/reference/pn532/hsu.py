"""The high speed UART (6.2.3)."""

from collections.abc import Callable

from nfcspec.reference.clock import Timer
from nfcspec.reference.pn532.chip import Chip
from nfcspec.reference.pn532.host import HostPort
from nfcspec.reference.pn532.miscellaneous import BAUD_RATES
from nfcspec.reference.reader import StreamReader
from nfcspec.wire.pn532 import START_CODE, Piece, split

DEFAULT_BAUD = 115200
_BAUD_RATE_SET = b"\xd5\x11"
_FRAME_TIMEOUT_BITS = 4 * 256 * 10  # Table 11
_EDGES_TO_WAKE = 5
_PAUSE = 0.01


def _rising_edges(byte: int) -> int:
    line = 0x200 | byte << 1  # start bit, data from the lowest bit, stop bit
    return (line & ~(line << 1)).bit_count()


class Hsu(HostPort, StreamReader):
    def __init__(self, chip: Chip) -> None:
        super().__init__(chip, "hsu")
        self.baud = DEFAULT_BAUD
        self.on_output: Callable[[bytes], None] = lambda frame: None
        self._clock = chip.field.clock
        self._command = b""
        self._next_baud: int | None = None
        self._edges = 0
        self._roused = False
        self._partial = b""
        self._timer: Timer | None = None
        self._last_heard = 0.0
        self._after_pause: int | None = None
        """Where in `_partial` the host paused. If the frame fails, a new host may have started there."""

    def reset(self) -> None:
        super().reset()
        self._take_partial()
        self.baud, self._next_baud, self._edges = DEFAULT_BAUD, None, 0

    def receive(self, data: bytes) -> None:
        chip = self.chip
        if chip.wake_sources is not None or (
            chip.hardware.slow_to_wake and not self._roused and chip.is_dozing
        ):
            data = self._left_after_waking(data)
        if (
            self._timer is not None
            and self._after_pause is None
            and self._clock.now - self._last_heard > _PAUSE
        ):
            self._after_pause = len(self._partial)
        self._last_heard = self._clock.now
        self._parse(self._partial + data)

    def _left_after_waking(self, data: bytes) -> bytes:
        """The fifth rising edge wakes the chip (7.2.11), and what came before it is lost."""
        self._take_partial()
        for index, byte in enumerate(data):
            self._edges += _rising_edges(byte)
            if self._edges >= _EDGES_TO_WAKE:
                self._edges, self._roused = 0, True
                return data[index + 1 :] if self._wake() else b""
        return b""

    def _parse(self, stream: bytes) -> None:
        self._partial = b""
        for piece in split(stream):
            if piece.kind == "padding":
                self._partial = b"\x00" if piece.raw[-1] == 0 else b""
            elif piece.kind == "partial":
                self._hold(piece.raw)
            else:
                after_pause = self._stop_timer()
                if piece.fault is None:
                    self._handle(piece)
                elif after_pause is not None:
                    self._parse(stream[after_pause:])
                    return

    def _hold(self, start_of_frame: bytes) -> None:
        self._partial = start_of_frame[start_of_frame.index(START_CODE) :]
        if self._timer is None:
            self._timer = self._clock.call_later(
                _FRAME_TIMEOUT_BITS / self.baud, self._time_out, on_host=True
            )

    def _time_out(self) -> None:
        self._parse(self._take_partial())

    def _take_partial(self) -> bytes:
        """Drop the unfinished frame, and return what came after a pause in it."""
        partial, self._partial = self._partial, b""
        after_pause = self._stop_timer()
        return b"" if after_pause is None else partial[after_pause:]

    def _stop_timer(self) -> int | None:
        if self._timer is not None:
            self._timer.cancel()
        after_pause, self._after_pause, self._timer = self._after_pause, None, None
        return after_pause

    def _handle(self, piece: Piece) -> None:
        self._roused = False
        if piece.kind == "ack" and self._next_baud is not None:
            self.baud = self._next_baud
        if piece.kind != "nack":
            # A command in place of that ACK is served, at the old rate.
            self._next_baud, self._command = None, piece.data
        super()._handle(piece)

    def _respond(self, response: bytes | None) -> None:
        if response == _BAUD_RATE_SET:
            self._next_baud = BAUD_RATES[self._command[2]]
        super()._respond(response)

    def _deliver(self, frame: bytes) -> None:
        self.on_output(frame)
