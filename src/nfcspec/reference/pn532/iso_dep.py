"""The reader's side of ISO/IEC 14443-4."""

from nfcspec.reference.clock import Process
from nfcspec.reference.pn532.radio import PROBE_TIMEOUT, Mode, Radio
from nfcspec.reference.pn532.settings import USE_DID
from nfcspec.reference.pn532.status import AirFailure, Status
from nfcspec.reference.pn532.transport import (
    ERRORS_TOLERATED,
    MAX_BLOCKS_WITHOUT_PROGRESS,
    Block,
    Transport,
    waiting_time,
)
from nfcspec.reference.tags.isodep import frame_size

RATS, PPS = 0xE0, 0xD0
I_BLOCK, R_ACK, R_NAK, S_DESELECT, S_WTX = 0x02, 0xA2, 0xB2, 0xC2, 0xF2
CHAINING, HAS_CID, HAS_NAD = 0x10, 0x08, 0x04
OWN_FRAME_SIZE_CODE = 5


def is_information(pcb: int) -> bool:
    return pcb & 0xE2 == I_BLOCK


def with_cid(pcb: int, cid: bytes) -> bytes:
    return bytes([pcb | HAS_CID]) + cid if cid else bytes([pcb])


class IsoDep(Transport):
    missing_nad = Status.BAD_FORMAT

    def __init__(self, radio: Radio, size_code: int, waiting_exponent: int, cid: bytes) -> None:
        super().__init__(radio)
        self.block_size = frame_size(size_code) - 3 - len(cid)
        self._timeout, self._cid = waiting_time(waiting_exponent), cid
        self._number = 0

    def send(self, block: Block) -> Process[Block]:
        if block.data is None:
            first = recovery = with_cid(R_ACK | self._number, self._cid)
        else:
            pcb = I_BLOCK | self._number | (CHAINING if block.more else 0) | (HAS_NAD if block.nad else 0)
            first = with_cid(pcb, self._cid) + block.nad + block.data
            recovery = with_cid(R_NAK | self._number, self._cid)
        sending, errors, extended = first, 0, False
        for _ in range(MAX_BLOCKS_WITHOUT_PROGRESS):
            try:
                pcb, body = yield from self._exchange(sending, extended)
                extended = pcb == S_WTX and len(body) == 1
                if extended:
                    sending = with_cid(S_WTX, self._cid) + bytes([body[0] & 0x3F])
                elif pcb == R_ACK | self._number ^ 1 and sending == recovery != first:
                    sending = first
                else:
                    return self._accept(pcb, body)
            except AirFailure:
                errors += 1
                if errors > ERRORS_TOLERATED:
                    raise
                sending, extended = recovery, False
        raise AirFailure(Status.TIMEOUT)

    def _exchange(self, data: bytes, extended: bool = False) -> Process[tuple[int, bytes]]:
        answer = yield from self.radio.exchange(data, self._timeout, extended=extended)
        start = 2 if answer[0] & HAS_CID else 1
        if bytes(byte & 0x0F for byte in answer[1:start]) != self._cid:
            raise AirFailure(Status.BAD_FORMAT)
        return answer[0] & ~HAS_CID, answer[start:]

    def _accept(self, pcb: int, body: bytes) -> Block:
        if pcb == R_ACK | self._number and not body:
            block = Block(None)
        elif is_information(pcb) and pcb & 1 == self._number:
            start = 1 if pcb & HAS_NAD else 0
            block = Block(body[start:], bool(pcb & CHAINING), body[:start])
        else:
            raise AirFailure(Status.BAD_FORMAT)
        self._number ^= 1
        return block

    def check_presence(self) -> Process[None]:
        pcb, _ = yield from self._exchange(with_cid(R_NAK | self._number, self._cid))
        if pcb & 0xFE != R_ACK and not is_information(pcb):
            raise AirFailure(Status.BAD_FORMAT)

    def change_rates(self, mode: Mode, tx: int, rx: int) -> Process[Mode]:
        start = bytes([PPS | sum(self._cid)])
        if (yield from self.radio.exchange(start + bytes([0x11, rx << 2 | tx]), self._timeout)) != start:
            raise AirFailure(Status.BAD_FORMAT)
        return Mode(mode.framing, tx, rx)

    def close(self, *, release: bool) -> Process[None]:
        yield from self._exchange(with_cid(S_DESELECT, self._cid))


def request_ats(radio: Radio) -> Process[tuple[bytes, IsoDep]]:
    cid = 1 if radio.settings.flags & USE_DID else 0
    ats = yield from radio.exchange(bytes([RATS, OWN_FRAME_SIZE_CODE << 4 | cid]), PROBE_TIMEOUT)
    if ats[0] != len(ats):
        raise AirFailure(Status.BAD_FORMAT)
    rest = iter(ats[1:])
    t0 = next(rest, 0x02)
    _, tb, tc = (next(rest, usual) if t0 & bit else usual for bit, usual in ((16, 0), (32, 0x40), (64, 2)))
    return ats, IsoDep(radio, t0 & 0x0F, tb >> 4, b"\x01" if cid and tc & 0x02 else b"")
