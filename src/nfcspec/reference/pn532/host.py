"""The dialogue with the host (6.2.2), which HSU, I2C and SPI share."""

from abc import ABC, abstractmethod

from nfcspec.reference.clock import Task
from nfcspec.reference.pn532.chip import WAKE_BY_HOST, Chip, Interface
from nfcspec.reference.pn532.settings import NO_AMBLES
from nfcspec.wire.pn532 import ACK, ERROR_FRAME, Piece, encode


class HostPort(ABC):
    def __init__(self, chip: Chip, interface: Interface) -> None:
        self.chip = chip
        chip.interface = interface
        self._task: Task[bytes | None] | None = None
        self._last_response: bytes | None = None

    def reset(self) -> None:
        """A pulse on the chip's reset pin."""
        self._abort()
        self._last_response = None
        self.chip.reset()

    @abstractmethod
    def _deliver(self, frame: bytes) -> None:
        """Send a frame to the host, or hold it for the host to fetch."""

    def _wake(self) -> bool:
        """Traffic wakes the chip only if PowerDown named this interface."""
        chip = self.chip
        if chip.wake_sources is not None and chip.wake_sources & WAKE_BY_HOST[chip.interface]:
            chip.wake_sources = None
        return chip.wake_sources is None

    def _handle(self, piece: Piece) -> None:
        """A whole frame with good checksums."""
        if piece.kind == "nack":
            if self._task is None and self._last_response is not None:
                self._send(self._last_response)
            return
        self._abort()
        if piece.kind == "data":
            self._send(ACK)
            self._task = Task(self.chip.field.clock, self.chip.execute(piece.data), self._respond)

    def _abort(self) -> None:
        if self._task is not None:
            self._task.cancel()
            self._task = None

    def _respond(self, response: bytes | None) -> None:
        self._task = None
        self._last_response = ERROR_FRAME if response is None else encode(response)
        self._send(self._last_response)

    def _send(self, frame: bytes) -> None:
        self._deliver(frame[1:-1] if self.chip.radio.settings.flags & NO_AMBLES else frame)
