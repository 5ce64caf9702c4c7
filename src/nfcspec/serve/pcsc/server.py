"""Listens where PCSCLITE_CSOCK_NAME points, and serves one reader to any number of programs."""

import itertools
import socket
from pathlib import Path

from nfcspec.errors import UsageError
from nfcspec.reference.reader import UsbReader
from nfcspec.serve.loop import Loop
from nfcspec.serve.pcsc import protocol as p
from nfcspec.serve.pcsc.client import Client
from nfcspec.serve.pcsc.driver import Driver
from nfcspec.serve.pcsc.slot import Slot
from nfcspec.serve.pcsc.table import TableWatch
from nfcspec.serve.sockets import UnixListener

_NUMBERS = itertools.count(0x10001)
"""For contexts and handles. pyscard cannot take 0, and a client that outlives one server would mistake
the next one's handle for an old one of the same number."""


class PcscServer:
    """`strict` refuses escape commands, as libccid does until it is told otherwise.

    `slots` is the size of the table of readers, which must be the one that the clients' library was built
    with: 48 on RHEL 9.
    """

    def __init__(
        self, loop: Loop, path: Path, reader: UsbReader, *, strict: bool = False, slots: int = p.DEFAULT_SLOTS
    ) -> None:
        if not 1 <= slots <= p.MAX_SLOTS:
            raise UsageError(f"the PC/SC table holds 1 to {p.MAX_SLOTS} slots, not {slots}")
        self._listener = UnixListener(loop, path, self._on_client)
        self._loop, self._slots = loop, slots
        self._slot = Slot(Driver(reader, strict))
        self._watches: dict[int, TableWatch] = {}
        self._clients: set[Client] = set()

    def unplug(self) -> None:
        """The reader goes. The service stays."""
        if self._slot.plugged:
            self._slot.unplug()
            # Not at once: a fault may unplug the reader from inside the command that it ends.
            self._loop.clock.call_later(0, self._interrupt_clients)

    def plug_in(self) -> None:
        if not self._slot.plugged:
            self._slot.plug_in()

    def close(self) -> None:
        self._listener.close()
        for client in tuple(self._clients):
            client.close()
        self.unplug()

    def _interrupt_clients(self) -> None:
        for client in tuple(self._clients):
            client.interrupt(p.READER_UNAVAILABLE)

    def _on_client(self, connection: socket.socket) -> None:
        client = Client(
            self._loop,
            connection,
            self._slot,
            self._slots,
            _NUMBERS,
            self._watches,
            self._clients.discard,
        )
        self._clients.add(client)
