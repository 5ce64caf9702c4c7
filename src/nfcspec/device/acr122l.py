"""The host's side of the ACR122L: two more SAM sockets, LEDs that the firmware holds, and a display."""

from nfcspec.device.acr122_serial import SerialReaderDriver
from nfcspec.device.trace import TracedLink
from nfcspec.models import Model
from nfcspec.wire import acr122_serial as wire
from nfcspec.wire.acr122_serial import Message

_OTHER_SOCKETS = (0x12, 0x22)
_TAKE_LEDS = bytes.fromhex("FF 00 43 FF 00")
_TEXT_AND_PIXELS = (0x68, 0x69, 0x6A)

_UNDO = {
    changed_by: bytes.fromhex(command)
    for changed_by, command in {
        (0x41,): "FF 00 41 00 00",
        (0x43,): "FF 00 43 00 00",
        (0x6D,): "FF 00 6F 00 00",
        _TEXT_AND_PIXELS: "FF 00 60 00 00",
        (0x6C,): "FF 00 6C 08 00",
        (0x64,): "FF 00 64 00 00",
    }.items()
}
"""By P1 of the pseudo-APDUs that each one undoes. The LEDs go dark before the firmware gets them back."""


class Acr122LDriver(SerialReaderDriver):
    def __init__(self, link: TracedLink, model: Model) -> None:
        super().__init__(link, model)
        self._used: set[int] = set()
        self._sockets_on: set[int] = set()
        self._display_changed = False

    def _follow(self, message: Message, data: bytes | None) -> None:
        super()._follow(message, data)
        if message.type == wire.POWER_ON and message.stx in _OTHER_SOCKETS:
            self._sockets_on.add(message.stx)
        elif message.type == wire.XFR_BLOCK and message.data[:1] == b"\xff":
            self._used.update(message.data[2:3])

    def set_leds(self, state: int) -> None:
        self.send(_TAKE_LEDS)
        super().set_leds(state)

    def begin(self) -> None:
        super().begin()
        self._used, self._sockets_on = set(), set()

    def tidy(self) -> None:
        super().tidy()
        self._display_changed |= any(code >= 0x60 for code in self._used)
        for command in [command for changed_by, command in _UNDO.items() if self._used & {*changed_by}]:
            self.send(command)
        for stx in sorted(self._sockets_on):
            self.transact(self.message(wire.POWER_OFF, stx=stx))
        self._used, self._sockets_on = set(), set()

    def restore(self) -> list[str]:
        display = "the display (blank; where they were set, contrast 08 and backlight off)"
        return super().restore() + [display] * self._display_changed
