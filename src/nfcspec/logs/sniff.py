"""What bytes say of themselves, for logs whose labels do not name the layer or the sender."""

import re

from nfcspec.logs.messages import Layer, Sender
from nfcspec.wire import acr122_serial, pn532

CCID_HEADER = 10
CCID_COMMANDS = frozenset(b"\x61\x62\x63\x65\x6b\x6c\x6d\x6f")
CCID_REPLIES = frozenset(b"\x80\x81\x82\x83")

_PN532_FRAME = re.compile(
    rb"\x01?[\x00\x55]*\x00\xff(?:(?:\xff\xff...|..)([\xd4\xd5\x7f])|\x00\xff(?:\x00*$|\x00+\xff)|\xff\x00\x00?$)",
    re.DOTALL,
)
_ACR122_COMMAND = re.compile(rb"[\x02\x12\x22\x32](?:[\x62\x63\x6f]..\x00\x00.{6}|\x00{11}.$)", re.DOTALL)
_ACR122_REPLY = re.compile(
    rb"[\x02\x12\x22\x32](?:([\x00\xfc-\xff])\1[\x03\x13\x23\x33]|[\x80\x81]..\0\0.{6})", re.DOTALL
)
_READING_INSTRUCTIONS = frozenset(b"\xb0\xb1\xc0\xca")


def ccid_size(data: bytes) -> int:
    """The size of the whole message, by its header."""
    return CCID_HEADER + int.from_bytes(data[1:5], "little")


def framed(data: bytes) -> tuple[Layer, Sender | None] | None:
    """The layer and sender of bytes that start with a frame or a CCID header."""
    if len(data) >= CCID_HEADER and data[3:5] == b"\0\0" and data[2] < 2 and data[5] < 4:
        if data[0] in CCID_COMMANDS:
            return "ccid", "host"
        if data[0] in CCID_REPLIES and ccid_size(data) >= len(data):
            return "ccid", "device"
    if found := _PN532_FRAME.match(data):
        if found[1]:
            return "pn532-frame", "host" if found[1][0] == pn532.TO_CHIP else "device"
        return "pn532-frame", "device" if len(data) > 2 * len(pn532.ACK) and data[0] != 0x55 else None
    if data.startswith((b"\x55\x55", b"\x55\0\0")) and not data.strip(b"\x55\0"):
        return "pn532-frame", "host"
    if _ACR122_COMMAND.match(data):
        return "acr122-frame", "host"
    if _ACR122_REPLY.match(data):
        return "acr122-frame", "device"
    return None


def identify(data: bytes) -> tuple[Layer, Sender | None] | None:
    """The layer and sender of bytes out of context, or None if they could be anything."""
    if found := framed(data):
        return found
    if is_pseudo_apdu(data):
        return "apdu", "host"
    if is_atr(data):
        return "atr", "device"
    if len(data) >= 2 and data[0] == pn532.TO_CHIP and data[1] % 2 == 0:
        return "pn532", "host"
    if len(data) >= 2 and data[0] == pn532.FROM_CHIP and data[1] % 2:
        # Both could be meant, but a chip's reply that ends like this is far more often inside an APDU.
        return "apdu" if data.endswith(b"\x90\x00") else "pn532", "device"
    return None


def is_pseudo_apdu(data: bytes) -> bool:
    """Class FF, with as many bytes as its header announces."""
    return (
        len(data) >= 5 and data[0] == 0xFF and data[1] != 0xFF and len(data) - 5 in (0, data[4], data[4] + 1)
    )


def ends_in_status(data: bytes) -> bool:
    if len(data) == 2:
        return data[0] in (0x90, 0x91) or 0x61 <= data[0] <= 0x6F
    return data[-2:] in (b"\x90\x00", b"\x91\x00", b"\x91\xaf")


def is_atr(data: bytes) -> bool:
    """Starts like an ATR and is as long as it says."""
    if len(data) < 2 or data[0] not in (0x3B, 0x3F):
        return False
    indicator, checked = 1, False
    while True:
        flags = data[indicator] >> 4
        indicator += flags.bit_count()
        if not flags & 8:
            return len(data) == indicator + 1 + (data[1] & 0x0F) + checked
        if indicator >= len(data):
            return False
        checked = checked or bool(data[indicator] & 0x0F)


def is_finished(data: bytes) -> bool:
    """Whether a length field says that nothing is missing, so that the next line cannot belong here."""
    layer, _ = framed(data) or (None, None)
    if layer == "ccid":
        return len(data) >= ccid_size(data)
    if layer == "pn532-frame":
        pieces = pn532.split(data)
        return len(pieces) > 1 and pieces[-1].kind == "padding" and bool(pieces[-2].data)
    if layer == "acr122-frame":
        return acr122_serial.split(data, from_host=False)[-1].kind == "message"
    if is_pseudo_apdu(data):
        return len(data) > 5 or data[4] == 0 or data[1] in _READING_INSTRUCTIONS
    return False
