"""Type B targets (ISO/IEC 14443-3)."""

from nfcspec.reference.clock import Process
from nfcspec.reference.pn532 import registers as reg
from nfcspec.reference.pn532.iso_dep import OWN_FRAME_SIZE_CODE, IsoDep
from nfcspec.reference.pn532.radio import PROBE_TIMEOUT, Mode, Radio, payload_of
from nfcspec.reference.pn532.remote import Remote
from nfcspec.reference.pn532.status import AirFailure, Failure, Status

MODE = Mode(reg.TYPE_B)
_APF, _ATQB, _ATTRIB, _HLTB, _WAKE_UP = 0x05, 0x50, 0x1D, 0x50, 0x08


class TypeB(Remote):
    modulation = 0x00

    def __init__(self, radio: Radio, afi: int, atqb: bytes) -> None:
        super().__init__(radio, MODE, atqb)
        self._afi, self._atqb, self._pupi = afi, atqb, atqb[1:5]

    def attach(self) -> Process[bytes]:
        """ATTRIB. The chip gives CID 1 to every card that takes a CID."""
        sizes, options = self._atqb[10:12]
        cid = options & 0x01
        command = bytes([_ATTRIB, *self._pupi, 0, OWN_FRAME_SIZE_CODE, sizes & 0x01, cid])
        answer = yield from self.radio.exchange(command, PROBE_TIMEOUT)
        if sizes & 0x01:
            self.transport = IsoDep(self.radio, sizes >> 4, options >> 4, b"\x01" if cid else b"")
        return answer

    def wake(self) -> Process[None]:
        try:
            cards = yield from _request(self.radio, self._afi, _WAKE_UP)
        except AirFailure as failure:
            raise Failure(Status.CARD_GONE if failure.status is Status.TIMEOUT else failure.status) from None
        if all(atqb[1:5] != self._pupi for atqb in cards):
            raise Failure(Status.CARD_SWAPPED)
        yield from self.attach()

    def halt(self) -> None:
        self.radio.transmit(self.radio.frame(bytes([_HLTB]) + self._pupi))


def _request(radio: Radio, afi: int, parameter: int) -> Process[list[bytes]]:
    """Each card's ATQB. The draw for time slots is not played out: every card gets one."""
    answers = yield from radio.collect(radio.frame(bytes([_APF, afi, parameter])), PROBE_TIMEOUT)
    cards = [payload_of(heard) for heard in answers]
    if any(len(atqb) != 12 or atqb[0] != _ATQB for atqb in cards):
        raise AirFailure(Status.BAD_FORMAT)
    return cards


def find(radio: Radio, afi: int) -> Process[TypeB]:
    card = TypeB(radio, afi, (yield from _request(radio, afi, 0))[0])
    answer = yield from card.attach()
    card.description += bytes([len(answer)]) + answer[:100]
    return card
