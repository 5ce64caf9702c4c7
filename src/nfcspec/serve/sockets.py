"""Listening sockets on the loop."""

import errno
import os
import socket
from collections.abc import Callable
from pathlib import Path

from nfcspec.errors import UsageError
from nfcspec.serve.loop import Loop
from nfcspec.serve.paths import OwnedPath

MAX_SOCKET_PATH = 103
"""In bytes. Linux allows 107, macOS 103."""
LOOPBACK = "127.0.0.1"
_RETRY_SECONDS = 0.1

OnClient = Callable[[socket.socket], object]


class Listener:
    """Hands each new connection, non-blocking, to `on_client`."""

    def __init__(self, loop: Loop, bound: socket.socket, on_client: OnClient) -> None:
        self._loop, self._socket, self._on_client = loop, bound, on_client
        bound.setblocking(False)
        bound.listen(128)
        self._watch()

    def close(self) -> None:
        self._loop.remove_reader(self._socket)
        self._socket.close()

    def _watch(self) -> None:
        if self._socket.fileno() >= 0:
            self._loop.add_reader(self._socket, self._accept)

    def _accept(self) -> None:
        try:
            client, _ = self._socket.accept()
        except OSError as error:
            if error.errno in (errno.EMFILE, errno.ENFILE):
                # The connection stays queued, and would wake the loop without end.
                self._loop.remove_reader(self._socket)
                self._loop.clock.call_later(_RETRY_SECONDS, self._watch, on_host=True)
            return
        client.setblocking(False)
        self._on_client(client)


class UnixListener(Listener):
    """A socket file that only this user can connect to."""

    def __init__(self, loop: Loop, path: Path, on_client: OnClient) -> None:
        if not hasattr(socket, "AF_UNIX"):
            raise UsageError(f"{path}: this system has no Unix sockets")
        bound = socket.socket(socket.AF_UNIX)
        try:
            self._file = OwnedPath(path, lambda name: bound.bind(os.fspath(name)))
        except UsageError:
            bound.close()
            raise
        path.chmod(0o600)  # nobody can connect before listen()
        super().__init__(loop, bound, on_client)

    def close(self) -> None:
        self._file.remove()
        super().close()


class TcpListener(Listener):
    def __init__(self, loop: Loop, host: str, port: int, on_client: OnClient) -> None:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        try:
            bound = socket.create_server((host, port), family=family)
        except (OSError, UnicodeError, TypeError) as error:
            number = getattr(error, "errno", None) or 0
            cause = os.strerror(number) if number > 0 else error
            raise UsageError(f"cannot listen on {host}:{port}: {cause}") from None
        self.host: str = bound.getsockname()[0]
        self.port: int = bound.getsockname()[1]
        super().__init__(loop, bound, on_client)


def fits_a_socket(path: Path) -> bool:
    return hasattr(socket, "AF_UNIX") and len(os.fsencode(path)) <= MAX_SOCKET_PATH


def parse_listen(text: str) -> tuple[str, int]:
    """`[HOST:]PORT`. Port 0 asks for a free one."""
    host, _, port = text.strip().rpartition(":")
    if not (port.isascii() and port.isdigit() and len(port) <= 5 and int(port) <= 0xFFFF):
        raise UsageError(f"--listen {text!r}: expected [HOST:]PORT, with a port from 0 to 65535")
    return host.removeprefix("[").removesuffix("]") or LOOPBACK, int(port)
