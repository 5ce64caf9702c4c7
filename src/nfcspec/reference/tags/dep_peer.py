"""An NFCIP-1 target that sends back the data that it receives."""

from nfcspec.hexbytes import to_hex
from nfcspec.reference.air import AirFrame, Technology
from nfcspec.reference.tags.felica import polling_answer
from nfcspec.reference.tags.framing import framed, payload_of
from nfcspec.reference.tags.options import Options
from nfcspec.reference.tags.type_a import TypeATag

_ATR, _WUP, _PSL, _DEP, _DSL, _RLS = range(0, 12, 2)
_RATES = (106, 212, 424)
_LENGTH_LIMITS = (64, 128, 192, 254)
_INFORMATION, _MORE, _ACK, _NACK, _ATTENTION, _MORE_TIME = 0x00, 0x10, 0x40, 0x50, 0x80, 0x90
_HAS_NAD, _HAS_DID = 0x08, 0x04
_LONGEST_MESSAGE = 65536


def _technology(rate: int) -> Technology:
    return "A" if rate == 106 else "F"


def _request_in(frame: AirFrame) -> bytes | None:
    """What follows D4 in a well-formed transport frame."""
    payload = payload_of(frame)
    if payload is None or frame.ciphered or frame.rate not in _RATES:
        return None
    if frame.technology != _technology(frame.rate) or (frame.rate == 106 and payload[0] != 0xF0):
        return None
    payload = payload[1:] if frame.rate == 106 else payload
    return payload[2:] if len(payload) > 2 and payload[:2] == bytes([len(payload), 0xD4]) else None


def _response(code: int, body: bytes, rate: int, active: bool) -> AirFrame:
    payload = (b"\xf0" if rate == 106 else b"") + bytes([len(body) + 3, 0xD5, code + 1]) + body
    return framed(_technology(rate), payload, rate)._replace(active=active)


class _Session:
    """From ATR_REQ or WUP_REQ until DSL_REQ or RLS_REQ."""

    def __init__(self, frame: AirFrame, did: int, length_limit: int, extensions: int) -> None:
        self.active, self.rate_in, self.rate_out = frame.active, frame.rate, frame.rate
        self.did = bytes([did]) if did else b""
        self.length_limit = length_limit
        self.fresh = True
        self._extensions, self._extensions_left = extensions, 0
        self._number = 3  # of the last packet taken, so that the first is 0
        self._incoming = self._outgoing = self._nad = self._last = b""

    def exchange(self, pdu: bytes) -> bytes | None:
        """The body of DEP_RES for the body of DEP_REQ."""
        if not pdu or bool(pdu[0] & _HAS_DID) != bool(self.did) or not pdu[1:].startswith(self.did):
            return None
        kind, number, body = pdu[0] & 0xF0, pdu[0] & 3, pdu[1 + len(self.did) :]
        if kind == _ATTENTION:
            return self._pdu(_ATTENTION)
        if kind == _MORE_TIME and self._extensions_left:
            self._extensions_left -= 1
        elif kind not in (_INFORMATION, _MORE, _ACK, _NACK):
            return None
        elif number == self._number:
            return self._last or None
        elif kind == _NACK or number != (self._number + 1) % 4:
            return None
        elif kind == _ACK:
            if not self._outgoing or self._extensions_left:
                return None
            self._number = number
        elif len(self._incoming) > _LONGEST_MESSAGE:
            return None
        else:
            self._number = number
            if pdu[0] & _HAS_NAD:
                self._nad, body = body[:1], body[1:]
            self._incoming, self._outgoing = self._incoming + body, b""
            if kind == _MORE:
                self._last = self._pdu(_ACK | number)
                return self._last
            self._outgoing, self._incoming, self._extensions_left = self._incoming, b"", self._extensions
        self._last = self._pdu(_MORE_TIME, b"\x01") if self._extensions_left else self._next_part()
        return self._last

    def _pdu(self, pfb: int, body: bytes = b"") -> bytes:
        return bytes([pfb | (_HAS_DID if self.did else 0)]) + self.did + body

    def _next_part(self) -> bytes:
        nad, self._nad = self._nad, b""
        room = self.length_limit - 3 - len(self.did) - len(nad)
        part, self._outgoing = self._outgoing[:room], self._outgoing[room:]
        flags = (_MORE if self._outgoing else 0) | (_HAS_NAD if nad else 0)
        return self._pdu(flags | self._number, nad + part)


