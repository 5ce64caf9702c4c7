"""Type A targets: anticollision and selection (ISO/IEC 14443-3), and the MIFARE commands of 7.3.8."""

from nfcspec.reference.air import AirFrame
from nfcspec.reference.clock import Process
from nfcspec.reference.field import Heard
from nfcspec.reference.pn532 import registers as reg
from nfcspec.reference.pn532.iso_dep import IsoDep, request_ats
from nfcspec.reference.pn532.radio import PROBE_TIMEOUT, Mode, Radio, check_damage, payload_of
from nfcspec.reference.pn532.remote import Remote
from nfcspec.reference.pn532.status import AirFailure, Failure, Status, require
from nfcspec.wire.crc import xor

MODE = Mode(reg.MIFARE)
REQA, WUPA, HLTA = b"\x26", b"\x52", b"\x50\x00"
SELECT_CODES = (0x93, 0x95, 0x97)
SAK_CASCADE, SAK_MIFARE, SAK_ISO_DEP, SAK_DEP = 0x04, 0x08, 0x20, 0x40

AUTHENTICATE_A, AUTHENTICATE_B, READ, WRITE, WRITE_PAGE = 0x60, 0x61, 0x30, 0xA0, 0xA2
DECREMENT, INCREMENT, RESTORE, TRANSFER = 0xC0, 0xC1, 0xC2, 0xB0
_DATA_SIZES = {AUTHENTICATE_A: 10, AUTHENTICATE_B: 10, WRITE: 16, WRITE_PAGE: 4, DECREMENT: 4, INCREMENT: 4}
_MIFARE_ACK = b"\x0a"
_CHALLENGE = AirFrame("A", bytes(4))
_AUTHENTICATION_TIME, _PROGRAMMING_TIME = 0.002, 0.004


class TypeA(Remote):
    modulation = 0x00

    def __init__(self, radio: Radio, atqa: bytes, sak: int, cascade: bytes) -> None:
        # Every level but the last starts with a cascade tag.
        levels = [cascade[start : start + 4] for start in range(0, len(cascade), 4)]
        uid = b"".join(level[1:] for level in levels[:-1]) + levels[-1]
        super().__init__(radio, MODE, atqa[::-1] + bytes([sak, len(uid)]) + uid)
        self.sak, self._cascade = sak, cascade
        self.speaks_dep = bool(sak & SAK_DEP)

    def start_iso_dep(self) -> Process[None]:
        ats, self.transport = yield from request_ats(self.radio)
        self.description += ats

    def wake(self) -> Process[None]:
        # A tag that was left selected only drops back to idle on the first WUPA.
        yield from self.radio.persist(1, lambda: request(self.radio, WUPA))
        yield from _select(self.radio, self._cascade)
        if isinstance(self.transport, IsoDep):
            _, self.transport = yield from request_ats(self.radio)

    def halt(self) -> None:
        self.radio.transmit(self.radio.frame(HLTA))

    def exchange(self, data: bytes) -> Process[bytes]:
        require(len(data) >= 2)
        if data[0] not in (READ, RESTORE, TRANSFER):
            require(_DATA_SIZES.get(data[0]) == len(data) - 2)
        return self.radio.persist(self.radio.settings.exchange_retries, lambda: self._mifare(data))

    def _mifare(self, data: bytes) -> Process[bytes]:
        radio, command = self.radio, data[0]
        if command == READ:
            heard = yield from radio.hear(radio.frame(data[:2]), radio.settings.retry_timeout)
            if heard.frame.last_bits or len(block := payload_of(heard)) != 16:
                raise AirFailure(Status.BAD_FORMAT)
            return block
        if command in (AUTHENTICATE_A, AUTHENTICATE_B):
            self._authenticate(data)
            return b""
        yield from self._expect_ack(data if command == WRITE_PAGE else data[:2])
        if command == WRITE:
            yield from self._expect_ack(data[2:])
        # The card takes an operand in silence, and answers only to refuse it.
        elif command in (DECREMENT, INCREMENT, RESTORE) and radio.transmit(
            radio.frame(data[2:6].ljust(4, b"\x00"))
        ):
            raise AirFailure(Status.BAD_FORMAT)
        radio.busy += _PROGRAMMING_TIME
        return b""

    def _expect_ack(self, data: bytes) -> Process[None]:
        heard = yield from self.radio.hear(self.radio.frame(data), self.radio.settings.retry_timeout)
        if heard.frame.last_bits != 4:
            payload_of(heard)
        if heard.frame.data != _MIFARE_ACK:
            raise AirFailure(Status.BAD_FORMAT)

    def _authenticate(self, data: bytes) -> None:
        """Crypto1 is not computed, but the card's challenge crosses the air like any answer."""
        radio, field, key = self.radio, self.radio.field, data[2:8]
        radio.busy += _AUTHENTICATION_TIME
        within_reach = radio.reaches_targets() and (field.tags or field.emulated)
        heard = field.carry(radio.frame(data[:2]), _CHALLENGE) if within_reach else None
        if heard is None:
            raise AirFailure(Status.TIMEOUT)
        check_damage(heard)
        # The answer to a misheard challenge is as wrong as one made with another key.
        used = key if heard.frame == _CHALLENGE else bytes(byte ^ 0xA5 for byte in key)
        accepted = field.authenticate(data[0], data[1], used, data[8:])
        radio.set_cipher(accepted)
        if not accepted:
            raise Failure(Status.AUTHENTICATION)


