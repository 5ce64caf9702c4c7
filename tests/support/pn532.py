"""A host for the reference PN532, in process."""

from nfcspec.hexbytes import to_hex
from nfcspec.reference.clock import Clock, Task
from nfcspec.reference.field import Field
from nfcspec.reference.pn532 import Chip, Hsu
from nfcspec.tagfiles import load_tag
from nfcspec.wire.pn532 import encode

ERROR, PENDING = "error frame", "no answer yet"


class Host:
    """Commands and answers are hex, without D4, and without D5 and the response code."""

    def __init__(self, *tags, field=None, sam=None, **chip_options):
        self.field = field or Field(Clock())
        self.clock = self.field.clock
        self.chip = Chip(self.field, **chip_options)
        if sam is not None:
            self.chip.companion.wire.place(sam)
        self.tags = [self.place(tag) for tag in tags]
        self._task = None
        self._answer = PENDING

    def place(self, text):
        tag = load_tag(text)
        self.field.place(tag)
        return tag

    def __call__(self, command):
        self.abort()
        data = bytes.fromhex("D4" + command)
        self._answer = PENDING

        def done(response):
            assert response is None or response[:2] == bytes([0xD5, data[1] + 1])
            self._answer = ERROR if response is None else to_hex(response[2:])

        self._task = Task(self.clock, self.chip.execute(data), done)
        return self.answer

    @property
    def answer(self):
        self.clock.skip_work()
        return self._answer

    def abort(self):
        if self._task is not None:
            self._task.cancel()


class SerialHost:
    """The same chip behind its HSU, in bytes."""

    def __init__(self, *tags):
        self.host = Host(*tags)
        self.clock, self.hsu = self.host.clock, Hsu(self.host.chip)
        self._received = []
        self.hsu.on_output = self._received.append

    def send(self, *pieces):
        """All that comes back once the chip has done what it can."""
        for piece in pieces:
            self.hsu.receive(piece)
        return self.wait(0)

    def wait(self, seconds):
        self.clock.advance_to(self.clock.now + seconds)
        self.clock.skip_work()
        received = b"".join(self._received)
        self._received.clear()
        return received


def frame(text):
    return encode(bytes.fromhex(text))


def counting(size):
    return to_hex(bytes(index % 256 for index in range(size)))


MIFARE_PARAMS = "08 00 12 34 56 60"
NFCID2, PAD = "01 FE A2 A3 A4 A5 A6 A7", "C0 C1 C2 C3 C4 C5 C6 C7"
NFCID3 = "AA 99 88 77 66 55 44 33 22 11"


def init_as_target(mode="00", general="00", historical="00"):
    return f"8C {mode} {MIFARE_PARAMS} {NFCID2} {PAD} 12 FC {NFCID3} {general} {historical}"
