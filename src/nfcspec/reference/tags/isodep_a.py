"""A Type A tag that goes on to ISO/IEC 14443-4: RATS and PPS."""

from abc import abstractmethod

from nfcspec.hexbytes import to_hex
from nfcspec.reference.air import AirFrame
from nfcspec.reference.tags.framing import framed, payload_of
from nfcspec.reference.tags.isodep import RATES, Abilities, BlockProtocol, frame_size
from nfcspec.reference.tags.options import Options
from nfcspec.reference.tags.type_a import TypeATag

_RATS, _PPS = 0xE0, 0xD0


def _abilities(ats: bytes) -> Abilities:
    """What an ATS leaves out has the standard's default."""
    rest = iter(ats[1:])
    t0 = next(rest, 0x02)
    ta, _, tc = (next(rest, default) if t0 & bit else default for bit, default in ((16, 0), (32, 0), (64, 2)))
    return Abilities(frame_size(t0 & 0x0F), ta, cid=bool(tc & 2), nad=bool(tc & 1))


class IsoDepA(TypeATag):
    _protocol: BlockProtocol | None = None
    _pps_allowed = False

    def __init__(self, options: Options, uid: str, atqa: int, ats: str) -> None:
        super().__init__(options)
        self._identify(options, options.hex("uid", bytes.fromhex(uid), (4, 7, 10)), atqa, 0x20)
        self.ats = options.hex("ats", bytes.fromhex(ats), range(1, 255))
        if self.ats[0] != len(self.ats):
            raise options.error("ats", f"must start with its own length, {len(self.ats):02X}")
        self._extensions = options.number("wtx", 0, 1000)

    @abstractmethod
    def _apdu(self, apdu: bytes) -> bytes: ...

    def _settings(self) -> dict[str, str]:
        return super()._settings() | {"ats": to_hex(self.ats), "wtx": str(self._extensions)}

    def _end_session(self) -> None:
        self._protocol = None

    def _command(self, command: bytes) -> AirFrame | None:
        if len(command) != 2 or command[0] != _RATS or command[1] & 0x0F == 0x0F:
            self._fall_back()
            return None
        size, cid = frame_size(command[1] >> 4), command[1] & 0x0F
        self._protocol = BlockProtocol(_abilities(self.ats), size, cid, self._extensions, self._apdu)
        self._pps_allowed = True
        return framed("A", self.ats)

    def receive(self, frame: AirFrame) -> AirFrame | None:
        protocol = self._protocol
        if protocol is None:
            return super().receive(frame)
        if frame.technology != "A" or frame.active or frame.ciphered:
            return None
        answer = self._change_rates(protocol, frame) if self._pps_allowed else None
        answer = answer or protocol.receive(frame)
        if answer:
            self._pps_allowed = False
        if protocol.deselected:
            self._halt()
        return answer

    def _change_rates(self, protocol: BlockProtocol, frame: AirFrame) -> AirFrame | None:
        request = payload_of(frame) or b""
        start = bytes([_PPS | protocol.cid])
        if request == start + b"\x01":
            return framed("A", start)
        if len(request) != 3 or request[:2] != start + b"\x11" or request[2] > 0x0F:
            return None
        to_card, to_reader = request[2] & 3, request[2] >> 2
        if not _abilities(self.ats).allows(to_card, to_reader):
            return None
        protocol.rate_in, protocol.rate_out = RATES[to_card], RATES[to_reader]
        return framed("A", start)
