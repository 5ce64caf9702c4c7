"""What all drivers share: the chip's state between scenarios, and commands through Direct Transmit."""

import time
from abc import ABC, abstractmethod

from nfcspec.device.patience import QUIET, REPLY_LIMIT, Patience, working_time
from nfcspec.device.trace import Reply, TracedLink
from nfcspec.errors import UsageError
from nfcspec.models import Model

DIRECT_TRANSMIT = bytes.fromhex("FF 00 00 00")
GET_VERSION = bytes.fromhex("FF 00 48 00 00")
SUCCESS = b"\x90\x00"
FIELD_OFF, FIELD_ON = bytes.fromhex("D4 32 01 00"), bytes.fromhex("D4 32 01 01")
RELEASE_ALL = bytes.fromhex("D4 52 00")
FINITE_RETRIES = bytes.fromhex("D4 32 05 02 01 02")
DEFAULT_RETRIES = bytes.fromhex("D4 32 05 FF 01 FF")

CHIP_BASELINE = {
    bytes.fromhex(changed_by): bytes.fromhex(command)
    for changed_by, command in {
        "D4 12": "D4 12 34",
        "D4 32 02": "D4 32 02 00 0B 0A",
        "D4 32 04": "D4 32 04 00",
        "D4 32 05": FINITE_RETRIES.hex(),
    }.items()
}
"""The settings that every scenario finds, by the commands that change them.

All are the chip's defaults but the retries: a poll without end would block a reader for good.
"""
ANALOG_DEFAULTS = {
    command[:3]: command
    for command in map(
        bytes.fromhex,
        (
            "D4 32 0A 59 F4 3F 11 4D 85 61 6F 26 62 87",
            "D4 32 0B 69 FF 3F 11 41 85 61 6F",
            "D4 32 0C FF 17 85",
            "D4 32 0D 85 15 8A 85 08 B2 85 01 DA",
        ),
    )
}
"""Written back only after a scenario that changed them."""
_GIVEN_UP = 4
_MOMENTARY_REGISTERS = (b"\x63\x31", b"\x63\x39", b"\x63\x3a")
"""Command, FIFOData and FIFOLevel hold no setting, and reading the FIFO empties it."""


