"""The I2C (6.2.4) and SPI (6.2.5) interfaces, on which the host fetches each frame."""

from collections import deque

from nfcspec.reference.pn532.chip import Chip, Interface
from nfcspec.reference.pn532.host import HostPort
from nfcspec.wire.pn532 import SPI_READ, SPI_STATUS, SPI_WRITE, Piece, split


class _BusPort(HostPort):
    def __init__(self, chip: Chip, interface: Interface) -> None:
        super().__init__(chip, interface)
        self._waiting: deque[bytes] = deque()

    @property
    def ready(self) -> bool:
        """The RDY bit, which the P70_IRQ pin mirrors."""
        return bool(self._waiting)

    def reset(self) -> None:
        super().reset()
        self._waiting.clear()

    def _write(self, data: bytes) -> None:
        """A transfer holds whole frames: one that it cuts short is lost."""
        if self._wake():
            for piece in split(data):
                if piece.kind in ("data", "ack", "nack") and piece.fault is None:
                    self._handle(piece)

    def _handle(self, piece: Piece) -> None:
        if piece.kind != "nack" or self._task is None:
            self._waiting.clear()
        super()._handle(piece)

    def _deliver(self, frame: bytes) -> None:
        self._waiting.append(frame)

    def _read(self, count: int) -> bytes:
        """What the transfer leaves unread of a frame is lost."""
        frame = self._waiting.popleft() if self._waiting and count else b""
        return frame[:count].ljust(count, b"\x00")


class I2c(_BusPort):
    """Each call is one transfer, from START to STOP."""

    def __init__(self, chip: Chip) -> None:
        super().__init__(chip, "i2c")

    def write(self, data: bytes) -> None:
        self._write(data)

    def read(self, count: int) -> bytes:
        """The status byte, then the frame. Reading the status alone leaves the frame waiting."""
        return bytes([self.ready]) + self._read(count - 1) if count else b""


class Spi(_BusPort):
    def __init__(self, chip: Chip) -> None:
        super().__init__(chip, "spi")

    def transfer(self, data: bytes) -> bytes:
        """MISO for MOSI while NSS is low, as values: on the wire each byte goes lowest bit first."""
        operation = data[0] & 0x03 if data else 0
        if operation == SPI_STATUS:
            return b"\x00" + bytes([self.ready]) * (len(data) - 1)
        if operation == SPI_READ:
            return b"\x00" + self._read(len(data) - 1)
        if operation == SPI_WRITE:
            self._write(data[1:])
        return bytes(len(data))
