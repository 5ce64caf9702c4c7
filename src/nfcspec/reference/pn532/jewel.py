"""Innovision Jewel and Topaz tags, and their commands in 7.3.8."""

from nfcspec.reference.clock import Process
from nfcspec.reference.pn532 import type_a
from nfcspec.reference.pn532.radio import PROBE_TIMEOUT, Radio
from nfcspec.reference.pn532.remote import Remote
from nfcspec.reference.pn532.status import AirFailure, Status, require
from nfcspec.wire.crc import crc_b

_READ_ALL, _READ, _READ_SEGMENT, _READ_ID = 0x00, 0x01, 0x10, 0x78
_BYTE_WRITES = (0x1A, 0x53)
# The manual's codes for these differ from the ones that the tag knows.
_BLOCK_WRITES = {0x1C: 0x1B, 0x55: 0x54}
_READ_ID_IN_MANUAL = 0x72


class Jewel(Remote):
    modulation = 0x02
    uses_crc = False

    def __init__(self, radio: Radio, atqa: bytes, uid: bytes) -> None:
        super().__init__(radio, type_a.MODE, atqa[::-1] + uid)
        self._uid = uid

    def exchange(self, data: bytes) -> Process[bytes]:
        require(data)
        command, wanted = self._translate(data[0], data[1:2], data[2:])
        radio, settings = self.radio, self.radio.settings
        answer = yield from radio.persist(
            settings.exchange_retries, lambda: _exchange(radio, command, settings.retry_timeout)
        )
        return answer[wanted]

    def _translate(self, code: int, address: bytes, data: bytes) -> tuple[bytes, slice]:
        """The tag's command, and the part of its answer that goes to the host."""
        if code in (_READ_ID, _READ_ID_IN_MANUAL):
            return bytes([_READ_ID]) + bytes(6), slice(None)
        if code == _READ_ALL:
            return bytes(3) + self._uid, slice(None)
        require(address)
        if code in (_READ, _READ_SEGMENT):
            return bytes([code]) + address + bytes(1 if code == _READ else 8) + self._uid, slice(1, None)
        if code in _BYTE_WRITES:
            require(data)
            return bytes([code]) + address + data[:1] + self._uid, slice(1, None)
        require(code in _BLOCK_WRITES and len(data) >= 8)
        return bytes([_BLOCK_WRITES[code]]) + address + data[:8] + self._uid, slice(0)


def _exchange(radio: Radio, command: bytes, timeout: float | None) -> Process[bytes]:
    heard = yield from radio.hear(radio.frame(command + crc_b(command)), timeout)
    answer = heard.frame.data
    if answer[-2:] != crc_b(answer[:-2]):
        raise AirFailure(Status.CRC)
    return answer[:-2]


def find(radio: Radio) -> Process[Jewel]:
    radio.tune(type_a.MODE, crc=False)
    heard = yield from type_a.request(radio, type_a.REQA)
    identity = yield from _exchange(radio, bytes([_READ_ID]) + bytes(6), PROBE_TIMEOUT)
    if len(identity) != 6:
        raise AirFailure(Status.BAD_FORMAT)
    return Jewel(radio, heard.frame.data, identity[2:])