class Driver(ABC):
    """Speaks one model's protocol. It judges the framing, never the content."""

    self_polling = False

    def __init__(self, link: TracedLink, model: Model) -> None:
        self.link, self.model = link, model
        self._chip_commands: list[bytes] = []
        self.patience = Patience()
        self._busy_until = 0.0
        self.mishaps = 0
        """How many of the harness's own commands had to be sent again."""
        self._undo: dict[bytes, bytes] | None = None
        """The commands that put registers and pins back. None until `remember`."""

    @abstractmethod
    def _send(self, message: bytes, timeout: float, header: bytes | None) -> Reply: ...

    @abstractmethod
    def atr(self, timeout: float = REPLY_LIMIT) -> Reply: ...

    def await_card(self, present: bool, limit: float) -> Reply:
        """The ATR, once a card is there or gone as wanted, or else when `limit` seconds have passed."""
        raise UsageError(f"the {self.model.title} reports no cards by itself")

    @property
    def listed(self) -> bool:
        """Whether a poll was sent since the field was last switched."""
        relevant = [
            command for command in self._chip_commands if command.startswith((b"\xd4\x4a", FIELD_OFF[:3]))
        ]
        return bool(relevant) and relevant[-1][1] == 0x4A

    def send_raw(self, frames: bytes, wait: float | None = None) -> Reply:
        """Bytes as they are. With `wait`, all that arrives in that time; else up to a whole answer."""
        return self.send(frames)

    def send(self, message: bytes, header: bytes | None = None) -> Reply:
        """An APDU, or a command for a bare chip. `header` replaces a serial frame's STX and header."""
        self._read_before_writing(message[5:] if message.startswith(DIRECT_TRANSMIT) else message)
        self._note(message)
        self._busy_until = time.monotonic() + working_time(message)
        reply = self._send(message, self.patience.limit(message), header)
        self._busy_until = 0.0
        self.patience.note(message, None if reply.data is None else reply.crossing.ms / 1000)
        reply.crossing.reply = reply
        return reply

    def _read_before_writing(self, command: bytes) -> None:
        if self._undo is None or command[:2] not in (b"\xd4\x08", b"\xd4\x0e"):
            return
        step, self.link.step = self.link.step, None
        # A port that the command leaves alone stays untouched: P7 carries SPI.
        driven = [
            at for at, value in enumerate(command[:4]) if at > 1 and value & 0x80 and command[1] == 0x0E
        ]
        if fresh := [at for at in driven if bytes([at]) not in self._undo]:
            ports = self.carry(b"\xd4\x0c").data or b""
            for at in fresh if ports.startswith(b"\xd5\x0d") and len(ports) == 5 else ():
                levels = bytes(ports[at] | 0x80 if port == at else 0 for port in (2, 3))
                self._undo[bytes([at])] = b"\xd4\x0e" + levels
        named = [command[at : at + 2] for at in range(2, len(command) - 2, 3)] if command[1] == 0x08 else []
        if new := [a for a in dict.fromkeys(named) if a not in (*self._undo, *_MOMENTARY_REGISTERS)]:
            values = self.carry(b"\xd4\x06" + b"".join(new)).data or b""
            if values.startswith(b"\xd5\x07") and len(values) == 2 + len(new):
                for address, value in zip(new, values[2:], strict=True):
                    self._undo[address] = b"\xd4\x08" + address + bytes([value])
        self.link.step = step

    def insist(self, command: bytes) -> bytes | None:
        """The answer to a chip command of the harness's own, which is sent again once if it is spoilt."""
        if self.patience.silences(command) >= _GIVEN_UP and not self.patience.exhausted:
            return None
        for last in (True,) if self.patience.is_hopeless(command) else (False, True):
            reply = self.chip(command)
            data = reply.data
            stray = data is not None and data[:1] == b"\xd5" and data[1:2] != bytes([command[1] + 1])
            if data is not None and reply.breach is None and not stray:
                return data
            if last:
                break
            self.mishaps += 1
            self.fall_quiet()
        return None

    def wait_out(self) -> None:
        """After an interruption: a reader that is still blinking takes no command."""
        if self.model.framing != "pn532" and (left := self._busy_until - time.monotonic()) > 0:
            self.link.pause(left)

    def fall_quiet(self) -> None:
        """Take what is left of an answer off a serial line."""
        if self.model.framing != "apdu":
            self.link.cross(b"", QUIET)

    def _note(self, message: bytes) -> None:
        command = message[5:] if message.startswith(DIRECT_TRANSMIT) else message
        if command[:1] == b"\xd4":
            self._chip_commands.append(command)

    def chip(self, command: bytes) -> Reply:
        """A PN532 command, through Direct Transmit."""
        return self.carry(command)

    def carry(self, command: bytes) -> Reply:
        """The same, with the reader's own polling left as it is."""
        if self.model.framing == "pn532":
            return self.send(command)
        if len(command) > 0xFF:
            raise UsageError(f"Direct Transmit carries at most 255 bytes, not {len(command)}")
        outer = self._fetch(self.send(DIRECT_TRANSMIT + bytes([len(command)]) + command))
        wrapped = outer.data is not None and len(outer.data) > 2 and outer.data.endswith(SUCCESS)
        data = outer.data[:-2] if outer.data and wrapped else outer.data
        at = outer.request_at + 5
        return Reply("chip", command, data, outer.crossing, at, outer.data_at, outer.breach, outer, wrapped)

    def _fetch(self, reply: Reply) -> Reply:
        return reply

    def wake(self) -> Reply | None:
        """What a device needs before it takes any command: a wake-up, or its SAM interface on."""
        return None

    def open(self, *, fresh: bool = False) -> None:
        """Reach the state that scenarios start from. A `fresh` device has just been powered up."""
        self.wake()
        for command in [FINITE_RETRIES] if fresh else CHIP_BASELINE.values():
            self.insist(command)
        self._chip_commands.clear()

    def begin(self) -> None:
        """A scenario starts: what it sends must not depend on those before it."""
        self._chip_commands.clear()

    def reset_field(self) -> None:
        """Make whatever lies in the field forget its state."""
        self.insist(FIELD_OFF)

    def tidy(self) -> None:
        """Undo what the scenario changed."""
        used = self._chip_commands[:]
        if self._undo:
            for command in reversed(list(self._undo.values())):
                self.insist(command)
            self._undo.clear()
        for changed_by, command in (CHIP_BASELINE | ANALOG_DEFAULTS).items():
            last = next((sent for sent in reversed(used) if sent.startswith(changed_by)), command)
            if last != command:
                self.insist(command)
        if used:
            self.insist(RELEASE_ALL)

    @abstractmethod
    def resynchronise(self) -> bool:
        """Get back in step after a failure. False if the device no longer answers."""

    def remember(self) -> None:
        """Read the settings that `restore` puts back. Registers are read when a scenario writes them."""
        self._undo = {}

    def restore(self) -> list[str]:
        """Leave the device as it was found, as far as that can be read. Returns the settings that cannot."""
        self.insist(DEFAULT_RETRIES)
        return ["the chip's retry counts, time-outs and parameter flags"]


class ReaderDriver(Driver):
    """An ACR122: it has LEDs to put back."""

    _leds: int | None = None

    def _led_control(self, control: int) -> bytes | None:
        return self.send(bytes([0xFF, 0x00, 0x40, control, 0x04, 0, 0, 0, 0])).data

    def set_leds(self, state: int) -> None:
        self._led_control(0x0C | state)

    def remember(self) -> None:
        super().remember()
        state = self._led_control(0)
        self._leds = state[1] & 0x03 if state and len(state) == 2 and state[0] == 0x90 else None

    def restore(self) -> list[str]:
        if self._leds is not None:
            self._led_control(0x0C | self._leds)
        return super().restore()
