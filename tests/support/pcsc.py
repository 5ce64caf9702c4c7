"""A PC/SC server on a thread of the test's process, a reader that does as it is told, and a bare client."""

import contextlib
import os
import socket
import struct
import threading
import time
from pathlib import Path

from nfcspec.reference.clock import Clock, Signal, Wait
from nfcspec.reference.reader import UsbReader
from nfcspec.serve.loop import Loop
from nfcspec.serve.pcsc import PcscServer

NAME = "ACS ACR122U PICC Interface 00 00"
ATR = bytes.fromhex("3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 00 01 00 00 00 00 6A")
OTHER_ATR = bytes.fromhex("3B 81 80 01 80 80")
OK = b"\x90\x00"
PATIENCE = 30

HANG, EMPTY, BARE, REFUSED, CRASH = b"hang", b"empty", b"bare", b"refused", b"crash"
FIELD_OFF = bytes.fromhex("FF 00 00 00 04 D4 32 01 00")
FIELD_ON = bytes.fromhex("FF 00 00 00 04 D4 32 01 01")


class EchoReader(UsbReader):
    """Answers a command with itself and 90 00, but for the few above, and logs what reached it."""

    def __init__(self, atr=ATR, protocol="T=1"):
        self.pcsc_name, self.protocol, self.atr = NAME, protocol, atr
        self.card_changed, self.go_on = Signal(), Signal()
        self.log = []

    def show(self, atr):
        self.atr = atr
        self.card_changed.fire()

    def reset_card(self):
        self.log.append("reset")
        yield 0.001

    def transmit(self, apdu):
        self.log.append(("transmit", apdu))
        return (yield from self._answer(apdu))

    def escape(self, apdu):
        self.log.append(("escape", apdu))
        return None if apdu == REFUSED else (yield from self._answer(apdu))

    def _answer(self, apdu):
        yield Wait(self.go_on) if apdu == HANG else 0.001
        if apdu == CRASH:
            raise RuntimeError("the reader crashed")
        if apdu in (FIELD_OFF, FIELD_ON):
            self.show(ATR if apdu == FIELD_ON else None)
        return {EMPTY: b"", BARE: b"\x7f"}.get(apdu, apdu + OK)


class Served:
    def __init__(self, reader, clock, timing, settings):
        # pcsc-lite reads this variable once, so all tests in a process must use the path that it holds.
        self.path = Path(os.environ["PCSCLITE_CSOCK_NAME"])
        self.reader = reader
        self.loop = Loop(clock or Clock(), timing)
        self.errors = []
        self.loop.on_error = self.errors.append
        self.server = PcscServer(self.loop, self.path, reader, **settings)

    def show(self, atr):
        self.loop.call(lambda: self.reader.show(atr))


@contextlib.contextmanager
def serving(reader=None, clock=None, timing="instant", **settings):
    served = Served(reader or EchoReader(), clock, timing, settings)
    thread = threading.Thread(target=served.loop.run, daemon=True)
    thread.start()
    try:
        yield served
    finally:
        served.loop.call(served.server.close)
        served.loop.stop()
        thread.join()
        served.loop.close()
    assert served.errors == []


def eventually(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.002)


def request(number, *fields, data=b""):
    body = b"".join(field if isinstance(field, bytes) else struct.pack("=I", field) for field in fields)
    return struct.pack("=2I", len(body), number) + body + data


class BareClient:
    """Speaks the socket protocol itself, in any version, with none of the server's own definitions."""

    def __init__(self, path, minor=4):
        self.socket = socket.socket(socket.AF_UNIX)
        self.socket.settimeout(PATIENCE)
        self.socket.connect(str(path))
        if minor:
            assert self.ask(0x11, 4, minor, 0) == (4, minor, 0)
            _, self.context, _ = self.ask(0x01, 0, 0, 0)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.socket.close()

    def send(self, number, *fields, data=b""):
        self.socket.sendall(request(number, *fields, data=data))

    def read(self, size):
        data = b""
        while len(data) < size and (piece := self.socket.recv(size - len(data))):
            data += piece
        return data

    def words(self, count):
        return struct.unpack(f"={count}I", self.read(4 * count))

    def ask(self, number, *fields):
        self.send(number, *fields)
        return self.words(len(fields))

    def start_connect(self, share_mode=2):
        self.send(0x04, self.context, NAME.encode().ljust(128, b"\0"), share_mode, 3, 0, 0, 0)

    def connect(self, share_mode=2):
        self.start_connect(share_mode)
        self.handle, _, result = self.words(38)[-3:]
        return result

    def start_transmit(self, apdu, room=258):
        self.send(0x09, self.handle, 2, 8, len(apdu), 3, 8, room, 0, data=apdu)

    def finish_transmit(self):
        length, result = self.words(8)[-2:]
        return result or self.read(length)

    def transmit(self, apdu, room=258):
        self.start_transmit(apdu, room)
        return self.finish_transmit()

    def in_step(self):
        """True if nothing unasked-for is waiting to be read."""
        return self.ask(0x0D, 0, 0) == (0, 0x80100003)
