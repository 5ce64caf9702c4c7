"""Judges what reaches a tag or a SAM.

The same bytes mean different things to different tags. So a command is harmless only by its exact shape,
and only if it has no harmful meaning to a tag that it may reach.
"""

import re

from nfcspec.safety import memory_maps as maps
from nfcspec.safety.hazard import Hazard, unknown
from nfcspec.wire.crc import crc_a, crc_b, crc_f


def _shapes(*shapes: str) -> re.Pattern[str]:
    """Regular expressions over lower-case hex. `_` is one byte."""
    return re.compile("|".join(shapes).replace(" ", "").replace("_", "(?:..)"))


_MIFARE_READS = "30 _", "6[01] _{1,11}", "3a _ _", "3[9c] _", "60", "50 00"
_TOPAZ_READS = "00 (00 00 _{4})?", "01 (_ (00 (_{4})?)?)?", "(02|10) _ ((00){8} (_{4})?)?", "7[28] (00)*"
_DESFIRE_READS = "6[0adef]", "45", "51", "af", "5a _{3}", "(64|6c|f5) _", "b[db] _{7}"
_READS = _shapes(*_MIFARE_READS, *_TOPAZ_READS, *_DESFIRE_READS)
_NATIVE_READS = _shapes(*_DESFIRE_READS)
_ACTIVATIONS = _shapes(
    "26", "52", "9[357] [2-7]. _{0,5}", "e0 _", "d. [01]1 _?",  # Type A, RATS and PPS
    "05 _ _", ".5", "1d _{8}", "50 _{4}",  # Type B
    "[ab][23]", "[ab][ab] 0.", "c2", "ca 0.", "f2 _", "fa _ _",  # R-blocks and S-blocks
)  # fmt: skip
_DEP_CONTROL = _shapes("(f0)? _ d4 0[0248a] _*")
_FELICA_READS = _shapes("06 00 _{4}", "0a 0[4c] _{8}", "0c 0a _{10}", "_ (02|06|32|3c) _{10,}")
_FELICA_WRITE = 0x08

_ISO_READS = bytes.fromhex("A4 B0 B1 B2 B3 C0 CA CB 84")
"""SELECT, READ BINARY, READ RECORD, GET RESPONSE, GET DATA and GET CHALLENGE."""
_ATTEMPT = "an authentication or PIN, which may use up a counter"
_ISO_HARM = {
    **dict.fromkeys(bytes.fromhex("0C 0E 0F D0 D1 D2 D6 D7 DA DB DC DD E2"), "an APDU that writes"),
    **dict.fromkeys(bytes.fromhex("20 21 50 82 86 87 88"), _ATTEMPT),
    **dict.fromkeys(bytes.fromhex("24 26 28 2C 46 47 D8"), "an APDU that changes a key or PIN"),
    **dict.fromkeys(
        bytes.fromhex("04 44 E0 E4 E6 E8 F0 FE"), "an APDU that manages files or the card's life"
    ),
}
_DESFIRE_HARM = {
    **dict.fromkeys(bytes.fromhex("0A 1A AA 71 77 AF"), _ATTEMPT),
    **dict.fromkeys(bytes.fromhex("3D 3B 8D 8B 0C DC 1C EB C7 DB"), "a DESFire command that writes"),
    **dict.fromkeys(bytes.fromhex("C4 54 5C 5F"), "a DESFire command that changes keys or settings"),
    **dict.fromkeys(bytes.fromhex("CA DA CD CB CC C1 C0 DF FC"), "a DESFire command that creates or deletes"),
}
_WRAPPED_NATIVE = 0x90
_MEMORY_TAGS = {*maps.CLASSIC_BLOCKS, *maps.TYPE_2_DATA_END, *maps.TYPE_1_BLOCKS, "felica"}
_SMART_CARDS = ("desfire", "iso14443-4a", "iso14443-4b")
TWO_STEP_CODES = bytes.fromhex("A0 C0 C1 C2")


def judge_apdu(apdu: bytes, receiver: str = "tag") -> Hazard | None:
    """An ISO 7816-4 command, or a DESFire one wrapped in it."""
    if not any(apdu):
        return None
    if len(apdu) >= 4 and apdu[0] == _WRAPPED_NATIVE:
        native = apdu[1:2] + (apdu[5 : 5 + apdu[4]] if len(apdu) > 5 else b"")
        if _NATIVE_READS.fullmatch(native.hex()):
            return None
        if apdu[1] in _DESFIRE_HARM:
            return Hazard("irreversible", _DESFIRE_HARM[apdu[1]])
    elif len(apdu) >= 4:
        # In a maker's own class an instruction may mean anything; the datasheets ask a SAM with 80 84.
        if (apdu[0] < 0x04 and apdu[1] in _ISO_READS) or apdu[:2] == b"\x80\x84":
            return None
        if apdu[1] in _ISO_HARM and apdu[0] not in _DESFIRE_HARM:
            return Hazard("irreversible", _ISO_HARM[apdu[1]])
    return unknown(f"an unknown command to the {receiver}")


