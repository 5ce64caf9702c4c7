"""A serial line's physics: bytes take time, and make no sense at another rate."""

import math
from collections import deque
from collections.abc import Callable

from nfcspec.reference.clock import Clock, Timer

BITS_PER_BYTE = 10
"""8-N-1: a start bit, eight data bits and a stop bit."""
_TOLERANCE = 0.03
_SLICE_SECONDS = 0.004
"""Bytes arrive in slices this long, well inside any reader's limit on a pause within a frame."""


def overhear(data: bytes, sent_at: int, heard_at: int) -> bytes:
    """What a UART set to `heard_at` baud makes of `data`."""
    if not sent_at or not heard_at:
        return b""
    step = sent_at / heard_at
    if abs(step - 1) <= _TOLERANCE:
        return data
    line = "".join(f"0{f'{byte:08b}'[::-1]}1" for byte in data)

    def high(position: float) -> bool:
        return position >= len(line) or line[int(position)] == "1"

    heard = bytearray()
    start = line.find("0")
    while start >= 0:
        ready = start + step / 2
        if not high(ready):  # or else it was too short for a start bit
            heard.append(sum(high(start + (bit + 1.5) * step) << bit for bit in range(8)))
            ready = start + 9.5 * step
        edge = line.find("10", math.floor(ready))
        start = edge + 1 if edge >= 0 else -1
    return bytes(heard)


class Wire:
    """One direction of a line. `deliver` gets each slice, and its rate, as its last stop bit ends."""

    def __init__(self, clock: Clock, deliver: Callable[[bytes, int], None]) -> None:
        self.backlog = 0
        """Bytes that have not arrived yet."""
        self._clock, self._deliver = clock, deliver
        self._slices: deque[tuple[bytes, int]] = deque()
        self._timer: Timer | None = None

    def send(self, data: bytes, baud: int) -> None:
        size = max(1, round(baud * _SLICE_SECONDS / BITS_PER_BYTE))
        self._slices.extend((data[start : start + size], baud) for start in range(0, len(data), size))
        self.backlog += len(data)
        if self._timer is None:
            self._start_next()

    def clear(self) -> None:
        self._slices.clear()
        self.backlog = 0
        if self._timer is not None:
            self._timer.cancel()
            self._timer = None

    def _start_next(self) -> None:
        self._timer = None
        if self._slices:
            data, baud = self._slices[0]
            self._timer = self._clock.call_later(len(data) * BITS_PER_BYTE / baud, self._arrive)

    def _arrive(self) -> None:
        data, baud = self._slices.popleft()
        self.backlog -= len(data)
        self._start_next()
        self._deliver(data, baud)
