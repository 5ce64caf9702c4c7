"""ISO/IEC 14443-4 from the card's side: blocks, chaining and error recovery."""

from collections.abc import Callable
from typing import NamedTuple

from nfcspec.reference.air import AirFrame
from nfcspec.reference.tags.framing import framed, payload_of

RATES = (106, 212, 424, 848)
_FRAME_SIZES = (16, 24, 32, 40, 48, 64, 96, 128, 256)
_I_BLOCK, _R_ACK, _R_NAK, _DESELECT, _WTX = 0x02, 0xA2, 0xB2, 0xC2, 0xF2
_CHAINING, _HAS_CID, _HAS_NAD = 0x10, 0x08, 0x04
_LONGEST_APDU = 65544


def frame_size(code: int) -> int:
    """FSD or FSC from its four-bit code."""
    return _FRAME_SIZES[min(code, 8)]


class Abilities(NamedTuple):
    """What a card declares in its ATS or ATQB."""

    frame_size: int
    bit_rates: int
    cid: bool
    nad: bool

    def allows(self, to_card: int, to_reader: int) -> bool:
        """Both are indexes into RATES."""
        if self.bit_rates & 0x80 and to_card != to_reader:
            return False
        return bool((self.bit_rates << 1 | 1) >> to_card & (self.bit_rates >> 3 | 1) >> to_reader & 1)


class BlockProtocol:
    """Lives from RATS or ATTRIB until DESELECT."""

    def __init__(
        self,
        card: Abilities,
        reader_frame_size: int,
        cid: int,
        extensions: int,
        run: Callable[[bytes], bytes],
    ) -> None:
        """`run` answers an APDU, after the card has asked for more time `extensions` times."""
        self.cid = cid if card.cid else 0
        self.rate_in = self.rate_out = 106
        self.deselected = False
        self._card, self._reader_frame_size, self._extensions, self._run = (
            card,
            reader_frame_size,
            extensions,
            run,
        )
        self._number = 1
        self._incoming = self._outgoing = self._nad = b""
        self._extensions_left = 0
        self._last: tuple[int, bytes] | None = None

    def receive(self, frame: AirFrame) -> AirFrame | None:
        """A block that is damaged, malformed or meant for another card is ignored."""
        block = payload_of(frame)
        if block is None or frame.rate != self.rate_in or len(frame.data) > self._card.frame_size:
            return None
        cid = block[1:2] if block[0] & _HAS_CID else b""
        if block[0] & _HAS_CID:
            if not (cid and self._card.cid and cid[0] & 0x0F == self.cid):
                return None
        elif self.cid:
            return None
        answer = self._block(
            block[0] & ~_HAS_CID, block[1 + len(cid) :], self._reader_frame_size - 3 - len(cid)
        )
        if answer is None:
            return None
        pcb, body = answer
        head = bytes([pcb | _HAS_CID, self.cid]) if cid else bytes([pcb])
        return framed(frame.technology, head + body, self.rate_out)

    def _block(self, pcb: int, body: bytes, room: int) -> tuple[int, bytes] | None:
        waiting = self._last is not None and self._last[0] == _WTX
        if pcb == _DESELECT and not body:
            self.deselected = True
            return _DESELECT, b""
        if pcb & 0xEE == _R_ACK and not body:
            if pcb & 1 == self._number:
                return self._last
            if pcb & 0xFE == _R_NAK:
                return _R_ACK | self._number, b""
            if waiting or not self._outgoing:
                return None
            self._number ^= 1
        elif pcb == _WTX and len(body) == 1 and waiting:
            self._extensions_left -= 1
        elif pcb & 0xE2 == _I_BLOCK:
            if not self._accept(pcb, body):
                return None
            if pcb & _CHAINING:
                self._last = _R_ACK | self._number, b""
                return self._last
            apdu, self._incoming = self._incoming, b""
            # An empty I-block is a presence check, and gets an empty one back.
            self._outgoing, self._extensions_left = (self._run(apdu), self._extensions) if apdu else (b"", 0)
        else:
            return None
        self._last = (_WTX, b"\x01") if self._extensions_left else self._next_part(room)
        return self._last

    def _accept(self, pcb: int, body: bytes) -> bool:
        if len(self._incoming) > _LONGEST_APDU or (pcb & _HAS_NAD and not (self._card.nad and body)):
            return False
        if not self._incoming:
            # The answer goes back with source and destination swapped.
            self._nad = bytes([(body[0] << 4 | body[0] >> 4) & 0x77]) if pcb & _HAS_NAD else b""
        self._incoming += body[1:] if pcb & _HAS_NAD else body
        self._outgoing = b""
        self._number ^= 1
        return True

    def _next_part(self, room: int) -> tuple[int, bytes]:
        nad, self._nad = self._nad, b""  # only the first block of a chain has one
        room -= len(nad)
        part, self._outgoing = self._outgoing[:room], self._outgoing[room:]
        flags = (_CHAINING if self._outgoing else 0) | (_HAS_NAD if nad else 0)
        return _I_BLOCK | flags | self._number, nad + part
