"""The initiator's side of NFC-DEP (ISO/IEC 18092), and the framing that both sides use."""

from nfcspec.reference.air import Technology
from nfcspec.reference.clock import Process
from nfcspec.reference.pn532 import registers as reg
from nfcspec.reference.pn532.radio import Mode, Radio, payload_of, technology_of
from nfcspec.reference.pn532.settings import USE_DID, USE_NAD
from nfcspec.reference.pn532.status import AirFailure, Status
from nfcspec.reference.pn532.transport import (
    ERRORS_TOLERATED,
    MAX_BLOCKS_WITHOUT_PROGRESS,
    Block,
    Transport,
    waiting_time,
)

REQUEST, RESPONSE = 0xD4, 0xD5
ATR, WUP, PSL, DEP, DSL, RLS = range(0, 12, 2)
INFORMATION, ACK, NACK, ATTENTION, MORE_TIME = 0x00, 0x40, 0x50, 0x80, 0x90
MORE, HAS_NAD, HAS_DID, NUMBER = 0x10, 0x08, 0x04, 0x03
HAS_GENERAL_BYTES, SUPPORTS_NAD = 0x02, 0x01
BLOCK_SIZE = 60
NFCID2_PREFIX = b"\x01\xfe"
_START = b"\xf0"


def wrap(technology: Technology, packet: bytes) -> bytes:
    return (_START if technology == "A" else b"") + bytes([len(packet) + 1]) + packet


def unwrap(technology: Technology, data: bytes) -> bytes | None:
    """The packet from CMD0 on, or None if `data` is not a transport frame."""
    if technology == "A":
        data = data[1:] if data.startswith(_START) else b""
    return data[1:] if len(data) >= 3 and data[0] == len(data) else None


def pack(pfb: int, did: bytes, nad: bytes = b"", data: bytes = b"") -> bytes:
    return bytes([pfb | (HAS_DID if did else 0) | (HAS_NAD if nad else 0)]) + did + nad + data


def unpack(body: bytes, did: bytes) -> tuple[int, bytes, bytes] | None:
    """PFB without its DID and NAD bits, NAD and data. None if cut short or meant for another DID."""
    if not body:
        return None
    nad_at = 2 if body[0] & HAS_DID else 1
    data_at = nad_at + (1 if body[0] & HAS_NAD else 0)
    if len(body) < data_at or body[1:nad_at] != did:
        return None
    return body[0] & ~(HAS_DID | HAS_NAD), body[nad_at:data_at], body[data_at:]


def mode_for(active: bool, tx: int, rx: int) -> Mode:
    return Mode(reg.ACTIVE if active else reg.FELICA if tx else reg.MIFARE, tx, rx)


def _request(
    radio: Radio, command: int, body: bytes, timeout: float | None, extended: bool = False
) -> Process[bytes]:
    data = wrap(technology_of(radio.registers[reg.TX_MODE]), bytes([REQUEST, command]) + body)
    heard = yield from radio.hear(radio.frame(data), timeout, extended=extended)
    packet = unwrap(heard.frame.technology, payload_of(heard))
    if packet is None or packet[:2] != bytes([RESPONSE, command + 1]):
        raise AirFailure(Status.BAD_FORMAT)
    return packet[2:]


class Dep(Transport):
    block_size = BLOCK_SIZE
    missing_nad = Status.NAD_MISSING

    def __init__(self, radio: Radio, atr_res: bytes, general_bytes: bytes, did: bytes) -> None:
        super().__init__(radio)
        self.atr_res, self.general_bytes = atr_res, general_bytes
        self.nfcid3 = atr_res[:10]
        self._timeout, self._did = waiting_time(atr_res[13] & 0x0F), did
        self._number = 0

    def send(self, block: Block) -> Process[Block]:
        kind = ACK if block.data is None else MORE if block.more else INFORMATION
        first = pack(kind | self._number, self._did, block.nad, block.data or b"")
        sending, errors, extended = first, 0, False
        for _ in range(MAX_BLOCKS_WITHOUT_PROGRESS):
            try:
                pfb, nad, data = yield from self._exchange(sending, extended)
                extended = pfb == MORE_TIME
                if extended:
                    sending = pack(MORE_TIME, self._did, data=data[:1])
                elif pfb == ATTENTION:
                    sending = first
                else:
                    return self._accept(pfb, nad, data)
            except AirFailure as failure:
                errors += 1
                if errors > ERRORS_TOLERATED:
                    raise
                silent = failure.status in (Status.TIMEOUT, Status.NO_PEER_FIELD)
                sending, extended = pack(ATTENTION if silent else NACK | self._number, self._did), False
        raise AirFailure(Status.TIMEOUT)

    def _exchange(self, body: bytes, extended: bool = False) -> Process[tuple[int, bytes, bytes]]:
        try:
            answer = unpack((yield from _request(self.radio, DEP, body, self._timeout, extended)), self._did)
        except AirFailure as failure:
            # An active target answers on a field of its own, so its silence is a field that never came.
            if failure.status is Status.TIMEOUT and self.radio.registers[reg.TX_MODE] & 3 == reg.ACTIVE:
                raise AirFailure(Status.NO_PEER_FIELD) from None
            raise
        if answer is None:
            raise AirFailure(Status.BAD_FORMAT)
        return answer

    def _accept(self, pfb: int, nad: bytes, data: bytes) -> Block:
        kind = pfb & ~NUMBER
        if pfb & NUMBER != self._number or kind not in (INFORMATION, MORE, ACK):
            raise AirFailure(Status.BAD_FORMAT)
        self._number = (self._number + 1) & NUMBER
        return Block(None) if kind == ACK else Block(data, kind == MORE, nad)

    def check_presence(self) -> Process[None]:
        pfb, _, _ = yield from self._exchange(pack(ATTENTION, self._did))
        if pfb != ATTENTION:
            raise AirFailure(Status.BAD_FORMAT)

    def change_rates(self, mode: Mode, tx: int, rx: int) -> Process[Mode]:
        yield from _request(self.radio, PSL, bytes([sum(self._did), tx << 3 | rx, 0]), self._timeout)
        return mode_for(mode.framing == reg.ACTIVE, tx, rx)

    def close(self, *, release: bool) -> Process[None]:
        yield from _request(self.radio, RLS if release else DSL, self._did, self._timeout)

    def wake(self) -> Process["Dep"]:
        """Bring back a target that was deselected in active mode."""
        yield from _request(self.radio, WUP, self.nfcid3 + bytes([sum(self._did)]), self._timeout)
        return Dep(self.radio, self.atr_res, self.general_bytes, self._did)


def request_attributes(radio: Radio, nfcid3: bytes, general_bytes: bytes) -> Process[Dep]:
    """One ATR_REQ. It announces frames of 64 bytes, the only size that the chip uses."""
    flags = radio.settings.flags
    did = b"\x01" if flags & USE_DID else b""
    options = (HAS_GENERAL_BYTES if general_bytes else 0) | (SUPPORTS_NAD if flags & USE_NAD else 0)
    body = nfcid3 + bytes([sum(did), 0, 0, options]) + general_bytes
    answer = yield from _request(radio, ATR, body, radio.settings.atr_timeout)
    if not 15 <= len(answer) <= 62 or answer[10] != sum(did):
        raise AirFailure(Status.BAD_FORMAT)
    return Dep(radio, answer, general_bytes, did)
