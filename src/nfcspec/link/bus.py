"""A PN532 on a Linux I2C or SPI bus, through python-periphery. Exchanges look as they do on HSU."""

import contextlib
import errno
import sys
import time
from abc import abstractmethod
from collections.abc import Iterator

from nfcspec.errors import DeviceError, UsageError
from nfcspec.link.base import Complete, Link
from nfcspec.wire.crc import REVERSED_BITS
from nfcspec.wire.pn532 import I2C_ADDRESS, MAX_DATA, SPI_READ, SPI_STATUS, SPI_WRITE, WAKE_UP, split

_LONGEST_FRAME = MAX_DATA + 10
_FLOOD = 2048
"""No answer is this long: a bus that always reads as ready is not waited for."""
_POLL_INTERVAL = 0.001
_WAKE_TIME = 0.002
_ADDRESS_TRIES = 10
_SPI_HERTZ = 1_000_000
_REMEDIES = {
    errno.ENOENT: "there is no such device; enable the bus, and load i2c-dev or spidev",
    errno.EACCES: "no permission; join the device's group (usually i2c or spi) and log in again",
    errno.ENOTTY: "it is not that kind of bus",
}


class _BusLink(Link):
    framing = "pn532"

    def __init__(self, path: str) -> None:
        self._path = path

    @abstractmethod
    def _wake(self) -> None: ...

    @abstractmethod
    def _write(self, data: bytes) -> None: ...

    @abstractmethod
    def _read_if_ready(self) -> bytes | None:
        """A frame with whatever the bus clocked in after it."""

    def exchange(self, sent: bytes, timeout: float, complete: Complete | None = None) -> bytes | None:
        received = b""
        try:
            if sent.startswith(WAKE_UP):
                self._wake()
                sent = sent.removeprefix(WAKE_UP)
            if sent:
                self._write(sent)
            deadline = time.monotonic() + timeout
            while not (complete and complete(received)) and len(received) < _FLOOD:
                late = time.monotonic() >= deadline
                if (data := self._read_if_ready()) is not None:
                    received += _frame_in(data)
                elif late:
                    break
                else:
                    # The IRQ pin is optional wiring, so the status byte is polled.
                    time.sleep(_POLL_INTERVAL)
        except OSError as error:
            raise DeviceError(f"no PN532 answers on {self._path}: {error.strerror}") from None
        return received or None

    def set_baud(self, baud: int) -> None:
        """A bus has no baud rate."""


def _frame_in(data: bytes) -> bytes:
    """The frame alone. The chip sends a postamble exactly when it sends a preamble."""
    piece = split(data)[0]
    if piece.kind in ("padding", "partial") or piece.fault in ("lcs", "length"):
        return data
    return data[: len(piece.raw) + data.startswith(b"\x00\x00")]


class _I2cLink(_BusLink):
    def __init__(self, path: str) -> None:
        super().__init__(path)
        with _opening(path, "i2c"):
            from periphery import I2C

            self._bus = I2C(path)

    def _transfer(self, data: bytes, *, read: bool) -> bytes:
        message = self._bus.Message(data, read=read)
        # A chip that is busy or waking may not acknowledge its address (6.2.4).
        for _ in range(_ADDRESS_TRIES - 1):
            with contextlib.suppress(OSError):
                self._bus.transfer(I2C_ADDRESS, [message])
                break
            time.sleep(_WAKE_TIME)
        else:
            self._bus.transfer(I2C_ADDRESS, [message])
        return bytes(message.data)

    def _wake(self) -> None:
        """Its address wakes the chip, which holds the clock low until it is ready."""

    def _write(self, data: bytes) -> None:
        self._transfer(data, read=False)

    def _read_if_ready(self) -> bytes | None:
        if not self._transfer(bytes(1), read=True)[0] & 0x01:
            return None
        # Each read starts with the status byte again, and what it leaves of a frame is lost.
        data = self._transfer(bytes(1 + _LONGEST_FRAME), read=True)
        return data[1:] if data[0] & 0x01 else None

    def close(self) -> None:
        with contextlib.suppress(OSError):
            self._bus.close()


class _SpiLink(_BusLink):
    def __init__(self, path: str) -> None:
        super().__init__(path)
        with _opening(path, "spi"):
            from periphery import SPI

            self._bus = SPI(path, 0, _SPI_HERTZ)

    def _transfer(self, operation: int, data: bytes) -> bytes:
        # The chip takes the lowest bit first, which many controllers cannot send: mirror each byte.
        answer = self._bus.transfer((bytes([operation]) + data).translate(REVERSED_BITS))
        return bytes(answer).translate(REVERSED_BITS)[1:]

    def _wake(self) -> None:
        """A long status read keeps NSS low while the oscillator starts (7.2.11)."""
        self._transfer(SPI_STATUS, bytes(int(_WAKE_TIME * _SPI_HERTZ / 8)))

    def _write(self, data: bytes) -> None:
        self._transfer(SPI_WRITE, data)

    def _read_if_ready(self) -> bytes | None:
        ready = self._transfer(SPI_STATUS, bytes(1))[0] & 0x01
        return self._transfer(SPI_READ, bytes(_LONGEST_FRAME)) if ready else None

    def close(self) -> None:
        with contextlib.suppress(OSError):
            self._bus.close()


@contextlib.contextmanager
def _opening(path: str, scheme: str) -> Iterator[None]:
    if not sys.platform.startswith("linux"):
        raise UsageError(f"{scheme}: devices work on Linux only")
    try:
        yield
    except ImportError:
        raise UsageError(
            f"{scheme}: devices need python-periphery: pip install 'nfcspec[{scheme}]'"
        ) from None
    except OSError as error:
        cause = _REMEDIES.get(error.errno or 0, error.strerror)
        raise DeviceError(f"cannot open {scheme}:{path}: {cause}") from None


def open_i2c(path: str) -> Link:
    return _I2cLink(path)


def open_spi(path: str) -> Link:
    return _SpiLink(path)
