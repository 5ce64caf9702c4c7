"""Hosts that drive a reference ACR122 in process, and check wire traces against it."""

from nfcspec.hexbytes import to_hex
from nfcspec.reference.bench import Bench
from nfcspec.reference.clock import Task
from nfcspec.reference.reader import StreamReader
from nfcspec.reference.tags import build_tag
from nfcspec.wire.acr122_serial import POWER_ON, XFR_BLOCK, Message, enclose

PATIENCE = 20_000
"""Seconds on the virtual clock: longer than the longest blink."""


def frame(text):
    """A frame as the datasheets print it, with `[Checksum]` filled in."""
    if "[Checksum]" not in text:
        return bytes.fromhex(text)
    before, etx = (bytes.fromhex(part) for part in text.split("[Checksum]"))
    return enclose(before[1:], before[0])[:-1] + etx


class Host:
    def __init__(self, bench, reader):
        self.bench, self.reader, self.clock = bench, reader, bench.clock

    def wait(self, seconds=PATIENCE):
        """Until nothing more happens, or `seconds` have passed."""
        deadline = self.clock.now + seconds
        while (due := self.clock.next_due()) is not None and due <= deadline:
            self.clock.advance_to(due)

    def place(self, kind, add=False, **options):
        tag = build_tag(kind, options)
        self.bench.place(tag, add)
        self.wait()
        return tag

    def check(self, trace):
        """Each line is `command -> reply`; a reply may be empty."""
        for line in trace.strip().splitlines():
            command, reply = line.split("->")
            assert self.send(command) == " ".join(reply.split()), line.strip()


class SerialHost(Host):
    def __init__(self, bench, reader):
        super().__init__(bench, reader)
        self.frames = []
        reader.on_output = self.frames.append

    def write(self, data, seconds=PATIENCE):
        """The frames that come back."""
        self.frames.clear()
        self.reader.receive(frame(data) if isinstance(data, str) else data)
        self.wait(seconds)
        return list(self.frames)

    def expect(self, sent, *replies):
        assert [to_hex(got) for got in self.write(sent)] == [to_hex(frame(reply)) for reply in replies]

    def power_on(self, stx=0x02):
        return to_hex(Message.decode(self.write(Message(POWER_ON, stx=stx).encode())[1]).data)

    def send(self, apdu, stx=0x02):
        _, response = self.write(Message(XFR_BLOCK, bytes.fromhex(apdu), stx=stx).encode())
        return to_hex(Message.decode(response).data)


class UsbHost(Host):
    @property
    def atr(self):
        self.wait()
        return self.reader.atr and to_hex(self.reader.atr)

    def start(self, process):
        """A list that will hold the outcome."""
        outcome = []
        Task(self.clock, process, outcome.append)
        return outcome

    def run(self, process):
        outcome = self.start(process)
        self.wait()
        return outcome[0]

    def send(self, apdu):
        return to_hex(self.run(self.reader.transmit(bytes.fromhex(apdu))))


def connect(model, firmware=None, powered=True, **options):
    bench = Bench()
    reader = bench.add_reader(model, firmware, options)
    if not isinstance(reader, StreamReader):
        return UsbHost(bench, reader)
    host = SerialHost(bench, reader)
    if powered:
        host.power_on()
    return host
