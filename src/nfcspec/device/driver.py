"""What all drivers share: the chip's state between scenarios, and commands through Direct Transmit."""

from abc import ABC, abstractmethod

from nfcspec.device.patience import REPLY_LIMIT, working_time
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


class Driver(ABC):
    """Speaks one model's protocol. It judges the framing, never the content."""

    self_polling = False

    def __init__(self, link: TracedLink, model: Model) -> None:
        self.link, self.model = link, model
        self._chip_commands: list[bytes] = []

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
        self._note(message)
        reply = self._send(message, REPLY_LIMIT + working_time(message), header)
        reply.crossing.reply = reply
        return reply

    def _note(self, message: bytes) -> None:
        command = message[5:] if message.startswith(DIRECT_TRANSMIT) else message
        if command[:1] == b"\xd4":
            self._chip_commands.append(command)

    def chip(self, command: bytes) -> Reply:
        """A PN532 command, through Direct Transmit."""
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
            self.chip(command)
        self._chip_commands.clear()

    def begin(self) -> None:
        """A scenario starts: what it sends must not depend on those before it."""
        self._chip_commands.clear()

    def reset_field(self) -> None:
        """Make whatever lies in the field forget its state."""
        self.chip(FIELD_OFF)

    def tidy(self) -> None:
        """Undo what the scenario changed."""
        used = self._chip_commands[:]
        for changed_by, command in CHIP_BASELINE.items():
            last = next((sent for sent in reversed(used) if sent.startswith(changed_by)), command)
            if last != command:
                self.chip(command)
        if used:
            self.chip(RELEASE_ALL)

    @abstractmethod
    def resynchronise(self) -> bool:
        """Get back in step after a failure. False if the device no longer answers."""

    def remember(self) -> None:  # noqa: B027
        """Read the settings that `restore` puts back."""

    def restore(self) -> list[str]:
        """Leave the device as it was found, as far as that can be read. Returns the settings that cannot."""
        self.chip(DEFAULT_RETRIES)
        return ["the chip's retry counts, time-outs and parameter flags"]


class ReaderDriver(Driver):
    """An ACR122: it has LEDs to put back."""

    _leds: int | None = None

    def _led_control(self, control: int) -> bytes | None:
        return self.send(bytes([0xFF, 0x00, 0x40, control, 0x04, 0, 0, 0, 0])).data

    def set_leds(self, state: int) -> None:
        self._led_control(0x0C | state)

    def remember(self) -> None:
        state = self._led_control(0)
        self._leds = state[1] & 0x03 if state and len(state) == 2 and state[0] == 0x90 else None

    def restore(self) -> list[str]:
        if self._leds is not None:
            self._led_control(0x0C | self._leds)
        return super().restore()