def request(radio: Radio, command: bytes) -> Process[Heard]:
    """REQA or WUPA. Hosts read the FIFO afterwards to tell an empty field from a Topaz."""
    radio.fifo[:] = command
    heard = yield from radio.hear(radio.frame(command, 7), PROBE_TIMEOUT)
    radio.fifo.clear()
    if len(heard.frame.data) != 2 or heard.frame.last_bits:
        raise AirFailure(Status.BIT_COUNT)
    return heard


def find(radio: Radio, known: bytes = b"", *, blank_collided_atqa: bool = False) -> Process[TypeA]:
    """Select one tag. `known` is the start of its UID, cascade tags included."""
    heard = yield from request(radio, WUPA if known else REQA)
    atqa = bytes(2) if blank_collided_atqa and heard.collision is not None else heard.frame.data
    sak, cascade = yield from _select(radio, known)
    return TypeA(radio, atqa, sak, cascade)


def _select(radio: Radio, known: bytes) -> Process[tuple[int, bytes]]:
    cascade = b""
    for code in SELECT_CODES:
        level = yield from _resolve_collisions(radio, code, known[len(cascade) : len(cascade) + 4])
        sak = yield from radio.exchange(bytes([code, 0x70, *level, xor(level)]), PROBE_TIMEOUT)
        if len(sak) != 1:
            raise AirFailure(Status.BIT_COUNT)
        cascade += level
        if not sak[0] & SAK_CASCADE:
            return sak[0], cascade
    raise AirFailure(Status.BAD_FORMAT)


def _resolve_collisions(radio: Radio, code: int, known: bytes) -> Process[bytes]:
    """One cascade level. At each collision the tags with a 1 in that bit stay in."""
    bits = 8 * len(known)
    while True:
        whole, spare = divmod(bits, 8)
        command = bytes([code, (2 + whole) << 4 | spare]) + known[: (bits + 7) // 8]
        heard = yield from radio.hear(radio.frame(command, spare, crc=False), PROBE_TIMEOUT)
        known = known[:whole] + heard.frame.data
        if len(known) != 5 or heard.frame.last_bits:
            raise AirFailure(Status.BIT_COUNT)
        if heard.collision is None:
            if xor(known):
                raise AirFailure(Status.BAD_BCC)
            return known[:4]
        # Tags that agree on every UID bit cannot differ in a bit that is settled, or in the check byte.
        if not bits <= 8 * whole + heard.collision < 32:
            raise AirFailure(Status.COLLISION)
        bits = 8 * whole + heard.collision + 1