def _judge_card_command(data: bytes) -> Hazard | None:
    if _NATIVE_READS.fullmatch(data.hex()):
        return None
    if data[0] in _DESFIRE_HARM:
        return Hazard("irreversible", _DESFIRE_HARM[data[0]])
    return judge_apdu(data)


def _mifare(data: bytes, tag: str | None) -> Hazard | None:
    code = data[0]
    if code in (0xA0, 0xA2) and len(data) > 1:
        # The chip sends what follows as one block, or as one page.
        return maps.mifare_write(tag, data[1], data[2:], 1 if len(data) <= 18 else len(data) - 2)
    if code in (0xB0, 0xC0, 0xC1, 0xC2) and len(data) > 1:
        return maps.mifare_write(tag if tag not in maps.TYPE_2_DATA_END else "", data[1], b"")
    if code == 0xA5:
        return Hazard("irreversible", "an increment of a one-way counter")
    return Hazard("irreversible", _ATTEMPT) if code in (0x1A, 0x1B, 0xAF) and data != b"\xaf" else None


def _topaz(data: bytes, tag: str | None) -> Hazard | None:
    code, address, rest = data[0], data[1] if data[1:] else 0, data[2:]
    if code in (0x53, 0x1A):
        return maps.type_1_write(tag, address, 1, rest[:1], erase=code == 0x53)
    if code in (0x54, 0x55, 0x1B, 0x1C):
        return maps.type_1_write(tag, address * 8, 8, rest[:8], erase=code in (0x54, 0x55))
    if code in (0x58, 0x5A) and rest:
        size = max(rest[0], len(rest) - 1)
        return maps.type_1_write(tag, address * (1 if code == 0x58 else 8), size, rest[1:])
    return None


def _felica(data: bytes, tag: str | None) -> Hazard | None:
    writes = len(data) > 10 and data[1] == _FELICA_WRITE and (tag == "felica" or data[0] == len(data))
    return maps.felica_write(tag, data[10:]) if writes else None


def _known_write(data: bytes, tag: str | None) -> Hazard | None:
    if tag in maps.TYPE_1_BLOCKS:
        return _topaz(data, tag)
    if tag == "felica":
        return _felica(data, tag)
    if tag in _MEMORY_TAGS:
        return _mifare(data, tag)
    return None if tag else _mifare(data, None) or _topaz(data, None) or _felica(data, None)


def _is_read(data: bytes, tag: str | None) -> bool:
    if data[0] == len(data) and _FELICA_READS.fullmatch(data.hex()):
        # Its length byte may be a DESFire's command, though none of those has the short forms' size.
        return tag == "felica" or len(data) <= 12 or data[0] not in _DESFIRE_HARM
    return _READS.fullmatch(data.hex()) is not None


def judge_exchange(data: bytes, tag: str | None) -> Hazard | None:
    """A command that the chip or the reader frames for the tag."""
    if not data:
        return None
    if write := _known_write(data, tag):
        return write
    return None if _is_read(data, tag) else _judge_card_command(data)


def without_crc(frame: bytes) -> bytes:
    checked = len(frame) > 2 and frame[-2:] in (crc(frame[:-2]) for crc in (crc_a, crc_b, crc_f))
    return frame[:-2] if checked else frame


def judge_frame(frame: bytes, tag: str | None) -> Hazard | None:
    """A frame that the host has shaped itself, with or without its CRC."""
    data = without_crc(frame)
    if not data or _ACTIVATIONS.fullmatch(data.hex()):
        return None
    if write := _known_write(data, tag):
        return write
    hazard: Hazard | None = unknown("an unknown frame to the tag")
    if data[0] & 0xE2 == 0x02 and tag not in _MEMORY_TAGS:
        hazard = _judge_i_block(data)
        if hazard is None or not hazard.unknown or tag in _SMART_CARDS:
            return hazard
    counted = len(data) - (data[0] == 0xF0) in data[:2]
    return None if _is_read(data, tag) or (counted and _DEP_CONTROL.fullmatch(data.hex())) else hazard


def _judge_i_block(block: bytes) -> Hazard | None:
    """It may have a CID and a NAD. A chained one must show a whole harmless header."""
    command = block[1 + (block[0] & 0x0C).bit_count() :]
    if not block[0] & 0x10:
        return _judge_card_command(command) if command else None
    if len(command) < 4 or not any(command) or command[0] == _WRAPPED_NATIVE:
        return Hazard("irreversible", "a command in chained blocks")
    return _judge_card_command(command) or judge_apdu(command)
