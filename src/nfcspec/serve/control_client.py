"""The client's side of `nfcspec control`. It imports little, since a tag changer runs it for every tag."""

import json
import re
import socket
from pathlib import Path
from typing import Any

from nfcspec.errors import DeviceError, NfcspecError, UsageError

PROTOCOL = "nfcspec-control/1"
_TIMEOUT = 30
_MAX_ANSWER = 2**20


def request(path: Path, action: str, /, **arguments: object) -> Any:
    """Have the server at `path` do `action`, and return its result or raise its error."""
    try:
        connection, token = _connect(path)
        with connection, connection.makefile("rb") as answers:
            fields = {"protocol": PROTOCOL, "token": token, "action": action, "arguments": arguments}
            connection.sendall(json.dumps(fields).encode() + b"\n")
            answer = json.loads(answers.readline(_MAX_ANSWER))
        if "error" in answer:
            raise (UsageError if answer["status"] == 2 else NfcspecError)(answer["error"])
        return answer["result"]
    except OSError as error:
        raise DeviceError(f"{path}: no server answers there: {error.strerror or error}") from None
    except (ValueError, KeyError, TypeError):
        raise DeviceError(f"{path}: is not the control socket of an nfcspec server") from None


def _connect(path: Path) -> tuple[socket.socket, str]:
    if path.is_file():
        with path.open("rb") as file:
            pointer = re.fullmatch(rb"nfcspec-control/\d+ (\d{1,5}) (\w+)\s*", file.read(256))
        if not pointer or int(pointer[1]) > 0xFFFF:
            raise ValueError
        return socket.create_connection(("127.0.0.1", int(pointer[1])), _TIMEOUT), pointer[2].decode()
    # A served port is a terminal, and must not be spoken to by mistake.
    if path.stat() and not path.is_socket():
        raise ValueError
    connection = socket.socket(socket.AF_UNIX)
    try:
        connection.settimeout(_TIMEOUT)
        connection.connect(str(path))
    except OSError:
        connection.close()
        raise
    return connection, ""
