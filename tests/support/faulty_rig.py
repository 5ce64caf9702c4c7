"""A reference reader with faults, driven in process."""

from nfcspec.hexbytes import to_hex
from nfcspec.models import find_model
from nfcspec.reference.bench import Bench
from nfcspec.reference.clock import Task
from nfcspec.reference.faults import parse_faults, with_faults
from nfcspec.tagfiles import load_tag
from nfcspec.wire import acr122_serial, pn532


class Rig:
    """The reader is awake, has finite retries and does not poll by itself when the faults begin."""

    def __init__(self, model, spec="none", *tags):
        self.bench, self.model = Bench(), find_model(model)
        self.clock, self.log, self._taken = self.bench.clock, [], 0
        self.reader = with_faults(self.bench.add_reader(model), self.bench, self.model)
        self.reader.on_output = lambda data: self.log.append((self.clock.now, data))
        if self.model.framing == "pn532":
            self.write(pn532.WAKE_UP)
            self.chip("D4 14 01")
        elif self.model.framing == "acr122-serial":
            self.write(acr122_serial.Message(acr122_serial.POWER_ON).encode())
        else:
            self.ask("FF 00 51 00 00")
        self.chip("D4 32 05 01 01 01")
        for tag in tags:
            self.bench.place(load_tag(tag), add=True)
        self.fault(spec)

    def fault(self, spec):
        self.reader.injector.set(parse_faults(spec, self.model))

    def take(self):
        new, self._taken = self.log[self._taken :], len(self.log)
        return b"".join(data for _, data in new)

    def write(self, data, piece=999):
        for start in range(0, len(data), piece):
            self.reader.receive(data[start : start + piece])
        self.clock.advance_to(self.clock.now + 10)
        return self.take()

    @staticmethod
    def frame(apdu):
        return acr122_serial.Message(acr122_serial.XFR_BLOCK, bytes.fromhex(apdu)).encode()

    def ask(self, apdu):
        if self.model.framing != "apdu":
            return to_hex(acr122_serial.Message.decode(self.write(self.frame(apdu))[4:]).data)
        started = self.clock.now
        Task(self.clock, self.reader.transmit(bytes.fromhex(apdu)), self.reader.on_output)
        self.clock.advance_to(started + 10)
        self.seconds = self.log[-1][0] - started
        return to_hex(self.take())

    def chip(self, command):
        """The chip's answer, through whatever the reader puts around it."""
        data = bytes.fromhex(command)
        if self.model.framing == "pn532":
            pieces = pn532.split(self.write(pn532.encode(data)))
            return to_hex(b"".join(piece.data for piece in pieces))
        answer = self.ask(f"FF 00 00 00 {len(data):02X} {command}")
        if answer.startswith("61"):
            answer = self.ask(f"FF C0 00 00 {answer[3:]}")
        return answer.removesuffix(" 90 00")
