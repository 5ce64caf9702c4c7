"""The server's side of `nfcspec control`: one line of JSON each way, then the connection ends."""

import contextlib
import json
import os
import socket
from collections.abc import Callable
from pathlib import Path
from typing import Any

from nfcspec.errors import NfcspecError, UsageError
from nfcspec.serve.control_client import PROTOCOL
from nfcspec.serve.loop import Loop
from nfcspec.serve.paths import OwnedPath
from nfcspec.serve.sockets import LOOPBACK, Listener, TcpListener, UnixListener, fits_a_socket
from nfcspec.serve.table import Table

_MAX_REQUEST = 256 * 1024
_MAX_CLIENTS = 64
_ARGUMENTS: dict[str, dict[str, type | tuple[type, ...]]] = {
    "place": {"tag": str, "add": bool},
    "remove": {},
    "save": {"path": str, "number": (int, type(None)), "force": bool},
    "fault": {"spec": str, "add": bool, "reader": (int, type(None))},
    "state": {},
}
"""Each is a method of the Table. The first argument has no default."""


class ControlServer:
    """Where `path` cannot be a Unix socket, it is a private file that names a loopback port and a token."""

    def __init__(self, loop: Loop, path: Path, table: Table) -> None:
        self._loop, self._table = loop, table
        self._requests: dict[socket.socket, bytes] = {}
        self._token = ""
        self._pointer: OwnedPath | None = None
        if fits_a_socket(path.absolute()):
            self._listener: Listener = UnixListener(loop, path, self._welcome)
            return
        self._token = os.urandom(16).hex()
        self._listener = listener = TcpListener(loop, LOOPBACK, 0, self._welcome)
        try:
            text = f"{PROTOCOL} {listener.port} {self._token}\n"
            self._pointer = OwnedPath(path, lambda name: _create_private(name, text))
        except UsageError:
            listener.close()
            raise

    def close(self) -> None:
        if self._pointer is not None:
            self._pointer.remove()
        self._listener.close()
        for client in tuple(self._requests):
            self._forget(client)
            client.close()

    def _welcome(self, client: socket.socket) -> None:
        if len(self._requests) >= _MAX_CLIENTS:
            stalled = next(iter(self._requests))
            self._forget(stalled)
            stalled.close()
        self._requests[client] = b""
        self._loop.add_reader(client, lambda: self._read(client))

    def _forget(self, client: socket.socket) -> None:
        self._loop.remove_reader(client)
        del self._requests[client]

    def _read(self, client: socket.socket) -> None:
        try:
            data = client.recv(65536)
        except BlockingIOError:
            return
        except OSError:
            data = b""
        request = self._requests[client] = self._requests[client] + data
        if data and b"\n" not in data and len(request) <= _MAX_REQUEST:
            return
        self._forget(client)
        answer = self._answer(request)
        if self._loop.timing == "instant":
            # Whoever placed a tag may count on the reader having seen it.
            self._loop.catch_up()
        with client, contextlib.suppress(OSError):
            client.send(json.dumps({"protocol": PROTOCOL, **answer}).encode() + b"\n")

    def _answer(self, request: bytes) -> dict[str, object]:
        try:
            return {"result": self._action(request)()}
        except NfcspecError as error:
            return {"error": str(error)[:4096], "status": error.exit_status}
        except Exception as error:
            return {"error": f"internal error in the server: {type(error).__name__}: {error}", "status": 4}

    def _action(self, request: bytes) -> Callable[[], object]:
        try:
            fields: Any = json.loads(request)
            protocol, name, arguments = fields["protocol"], fields["action"], dict(fields["arguments"])
            if self._token and not _same(fields["token"], self._token):
                raise UsageError("the token is not this server's")
            if protocol != PROTOCOL:
                raise UsageError(f"this server speaks {PROTOCOL}: use the nfcspec that started it")
            types = _ARGUMENTS[name]
            missing = types and next(iter(types)) not in arguments
            if missing or not all(isinstance(value, types[key]) for key, value in arguments.items()):
                raise TypeError
        except (ValueError, KeyError, TypeError, RecursionError):
            raise UsageError("not a control request") from None
        return lambda: getattr(self._table, name)(**arguments)


def _same(given: str, token: str) -> bool:
    import hmac

    return hmac.compare_digest(given, token)


def _create_private(path: Path, text: str) -> None:
    with open(path, "x", encoding="ascii", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
        file.write(text)