class DepPeer(TypeATag):
    _session: _Session | None = None
    _polled = False
    _asleep_with_limit = 0
    """After DSL_REQ in active mode: the length limit that WUP_REQ resumes with."""

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        self._identify(options, options.hex("uid", bytes.fromhex("08 5E 21 C9"), (4, 7, 10)), 0x0004, 0x40)
        self.nfcid2 = options.hex("nfcid2", b"\x01\xfe" + self.uid[-4:] + b"\x3a\x75")
        self.nfcid3 = options.hex("nfcid3", self.nfcid2 + bytes(2))
        self.pad = options.hex("pmm", bytes(8))
        self.general_bytes = options.hex("general", sizes=range(48))
        self.timeout = options.hex("to", b"\x09")
        self.parameters = options.hex("pp", b"\x33" if self.general_bytes else b"\x31")
        self._extensions = options.number("wtx", 0, 1000)

    def _settings(self) -> dict[str, str]:
        values = {"nfcid2": self.nfcid2, "nfcid3": self.nfcid3, "pmm": self.pad}
        values |= {"general": self.general_bytes, "to": self.timeout, "pp": self.parameters}
        shown = {name: to_hex(value) for name, value in values.items()}
        return super()._settings() | shown | {"wtx": str(self._extensions)}

    def power_off(self) -> None:
        super().power_off()
        self._session, self._polled, self._asleep_with_limit = None, False, 0

    def _command(self, command: bytes) -> None:
        self._fall_back()

    def receive(self, frame: AirFrame) -> AirFrame | None:
        request = _request_in(frame)
        if session := self._session:
            if request is None or (frame.rate, frame.active) != (session.rate_in, session.active):
                return None
            rate = session.rate_out  # PSL_RES still goes out at the old rate
            body = self._in_session(session, request[0], request[1:])
            return None if body is None else _response(request[0], body, rate, session.active)
        if request and (body := self._activate(frame, request[0], request[1:])) is not None:
            return _response(request[0], body, frame.rate, frame.active)
        if frame.technology == "F" and frame.rate in _RATES[1:] and not frame.active:
            return self._poll(frame)
        return super().receive(frame)

    def _poll(self, frame: AirFrame) -> AirFrame | None:
        payload = payload_of(frame) or b""
        if payload[:2] != b"\x06\x00":
            return None
        answer = polling_answer(payload[1:], self.nfcid2 + self.pad, [b"\xff\xff"])
        if answer is None:
            return None
        self._polled = True
        return framed("F", bytes([len(answer) + 1]) + answer, frame.rate)

    def _activate(self, frame: AirFrame, code: int, body: bytes) -> bytes | None:
        if frame.active and self._asleep_with_limit:
            if code != _WUP or len(body) != 11 or body[:10] != self.nfcid3 or body[10] > 14:
                return None
            self._session = _Session(frame, body[10], self._asleep_with_limit, self._extensions)
            self._asleep_with_limit = 0
            return body[10:]
        if code != _ATR or len(body) < 14 or body[10] > 14:
            return None
        selected = self.state == "active" if frame.rate == 106 else self._polled and body[:8] == self.nfcid2
        if not (frame.active or selected):
            return None
        self._session = _Session(frame, body[10], _LENGTH_LIMITS[body[13] >> 4 & 3], self._extensions)
        return self.nfcid3 + body[10:11] + bytes(2) + self.timeout + self.parameters + self.general_bytes

    def _in_session(self, session: _Session, code: int, body: bytes) -> bytes | None:
        if code == _DEP:
            answer = session.exchange(body)
            session.fresh = session.fresh and answer is None
            return answer
        if code == _PSL and session.fresh and len(body) == 3 and body[:1] == (session.did or b"\x00"):
            to_target, to_initiator = body[1] >> 3, body[1] & 7
            if max(to_target, to_initiator) >= len(_RATES):
                return None
            session.rate_in, session.rate_out = _RATES[to_target], _RATES[to_initiator]
            session.length_limit, session.fresh = _LENGTH_LIMITS[body[2] & 3], False
            return body[:1]
        if code not in (_DSL, _RLS) or body != session.did:
            return None
        selected_as_type_a = self.state == "active"
        self.power_off()
        if code == _DSL and session.active:
            self._asleep_with_limit = session.length_limit
        elif code == _DSL and selected_as_type_a:
            self._halt()
        return body
