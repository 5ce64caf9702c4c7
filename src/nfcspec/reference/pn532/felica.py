"""Targets at 212 and 424 kbit/s: FeliCa cards and passive DEP targets."""

from nfcspec.reference.clock import Process
from nfcspec.reference.pn532 import registers as reg
from nfcspec.reference.pn532.dep import NFCID2_PREFIX
from nfcspec.reference.pn532.radio import Mode, Radio, payload_of
from nfcspec.reference.pn532.remote import Remote
from nfcspec.reference.pn532.status import AirFailure, Status, require

POLL_ANY = bytes.fromhex("00 FF FF 00 00")
_POLLING_RESPONSE = 0x01


def mode_at(speed: int) -> Mode:
    return Mode(reg.FELICA, speed, speed)


def check_polling_payload(payload: bytes) -> None:
    require(len(payload) == 5 and payload[4] in (0x00, 0x01, 0x03, 0x07, 0x0F))


class Felica(Remote):
    modulation = 0x10

    def __init__(self, radio: Radio, speed: int, payload: bytes, response: bytes) -> None:
        super().__init__(radio, mode_at(speed), response)
        self._payload, self._idm = payload, response[2:10]
        self.speaks_dep = self._idm.startswith(NFCID2_PREFIX)

    def nfcid3_for_request(self, wanted: bytes) -> bytes:
        return self._idm + bytes(2)

    def wake(self) -> Process[None]:
        responses = yield from poll(self.radio, self._payload[:4] + b"\x0f")
        if all(response[2:10] != self._idm for response in responses):
            raise AirFailure(Status.TIMEOUT)


def poll(radio: Radio, payload: bytes) -> Process[list[bytes]]:
    """One response for each time slot at most: where two share a slot, the nearer card is heard."""
    slots = payload[4] + 1
    answers = yield from radio.collect(radio.frame(b"\x06" + payload), 0.00242 + slots * 0.00121)
    responses = [payload_of(heard) for heard in answers[:slots]]
    valid = [each for each in responses if each[0] == len(each) in (18, 20) and each[1] == _POLLING_RESPONSE]
    if not valid:
        raise AirFailure(Status.BAD_FORMAT)
    return valid


def find_all(radio: Radio, speed: int, payload: bytes) -> Process[list[Felica]]:
    return [Felica(radio, speed, payload, response) for response in (yield from poll(radio, payload))]
