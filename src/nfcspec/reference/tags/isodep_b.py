"""ISO/IEC 14443-3 Type B: request, time slots, ATTRIB and halt, then the block protocol."""

import random
from abc import abstractmethod
from typing import Literal

from nfcspec.hexbytes import to_hex
from nfcspec.reference.air import AirFrame
from nfcspec.reference.tags.base import ReferenceTag
from nfcspec.reference.tags.framing import framed, payload_of
from nfcspec.reference.tags.isodep import RATES, Abilities, BlockProtocol, frame_size
from nfcspec.reference.tags.options import Options

_REQUEST, _ATTRIB, _HALT = 0x05, 0x1D, 0x50
_WAKE_UP = 0x08


class IsoDepB(ReferenceTag):
    state: Literal["idle", "requested", "declared", "active", "halt"] = "idle"
    _protocol: BlockProtocol | None = None
    _slot = 0

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        atqb = options.hex("atqb", bytes.fromhex("50 9B 47 D2 6E 00 00 00 00 33 81 83"))
        if atqb[0] != 0x50:
            raise options.error("atqb", "must start with 50")
        self.uid = options.hex("uid", atqb[1:5])
        self.atqb = atqb[:1] + self.uid + atqb[5:]
        self.afi = options.hex("afi", b"\x00")[0]
        self._attrib_answer = options.hex("attrib", sizes=range(1, 33))
        self._extensions = options.number("wtx", 0, 1000)
        self._slots = random.Random(self.uid)

    @abstractmethod
    def _apdu(self, apdu: bytes) -> bytes: ...

    def _settings(self) -> dict[str, str]:
        settings = {"atqb": to_hex(self.atqb), "afi": f"{self.afi:02X}", "wtx": str(self._extensions)}
        return settings | ({"attrib": to_hex(self._attrib_answer)} if self._attrib_answer else {})

    def _end_session(self) -> None:
        self._protocol = None

    def power_off(self) -> None:
        self.state = "idle"
        self._end_session()

    def receive(self, frame: AirFrame) -> AirFrame | None:
        if frame.technology != "B" or frame.active or frame.ciphered:
            return None
        command = payload_of(frame)
        if command == bytes([_HALT]) + self.uid and self.state in ("declared", "active"):
            self.state = "halt"
            self._end_session()
            return framed("B", b"\x00", frame.rate)
        if protocol := self._protocol:
            answer = protocol.receive(frame)
            if protocol.deselected:
                self.state = "halt"
                self._end_session()
            return answer
        reply = self._activate(command) if command and frame.rate == 106 else None
        return None if reply is None else framed("B", reply)

    def _activate(self, command: bytes) -> bytes | None:
        if command[0] == _REQUEST and len(command) == 3:
            if self.state == "halt" and not command[2] & _WAKE_UP:
                return None
            if command[1] not in (0x00, self.afi, self.afi & 0xF0):
                self.state = "idle"
                return None
            self.state, self._slot = "requested", self._slots.randrange(1 << min(command[2] & 7, 4))
            return self._declare(0)
        if len(command) == 1 and command[0] & 0x0F == _REQUEST and self.state == "requested":
            return self._declare(command[0] >> 4)
        if self.state == "declared" and command[:5] == bytes([_ATTRIB]) + self.uid and len(command) >= 9:
            return self._attribute(command[6], command[8] & 0x0F)
        return None

    def _declare(self, slot: int) -> bytes | None:
        if slot != self._slot:
            return None
        self.state = "declared"
        return self.atqb

    def _attribute(self, speeds: int, cid: int) -> bytes | None:
        rates, sizes, flags = self.atqb[9:]
        card = Abilities(frame_size(sizes >> 4), rates, cid=bool(flags & 1), nad=bool(flags & 2))
        to_card, to_reader = speeds >> 4 & 3, speeds >> 6
        if cid == 0x0F or not card.allows(to_card, to_reader):
            return None
        protocol = BlockProtocol(card, frame_size(speeds & 0x0F), cid, self._extensions, self._apdu)
        protocol.rate_in, protocol.rate_out = RATES[to_card], RATES[to_reader]
        self.state, self._protocol = "active", protocol
        return self._attrib_answer or bytes([protocol.cid])
