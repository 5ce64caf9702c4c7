"""Where the host of a serial reader connects: a pseudo-terminal or a TCP port.

A port never waits for its host. As on a real line, what the host has no room for is lost.
"""

import contextlib
import os
import socket
import sys
from abc import ABC, abstractmethod
from collections.abc import Callable
from pathlib import Path

from nfcspec.errors import UsageError
from nfcspec.serve.loop import Loop
from nfcspec.serve.paths import OwnedPath
from nfcspec.serve.sockets import TcpListener

HAS_PTYS = hasattr(os, "openpty")
_CHUNK = 4096
_MAX_CLIENTS = 32
_TCGETS2 = 0x802C542A

OnInput = Callable[[bytes], None]


class Port(ABC):
    address: str
    """What pyserial's `serial_for_url` opens."""

    @abstractmethod
    def write(self, data: bytes) -> None: ...

    @abstractmethod
    def set_reading(self, reading: bool) -> None:
        """While this is off, the host's bytes wait in the system's buffer."""

    @abstractmethod
    def drain(self) -> None:
        """Read what has been sent, even if the system has not announced it yet."""

    @abstractmethod
    def close(self) -> None: ...

    def host_baud(self) -> int | None:
        """The rate that the host has set, if it has one."""
        return None


class PtyPort(Port):
    def __init__(self, loop: Loop, link: Path, baud: int, on_input: OnInput) -> None:
        if not HAS_PTYS:
            raise UsageError("this system has no pseudo-terminals: use --listen PORT in place of --link")
        import fcntl
        import termios
        import tty

        self._loop, self._on_input = loop, on_input
        try:
            # The slave stays open here, or the master would read as hung up between two clients.
            self._master, self._slave = os.openpty()
        except OSError as error:
            raise UsageError(f"{link}: no pseudo-terminal can be opened: {error.strerror}") from None
        self._rates = {getattr(termios, name): int(name[1:]) for name in dir(termios) if _is_rate(name)}
        self._unlock: Callable[[], object] = lambda: fcntl.ioctl(self._slave, termios.TIOCNXCL)
        tty.setraw(self._slave)
        settings = termios.tcgetattr(self._slave)
        settings[4] = settings[5] = getattr(termios, f"B{baud}", settings[5])
        termios.tcsetattr(self._slave, termios.TCSANOW, settings)
        os.set_blocking(self._master, False)
        device = os.ttyname(self._slave)
        os.fchmod(self._slave, 0o600)
        try:
            self._link = OwnedPath(link, lambda path: path.symlink_to(device))
        except UsageError:
            self._close_terminal()
            raise
        self.address = str(self._link.path)
        self.set_reading(True)

    def write(self, data: bytes) -> None:
        try:  # noqa: SIM105
            os.write(self._master, data)
        except OSError:
            pass

    def set_reading(self, reading: bool) -> None:
        if reading:
            self._loop.add_reader(self._master, self._read)
        else:
            self._loop.remove_reader(self._master)

    def drain(self) -> None:
        self._read()

    def host_baud(self) -> int:
        import fcntl
        import termios

        speed: int = termios.tcgetattr(self._master)[5]
        if speed not in self._rates and sys.platform == "linux":
            with contextlib.suppress(OSError):  # a rate without a name ends struct termios2
                return int.from_bytes(fcntl.ioctl(self._master, _TCGETS2, bytes(44))[40:], sys.byteorder)
        return self._rates.get(speed, speed)

    def close(self) -> None:
        self._link.remove()
        self.set_reading(False)
        self._close_terminal()

    def _close_terminal(self) -> None:
        os.close(self._master)
        os.close(self._slave)

    def _read(self) -> None:
        try:
            data = os.read(self._master, _CHUNK)
        except BlockingIOError:  # the host has flushed what it wrote
            return
        # A client's exclusive lock would outlive it, since the terminal is never closed here.
        self._unlock()
        self._on_input(data)


class TcpPort(Port):
    """Raw bytes. Any number of clients may be connected; the one that spoke last gets the answers."""

    def __init__(self, loop: Loop, host: str, port: int, on_input: OnInput) -> None:
        self._loop, self._on_input = loop, on_input
        self._clients: list[socket.socket] = []
        """From the longest silent to the most recent."""
        self._speaker: socket.socket | None = None
        self._reading = True
        self._listener = TcpListener(loop, host, port, self._welcome)
        self.port, bound = self._listener.port, self._listener.host
        self.address = f"socket://{f'[{bound}]' if ':' in bound else bound}:{self.port}"

    def write(self, data: bytes) -> None:
        if self._speaker is not None:
            with contextlib.suppress(OSError):
                self._speaker.send(data)

    def set_reading(self, reading: bool) -> None:
        self._reading = reading
        for client in self._clients:
            self._watch(client)

    def drain(self) -> None:
        for client in tuple(self._clients):
            if client in self._clients:  # a fault may close the port meanwhile
                self._read(client)

    def close(self) -> None:
        self._listener.close()
        for client in tuple(self._clients):
            self._drop(client)

    def _welcome(self, client: socket.socket) -> None:
        if len(self._clients) >= _MAX_CLIENTS:
            self._drop(next(other for other in self._clients if other is not self._speaker))
        with contextlib.suppress(OSError):
            client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._clients.append(client)
        self._watch(client)

    def _watch(self, client: socket.socket) -> None:
        if self._reading:
            self._loop.add_reader(client, lambda: self._read(client))
        else:
            self._loop.remove_reader(client)

    def _read(self, client: socket.socket) -> None:
        try:
            data = client.recv(_CHUNK)
        except BlockingIOError:
            return
        except OSError:
            data = b""
        if not data:
            self._drop(client)
            return
        if client is not self._speaker:
            self._clients.remove(client)
            self._clients.append(client)
            self._speaker = client
        self._on_input(data)

    def _drop(self, client: socket.socket) -> None:
        self._loop.remove_reader(client)
        self._clients.remove(client)
        client.close()
        if client is self._speaker:
            self._speaker = None


def _is_rate(name: str) -> bool:
    return name[0] == "B" and name[1:].isdigit()
