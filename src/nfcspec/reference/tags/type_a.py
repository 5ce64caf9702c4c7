"""ISO/IEC 14443-3 Type A: request, anticollision, selection and halt."""

from abc import abstractmethod
from typing import Literal

from nfcspec.hexbytes import to_hex
from nfcspec.reference.air import AirFrame
from nfcspec.reference.tags.base import ReferenceTag
from nfcspec.reference.tags.framing import REQA, WUPA, framed, payload_of, short_command
from nfcspec.reference.tags.options import Options
from nfcspec.wire.crc import xor

State = Literal["idle", "ready", "active", "halt"]

ACK = AirFrame("A", b"\x0a", 4)
_HLTA = b"\x50\x00"
_CASCADE_TAG = b"\x88"
_SELECT_CODES = (0x93, 0x95, 0x97)
_UID_INCOMPLETE = 0x04
_UID_SIZE_BITS = {4: 0x00, 7: 0x40, 10: 0x80}


class TypeATag(ReferenceTag):
    """A subclass answers the commands that follow selection."""

    state: State = "idle"
    _resting_state: State = "idle"
    _level = 0

    def _identify(self, options: Options, uid: bytes, atqa: int, sak: int) -> None:
        """`atqa` and `sak` are the defaults; the UID's size is added to `atqa`."""
        self.uid = uid
        self.atqa = options.hex("atqa", (atqa | _UID_SIZE_BITS[len(uid)]).to_bytes(2))
        self.sak = options.hex("sak", bytes([sak]))[0]
        self._cascade = []
        while len(uid) > 4:
            self._cascade.append(_CASCADE_TAG + uid[:3])
            uid = uid[3:]
        self._cascade = [part + bytes([xor(part)]) for part in [*self._cascade, uid]]

    def _settings(self) -> dict[str, str]:
        return {"atqa": to_hex(self.atqa), "sak": f"{self.sak:02X}"}

    @abstractmethod
    def _command(self, command: bytes) -> AirFrame | None:
        """Answer a frame with a good CRC, once selected."""

    def _wake(self) -> None:
        """Called at each request that the tag answers."""

    def _damaged_frame(self) -> AirFrame | None:
        self._fall_back()
        return None

    def _fall_back(self) -> None:
        """Any error sends a tag back to the state that it was woken from."""
        self.state = self._resting_state
        self._end_session()

    def _halt(self) -> None:
        self._resting_state = "halt"
        self._fall_back()

    def _nak(self, code: int) -> AirFrame:
        self._fall_back()
        return AirFrame("A", bytes([code]), 4)

    def power_off(self) -> None:
        self._resting_state = "idle"
        self._fall_back()

    def receive(self, frame: AirFrame) -> AirFrame | None:
        if frame.technology != "A" or frame.rate != 106 or frame.active:
            return None
        if self.state == "active":
            return self._receive_selected(frame)
        if self.state == "ready":
            return self._anticollision(frame)
        request = short_command(frame)
        if request == WUPA or (request == REQA and self.state == "idle"):
            self._resting_state, self.state, self._level = self.state, "ready", 0
            self._wake()
            return AirFrame("A", self.atqa[::-1])
        return None

    def _receive_selected(self, frame: AirFrame) -> AirFrame | None:
        if frame.ciphered != self._expects_cipher() or frame.last_bits or len(frame.data) < 3:
            self._fall_back()
            return None
        command = payload_of(frame)
        if command is None:
            return self._damaged_frame()
        if command == _HLTA:
            self._halt()
            return None
        return self._command(command)

    def _expects_cipher(self) -> bool:
        return False

    def _anticollision(self, frame: AirFrame) -> AirFrame | None:
        data, part = frame.data, self._cascade[self._level]
        if len(data) >= 2 and data[0] == _SELECT_CODES[self._level] and not frame.ciphered:
            whole, bits = (data[1] >> 4) - 2, data[1] & 0x0F
            if 0 <= whole < 5 and bits == frame.last_bits and len(data) == 2 + whole + bool(bits):
                differing = int.from_bytes(data[2:], "little") ^ int.from_bytes(part, "little")
                return None if differing & ((1 << whole * 8 + bits) - 1) else AirFrame("A", part[whole:])
            if payload_of(frame) == data[:1] + b"\x70" + part:
                return self._select()
        self._fall_back()
        return None

    def _select(self) -> AirFrame:
        if self._level + 1 < len(self._cascade):
            self._level += 1
            return framed("A", bytes([self.sak & 0x20 | _UID_INCOMPLETE]))
        self.state = "active"
        return framed("A", bytes([self.sak]))
