"""The ISO/IEC 7816-4 commands, and the two files, that make a tag NFC Forum Type 4."""

from collections.abc import Mapping
from typing import NamedTuple

from nfcspec.reference.tags.base import RandomSource

SELECT, READ_BINARY, UPDATE_BINARY, GET_CHALLENGE = 0xA4, 0xB0, 0xD6, 0x84
BY_NAME = 0x04

OK = b"\x90\x00"
END_OF_FILE = b"\x62\x82"
WRONG_LENGTH = b"\x67\x00"
NOT_PERMITTED = b"\x69\x82"
NO_CURRENT_FILE = b"\x69\x86"
NOT_FOUND = b"\x6a\x82"
WRONG_PARAMETERS = b"\x6a\x86"
OUTSIDE_FILE = b"\x6b\x00"
UNKNOWN_INSTRUCTION = b"\x6d\x00"
UNKNOWN_CLASS = b"\x6e\x00"

NDEF_APPLICATION = bytes.fromhex("D2 76 00 00 85 01 01")
NDEF_APPLICATION_V1 = bytes.fromhex("D2 76 00 00 85 01 00")
MASTER_FILE, CONTAINER_FILE, NDEF_FILE = 0x3F00, 0xE103, 0xE104
NDEF_FILE_SIZE = 2048


class Apdu(NamedTuple):
    cla: int
    ins: int
    p1: int
    p2: int
    data: bytes
    le: int | None
    """0 asks for as much as there is, up to 256 bytes."""

    @property
    def short_id(self) -> int | None:
        """The file that READ BINARY or UPDATE BINARY names, if not the current one."""
        return self.p1 & 0x1F if self.p1 & 0x80 else None

    @property
    def offset(self) -> int:
        return self.p2 if self.p1 & 0x80 else self.p1 << 8 | self.p2


def parse_apdu(raw: bytes) -> Apdu | None:
    """None unless the lengths of a short APDU add up."""
    if len(raw) < 4:
        return None
    data, le = b"", raw[4:]
    if len(raw) > 5:
        data, le = raw[5 : 5 + raw[4]], raw[5 + raw[4] :]
        if not data or len(data) != raw[4] or len(le) > 1:
            return None
    return Apdu(raw[0], raw[1], raw[2], raw[3], data, le[0] if le else None)


def get_challenge(random: RandomSource, apdu: Apdu) -> bytes:
    if apdu.le is None or apdu.data:
        return WRONG_LENGTH
    return WRONG_PARAMETERS if apdu.p1 or apdu.p2 else random.take(apdu.le or 256) + OK


def read_binary(content: bytearray, apdu: Apdu) -> bytes:
    if apdu.le is None or apdu.data:
        return WRONG_LENGTH
    if apdu.offset >= len(content):
        return OUTSIDE_FILE
    part = bytes(content[apdu.offset : apdu.offset + (apdu.le or 256)])
    return part + (END_OF_FILE if len(part) < apdu.le else OK)


def update_binary(content: bytearray, apdu: Apdu) -> bytes:
    if apdu.offset >= len(content):
        return OUTSIDE_FILE
    if not apdu.data or apdu.offset + len(apdu.data) > len(content):
        return WRONG_LENGTH
    content[apdu.offset : apdu.offset + len(apdu.data)] = apdu.data
    return OK


def ndef_files(message: bytes, longest_read: int, longest_write: int) -> dict[int, bytearray]:
    """The capability container, version 2.0, and the file that it points to."""
    limits = longest_read.to_bytes(2) + longest_write.to_bytes(2)
    control = b"\x04\x06" + NDEF_FILE.to_bytes(2) + NDEF_FILE_SIZE.to_bytes(2) + b"\x00\x00"
    return {
        CONTAINER_FILE: bytearray(b"\x00\x0f\x20" + limits + control),
        NDEF_FILE: bytearray((len(message).to_bytes(2) + message).ljust(NDEF_FILE_SIZE, b"\0")),
    }


def find_ndef(files: Mapping[int, bytearray]) -> bytes | None:
    container = files.get(CONTAINER_FILE, b"")
    content = files.get(int.from_bytes(container[9:11])) if len(container) >= 15 else None
    if content is None or (end := 2 + int.from_bytes(content[:2])) > len(content):
        return None
    return bytes(content[2:end])
