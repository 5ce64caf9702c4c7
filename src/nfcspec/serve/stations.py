"""A station is one reference reader at one address, with its faults and its taps."""

from abc import ABC, abstractmethod
from pathlib import Path

from nfcspec.errors import UsageError
from nfcspec.reference.faults import FaultyStreamReader, FaultyUsbReader
from nfcspec.reference.reader import StreamReader, UsbReader
from nfcspec.serve.loop import Loop
from nfcspec.serve.ports import OnInput, Port, PtyPort, TcpPort
from nfcspec.serve.sockets import MAX_SOCKET_PATH, fits_a_socket
from nfcspec.serve.taps import Tap, TappedUsbReader
from nfcspec.serve.uart import Wire, overhear
from nfcspec.wire import pn532

_MAX_BACKLOG = 1024
"""Bytes on their way along a line, beyond which the host has to wait."""
_BAUD_RATE_SET = pn532.encode(b"\xd5\x11")
"""After this reply a PN532 changes its rate on the host's ACK."""


class Station(ABC):
    address: str
    """A serial port's path or URL, or a PC/SC socket's path."""
    device: str
    """The same reader as `nfcspec run` names it."""

    def __init__(self, faulty: FaultyStreamReader | FaultyUsbReader) -> None:
        self.reader: StreamReader | UsbReader = faulty.inner
        self.injector = faulty.injector
        self.taps: list[Tap] = []
        self.injector.plug_changed.listeners.append(self._follow_plug)

    def add_tap(self, tap: Tap) -> None:
        self.taps.append(tap)

    @abstractmethod
    def close(self) -> None:
        """Harmless a second time."""

    @abstractmethod
    def _open(self) -> None: ...

    def _unplug(self) -> None:
        self.close()

    def _follow_plug(self) -> None:
        if self.injector.unplugged:
            self._unplug()
        else:
            self._plug_in()

    def _plug_in(self) -> None:
        self.close()
        try:
            self._open()
        except UsageError:  # somebody else has taken the address meanwhile
            self.injector.unplugged = True
            raise


class SerialStation(Station):
    """`where` is the link to a new pseudo-terminal, or a host and a port to listen on."""

    reader: StreamReader

    def __init__(self, loop: Loop, faulty: FaultyStreamReader, where: Path | tuple[str, int]) -> None:
        super().__init__(faulty)
        self._loop, self._clock, self._faulty, self._where = loop, loop.clock, faulty, where
        self._to_reader = Wire(loop.clock, self._reach_reader)
        self._to_host = Wire(loop.clock, self._reach_host)
        real = loop.timing == "real"
        self._on_input: OnInput = self._leave_host if real else self._input
        faulty.on_output = self._leave_reader if real else self._output
        self._port: Port | None = None
        self._awaiting_ack = False
        self._open()

    def close(self) -> None:
        port, self._port = self._port, None
        self._to_reader.clear()
        self._to_host.clear()
        if port is not None:
            port.close()

    def drain(self) -> None:
        if self._port is not None:
            self._port.drain()

    def _open(self) -> None:
        if isinstance(self._where, Path):
            self._port = PtyPort(self._loop, self._where, self._faulty.baud, self._on_input)
            self._where = self._where.absolute()
        else:
            self._port = TcpPort(self._loop, *self._where, self._on_input)
            self._where = self._where[0], self._port.port
        self.address = self._port.address
        self.device = f"serial:{self.address}"

    def _input(self, data: bytes) -> None:
        for tap in self.taps:
            tap.sent(data, self._clock.now)
        self._faulty.receive(data)

    def _output(self, data: bytes) -> None:
        if self._port is not None and data:
            # Taps come first, so that they hold an answer by the time that the host does.
            for tap in self.taps:
                tap.received(data, self._clock.now)
            self._port.write(data)

    def _leave_host(self, data: bytes) -> None:
        for tap in self.taps:
            tap.sent(data, self._clock.now)
        self._to_reader.send(data, self.host_baud() or self._faulty.baud)
        self._throttle()

    def _reach_reader(self, data: bytes, baud: int) -> None:
        self._throttle()
        if isinstance(self._port, PtyPort):  # over TCP the host has no rate to get wrong
            if self._awaiting_ack and baud != self.reader.baud:
                # A host that sends the ACK and reopens its port at once often loses it on a pseudo-terminal.
                self._faulty.receive(pn532.ACK)
            self._awaiting_ack = False
            data = overhear(data, baud, self.reader.baud)
        if data:
            self._faulty.receive(data)

    def _leave_reader(self, data: bytes) -> None:
        self._awaiting_ack = data.endswith(_BAUD_RATE_SET)
        self._to_host.send(data, self._faulty.baud)

    def _reach_host(self, data: bytes, baud: int) -> None:
        self._throttle()
        self._output(overhear(data, baud, self.host_baud() or baud))

    def host_baud(self) -> int | None:
        """The rate that the host has set, if it has one."""
        return self._port.host_baud() if self._port is not None else None

    def _throttle(self) -> None:
        if self._port is not None:
            self._port.set_reading(self._to_reader.backlog + self._to_host.backlog < _MAX_BACKLOG)


class PcscStation(Station):
    def __init__(self, loop: Loop, faulty: FaultyUsbReader, path: Path, strict: bool, slots: int) -> None:
        super().__init__(faulty)
        if not fits_a_socket(path):
            raise UsageError(
                f"{path}: a USB model needs a Unix socket, whose path has at most {MAX_SOCKET_PATH} bytes"
            )
        self._loop, self._path, self._strict, self._slots = loop, path, strict, slots
        self._tapped = TappedUsbReader(faulty, loop.clock, self.taps)
        self._open()
        absolute = path.absolute()
        self.address = str(absolute if fits_a_socket(absolute) else path)
        self.device = f"pcsc:{faulty.pcsc_name}"

    def add_tap(self, tap: Tap) -> None:
        super().add_tap(tap)
        tap.atr(self._tapped.atr, self._loop.clock.now)

    def close(self) -> None:
        self._server.close()

    def _open(self) -> None:
        from nfcspec.serve.pcsc import PcscServer

        self._server = PcscServer(
            self._loop, self._path, self._tapped, strict=self._strict, slots=self._slots
        )

    def _unplug(self) -> None:
        self._server.unplug()

    def _plug_in(self) -> None:
        self._server.plug_in()
