"""The host's side of the readers behind PC/SC."""

from nfcspec.device.driver import CHIP_BASELINE, FIELD_OFF, FIELD_ON, GET_VERSION, ReaderDriver
from nfcspec.device.patience import REPLY_LIMIT, USB_LIMIT
from nfcspec.device.trace import Reply, TracedLink
from nfcspec.errors import UsageError
from nfcspec.models import Model

GET_RESPONSE = bytes.fromhex("FF C0 00 00")
GET_PARAMETER = bytes.fromhex("FF 00 50 00 00")
SET_PARAMETER = bytes.fromhex("FF 00 51")
_LOOK_AGAIN = 0.1
DEFAULT_PARAMETER, POLLING_STOPPED = 0xFF, 0x7F
_SETTINGS_2XX = {
    bytes.fromhex("FF 00 41"): (b"\x01\x00", "the time-out, now 5 s"),
    bytes.fromhex("FF 00 52"): (b"\xff\x00", "the beep for a card, now on"),
}
"""Settings of firmware 2xx that cannot be read, each with what it is put back to."""
_PLAIN_USE = (FIELD_ON[:3], b"\xd4\x02", b"\xd4\x04", b"\xd4\x06", b"\xd4\x40", b"\xd4\x42")
"""Chip commands that leave no setting behind, but for the antenna's."""


class UsbDriver(ReaderDriver):
    def _send(self, message: bytes, timeout: float, header: bytes | None) -> Reply:
        if header is not None:
            raise UsageError(f"the {self.model.title} takes no `HEADER | DATA` frames")
        if not message:
            raise UsageError("an APDU cannot be empty")
        crossing = self.link.cross(message, timeout + USB_LIMIT - REPLY_LIMIT)
        return Reply("apdu", message, crossing.received, crossing)

    def atr(self, timeout: float = REPLY_LIMIT) -> Reply:
        crossing = self.link.cross(b"", timeout)
        return Reply(None, b"", crossing.received, crossing)

    def resynchronise(self) -> bool:
        return any(self.send(GET_VERSION).data is not None for _ in range(2))


class GetResponseDriver(UsbDriver):
    """Firmware 1xx: the chip's answer waits for a Get Response."""

    def _send(self, message: bytes, timeout: float, header: bytes | None) -> Reply:
        reply = super()._send(message, timeout, header)
        fetches = message.startswith(GET_RESPONSE[:2]) and self._chip_commands
        return reply._replace(earlier=self._chip_commands[-1]) if fetches else reply

    def _fetch(self, reply: Reply) -> Reply:
        if reply.data is None or len(reply.data) != 2 or reply.data[0] != 0x61:
            return reply
        return self.send(GET_RESPONSE + reply.data[1:])._replace(outer=reply)


class PollingDriver(UsbDriver):
    """The ACR122T and firmware 2xx: the reader polls by itself, until a scenario takes the chip over."""

    self_polling = True

    def __init__(self, link: TracedLink, model: Model) -> None:
        super().__init__(link, model)
        self.taken = self._parameter_changed = self._keys_loaded = False
        self._parameter: int | None = None
        self._settings_changed: set[bytes] = set()
        self._settings_reset: dict[str, None] = {}

    def _note(self, message: bytes) -> None:
        super()._note(message)
        self._parameter_changed |= message.startswith(SET_PARAMETER)
        self._settings_changed |= _SETTINGS_2XX.keys() & {message[:3]}
        self._keys_loaded |= message.startswith(b"\xff\x82")

    def _set_parameter(self, value: int) -> None:
        self.send(SET_PARAMETER + bytes([value, 0]))

    def take_chip(self) -> None:
        """Without escape commands the polling stays on: a card that left would take the reader with it."""
        if not self.taken:
            self.taken = True
            if self.link.takes_escapes():
                self._set_parameter(POLLING_STOPPED)
            for command in CHIP_BASELINE.values():
                self.insist(command)
            self.reset_field()

    def chip(self, command: bytes) -> Reply:
        self.take_chip()
        return super().chip(command)

    def await_card(self, present: bool, limit: float) -> Reply:
        # A card that is there answers at once, so its leaving can only be asked for again and again.
        for _ in range(0 if present else int(limit / _LOOK_AGAIN)):
            if self.link.inner.exchange(b"", 0) is None:
                break
            self.link.pause(_LOOK_AGAIN)
        return self.atr(limit if present else _LOOK_AGAIN * 6)

    def open(self, *, fresh: bool = False) -> None:
        if not fresh:
            self._set_parameter(DEFAULT_PARAMETER)
        self.begin()

    def begin(self) -> None:
        super().begin()
        self.taken = self._parameter_changed = False
        self._settings_changed = set()

    def reset_field(self) -> None:
        if self.taken and self.link.takes_escapes():
            super().reset_field()
        else:
            self._chip_commands += [FIELD_OFF] * self.taken
            self.link.reset_card()

    def tidy(self) -> None:
        if self.taken or any(not command.startswith(_PLAIN_USE) for command in self._chip_commands):
            self.taken = True
            super().tidy()
            # A tag that was released answers the reader's polling only after a power cycle.
            self.reset_field()
        if self.taken or any(command.startswith(FIELD_ON[:3]) for command in self._chip_commands):
            self.carry(FIELD_ON)
        for command in sorted(self._settings_changed):
            usual, words = _SETTINGS_2XX[command]
            self.send(command + usual)
            self._settings_reset[words] = None
        if self._parameter_changed:
            self._set_parameter(DEFAULT_PARAMETER)
        self.begin()

    def remember(self) -> None:
        super().remember()
        answer = self.send(GET_PARAMETER).data or b""
        forms = {1: 0, 2: 1 if answer[:1] == b"\x90" else None, 3: 0}
        index = forms.get(len(answer))
        self._parameter = None if index is None else answer[index]

    def restore(self) -> list[str]:
        self.taken = True  # so that the polling is not stopped once more
        unread = [*super().restore(), *self._settings_reset]
        self.carry(FIELD_ON)
        self._set_parameter(DEFAULT_PARAMETER if self._parameter is None else self._parameter)
        for slot in (0, 1) * self._keys_loaded:
            self.send(bytes([0xFF, 0x82, 0x00, slot, 0x06]) + b"\xff" * 6)
        self.begin()
        unread += ["the PICC operating parameter"] * (self._parameter is None)
        return unread + ["key slots 00 and 01, overwritten and now with the factory key"] * self._keys_loaded
