"""A serial port, local or on another computer, through pyserial."""

import contextlib
import errno
import time
from collections.abc import Iterator

import serial

from nfcspec.errors import DeviceError
from nfcspec.link.base import Complete, Link

# Changing a port's time-out reconfigures it, so it stays short and reads repeat up to their own limit.
_READ_SLICE = 0.005
_WRITE_LIMIT = 2.0
_FLOOD = 2048
"""No answer is this long: a port that keeps sending is not waited for."""

_REMEDIES = {
    errno.ENOENT: "there is no such port; `nfcspec devices` lists them",
    errno.EACCES: "no permission; on Linux, join the port's group (usually dialout or uucp) and log in again",
    errno.EBUSY: "another program has it open",
    errno.EAGAIN: "another program has it open",
}


class SerialLink(Link):
    def __init__(self, port: str, baud: int) -> None:
        self._port_name = port
        try:
            self._port = serial.serial_for_url(port, baudrate=baud, timeout=_READ_SLICE, do_not_open=True)
            if not port.startswith("rfc2217:"):
                self._port.write_timeout = _WRITE_LIMIT
            self._port.exclusive = True
            self._port.open()
        except (OSError, ValueError) as error:
            cause = _REMEDIES.get(getattr(error, "errno", 0), str(error))
            raise DeviceError(f"cannot open {port}: {cause}") from None
        # A plain socket cannot tell the far end to change its rate.
        self.baud = None if port.startswith("socket:") else baud

    @contextlib.contextmanager
    def _alive(self) -> Iterator[None]:
        try:
            yield
        except Exception as error:  # pyserial lets termios.error through, which is no OSError
            raise DeviceError(f"{self._port_name} was lost: {error}") from None

    def exchange(self, sent: bytes, timeout: float, complete: Complete | None = None) -> bytes | None:
        received = b""
        if sent:
            with self._alive():
                self._port.write(sent)
        deadline = time.monotonic() + timeout + len(sent) * 10 / (self.baud or 9600)
        while not (complete and complete(received)) and len(received) < _FLOOD:
            # A host that was not scheduled in time still takes what has arrived.
            late = time.monotonic() >= deadline
            with self._alive():
                waiting = self._port.in_waiting
                if late and not waiting:
                    break
                received += self._port.read(waiting or 1)
        return received or None

    def set_baud(self, baud: int) -> None:
        if self.baud not in (None, baud):
            with self._alive():
                if isinstance(self._port, serial.Serial):
                    self._port.flush()
                self._port.baudrate = self.baud = baud

    def close(self) -> None:
        with contextlib.suppress(OSError):
            self._port.close()
