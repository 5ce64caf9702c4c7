"""The chip as a DEP target. Packets here start at CMD0."""

from nfcspec.reference.pn532 import dep
from nfcspec.reference.pn532.radio import RATES
from nfcspec.reference.pn532.session import EXTENSION, WAITING_EXPONENT, Session
from nfcspec.reference.pn532.status import Status
from nfcspec.reference.pn532.transport import Block


def is_attribute_request(packet: bytes | None) -> bool:
    return packet is not None and packet[:2] == bytes([dep.REQUEST, dep.ATR]) and len(packet) >= 16


def response(command: int, body: bytes) -> bytes:
    return bytes([dep.RESPONSE, command + 1]) + body


def attribute_response(nfcid3: bytes, did: int, general_bytes: bytes) -> bytes:
    options = dep.SUPPORTS_NAD | (dep.HAS_GENERAL_BYTES if general_bytes else 0)
    return response(dep.ATR, nfcid3 + bytes([did, 0, 0, WAITING_EXPONENT, options]) + general_bytes)


class DepSession(Session):
    block_size = dep.BLOCK_SIZE

    def __init__(self, rate: int, did: int, greeting: bytes) -> None:
        """`greeting` is the ATR_RES or WUP_RES, which the initiator may ask for again."""
        super().__init__(rate)
        self._did = bytes([did]) if did else b""
        self._greeting = greeting
        self._number = dep.NUMBER  # of the last packet taken, so that the first is 0

    def receive(self, data: bytes) -> bytes | None:
        command, body = data[1], data[2:]
        if data[0] != dep.REQUEST or command not in (dep.ATR, dep.WUP, dep.PSL, dep.DEP, dep.DSL, dep.RLS):
            self.error = Status.UNSUPPORTED_DEP_COMMAND
        elif command == dep.DEP and (unpacked := dep.unpack(body, self._did)):
            return self._on_packet(*unpacked)
        elif command in (dep.DSL, dep.RLS) and body == self._did:
            self.state = "deselected" if command == dep.DSL else "released"
            return response(command, body)
        elif command == dep.PSL and self.may_change_rates and self._change_rates(body):
            return response(command, body[:1])
        elif command + 1 == self._greeting[1] and self.may_change_rates:
            return self._greeting
        else:
            self.error = Status.BAD_FORMAT
        return None

    def _change_rates(self, body: bytes) -> bool:
        if len(body) != 3 or body[0] != sum(self._did) or max(body[1] >> 3, body[1] & 7) > 2:
            return False
        self.rate_in, self.rate_out, self.may_change_rates = RATES[body[1] >> 3], RATES[body[1] & 7], False
        return True

    def _on_packet(self, pfb: int, nad: bytes, data: bytes) -> bytes | None:
        kind, number = pfb & ~dep.NUMBER, pfb & dep.NUMBER
        is_next = number == (self._number + 1) & dep.NUMBER
        if kind == dep.ATTENTION:
            return response(dep.DEP, dep.pack(dep.ATTENTION, self._did))
        if kind == dep.MORE_TIME:
            return self._on_time_granted()
        if kind in (dep.INFORMATION, dep.MORE, dep.ACK, dep.NACK) and number == self._number and self._last:
            return self._last
        if kind in (dep.INFORMATION, dep.MORE) and is_next:
            self._number = number
            return self._on_information(Block(data, kind == dep.MORE, nad))
        if kind == dep.ACK and is_next and self._expects_acknowledgement:
            self._number = number
            return self._on_acknowledgement()
        self.error = Status.BAD_FORMAT
        return None

    def _encode(self, block: Block) -> bytes:
        kind = dep.ACK if block.data is None else dep.MORE if block.more else dep.INFORMATION
        return response(dep.DEP, dep.pack(kind | self._number, self._did, block.nad, block.data or b""))

    def _ask_for_time(self) -> bytes:
        return response(dep.DEP, dep.pack(dep.MORE_TIME, self._did, data=EXTENSION))
