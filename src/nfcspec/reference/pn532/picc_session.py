"""The chip as an ISO/IEC 14443-4 card (chapter 4)."""

from nfcspec.reference.pn532 import iso_dep as iso
from nfcspec.reference.pn532.radio import RATES
from nfcspec.reference.pn532.session import EXTENSION, WAITING_EXPONENT, Session
from nfcspec.reference.pn532.status import MAX_PAYLOAD, Status
from nfcspec.reference.pn532.transport import Block
from nfcspec.reference.tags.isodep import frame_size

# 64-byte frames; 212 and 424 kbit/s both ways; the waiting time; CID and NAD.
_INTERFACE_BYTES = bytes([0x70 | iso.OWN_FRAME_SIZE_CODE, 0x33, WAITING_EXPONENT << 4 | 0x02, 0x03])


def answer_to_select(historical_bytes: bytes) -> bytes:
    return bytes([5 + len(historical_bytes)]) + _INTERFACE_BYTES + historical_bytes


class PiccSession(Session):
    def __init__(self, rats_parameter: int) -> None:
        super().__init__(106)
        self.block_size = frame_size(rats_parameter >> 4) - 4
        self._own_cid = rats_parameter & 0x0F
        self._cid = b""
        self._number = 1
        self._overflowed = False

    def receive(self, data: bytes) -> bytes | None:
        if data[0] == iso.PPS | self._own_cid and self.may_change_rates:
            return self._change_rates(data)
        start = 2 if data[0] & iso.HAS_CID else 1
        pcb, cid, body = data[0] & ~iso.HAS_CID, data[1:start], data[start:]
        if sum(cid) & 0x0F != self._own_cid:
            return None
        self._cid = bytes([self._own_cid]) if cid else b""
        if iso.is_information(pcb):
            self._number ^= 1
            start = 1 if pcb & iso.HAS_NAD else 0
            return self._on_information(Block(body[start:], bool(pcb & iso.CHAINING), body[:start]))
        if pcb & 0xEE == iso.R_ACK and not body:
            return self._on_r_block(pcb)
        if pcb == iso.S_WTX and len(body) == 1:
            return self._on_time_granted()
        if pcb == iso.S_DESELECT and not body:
            self.state = "deselected"
            return iso.with_cid(iso.S_DESELECT, self._cid)
        self.error = Status.BAD_FORMAT
        return None

    def _on_information(self, block: Block) -> bytes:
        """An APDU goes to the host in one piece, so an extended one cannot."""
        received = len(self._inbound) + len(self._nad_in) if self._chaining else len(block.nad)
        self._overflowed &= self._chaining
        if not self._overflowed and received + len(block.data or b"") > MAX_PAYLOAD:
            self._overflowed, self.error = True, Status.INTERNAL_OVERFLOW
        answer = super()._on_information(block._replace(data=b"") if self._overflowed else block)
        if self._overflowed:
            self._inbound, self._complete = b"", False
        return answer

    def _on_r_block(self, pcb: int) -> bytes | None:
        if pcb & 1 == self._number:
            return self._last
        if pcb & 0xFE == iso.R_NAK:
            return self._encode(Block(None))
        if not self._expects_acknowledgement:
            return None
        self._number ^= 1
        return self._on_acknowledgement()

    def _change_rates(self, data: bytes) -> bytes | None:
        codes = data[2] if len(data) == 3 and data[1] == 0x11 else 0 if data[1:] == b"\x01" else 0xFF
        if max(codes & 3, codes >> 2) > 2:
            return None
        self.rate_in, self.rate_out, self.may_change_rates = RATES[codes & 3], RATES[codes >> 2], False
        return data[:1]

    def _encode(self, block: Block) -> bytes:
        if block.data is None:
            return iso.with_cid(iso.R_ACK | self._number, self._cid)
        flags = (iso.CHAINING if block.more else 0) | (iso.HAS_NAD if block.nad else 0)
        return iso.with_cid(iso.I_BLOCK | flags | self._number, self._cid) + block.nad + block.data

    def _ask_for_time(self) -> bytes:
        return iso.with_cid(iso.S_WTX, self._cid) + EXTENSION
