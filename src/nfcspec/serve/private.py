"""A server for one program or one test: in a folder of its own, with the variables that lead to it."""

import contextlib
import os
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from nfcspec.errors import UsageError
from nfcspec.models import find_model
from nfcspec.serve import ports
from nfcspec.serve.server import Server, Settings
from nfcspec.serve.sockets import fits_a_socket


@contextlib.contextmanager
def private_server(settings: Settings) -> Iterator[Server]:
    """Not started yet. A link and a control socket are made unless `settings` has its own."""
    parent = short_temporary_folder()
    with tempfile.TemporaryDirectory(prefix="nfcspec-", dir=parent, ignore_cleanup_errors=True) as name:
        folder = Path(name)
        if not settings.links and not settings.listen:
            if find_model(settings.model).framing == "apdu":
                settings = settings._replace(links=[folder / "pcscd.comm"])
            elif ports.HAS_PTYS:
                settings = settings._replace(links=[folder / "port"])
            else:
                settings = settings._replace(listen=["0"])
        with Server(settings._replace(control=settings.control or folder / "control")) as server:
            yield server


def short_temporary_folder() -> str:
    usual = tempfile.gettempdir()
    # A socket's path is short, and libnfc ends a port's name at a colon.
    if os.name == "posix" and (":" in usual or not fits_a_socket(Path(usual, "nfcspec-12345678/pcscd.comm"))):
        return "/tmp"
    return usual


def client_environment(server: Server) -> dict[str, str]:
    """The variables that lead a program to the server's first reader."""
    address = server.stations[0].address
    variables = {}
    if server.settings.control is not None:
        variables["NFCSPEC_CONTROL"] = str(server.settings.control.absolute())
    variables["PCSCLITE_CSOCK_NAME" if server.model.framing == "apdu" else "NFCSPEC_PORT"] = address
    if server.model.framing == "pn532":
        variables["LIBNFC_DEVICE"] = f"pn532_uart:{address}"
        variables["LIBNFC_AUTO_SCAN"] = variables["LIBNFC_INTRUSIVE_SCAN"] = "false"
    return variables


def fill_in_port(arguments: Sequence[str], server: Server) -> list[str]:
    if server.model.framing == "apdu":
        if "{port}" in arguments:
            raise UsageError(f"{server.model.name} has no {{port}}: programs find it through PC/SC")
        return list(arguments)
    return [argument.replace("{port}", server.stations[0].address) for argument in arguments]
