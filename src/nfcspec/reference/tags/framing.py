"""Adds and checks the CRC of a frame on the air."""

from nfcspec.reference.air import AirFrame, Technology
from nfcspec.wire.crc import crc_a, crc_b, crc_f

REQA, WUPA = b"\x26", b"\x52"
_CRC = {"A": crc_a, "B": crc_b, "F": crc_f}


def payload_of(frame: AirFrame) -> bytes | None:
    """The frame without its CRC. None if that is wrong, or if nothing else is there."""
    payload = frame.data[:-2]
    if frame.last_bits or not payload or _CRC[frame.technology](payload) != frame.data[-2:]:
        return None
    return payload


def framed(technology: Technology, payload: bytes, rate: int = 106) -> AirFrame:
    return AirFrame(technology, payload + _CRC[technology](payload), rate=rate)


def short_command(frame: AirFrame) -> bytes | None:
    """The seven bits of a short frame, such as REQA."""
    return bytes([frame.data[0] & 0x7F]) if frame.last_bits == 7 and len(frame.data) == 1 else None
