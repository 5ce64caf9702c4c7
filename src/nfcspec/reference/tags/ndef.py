"""NDEF messages, and the TLV blocks that hold them on tags with a flat memory."""

import re
from collections.abc import Sequence

from nfcspec.reference.tags.options import OptionError, Options

_URL = re.compile(r"([a-z][a-z0-9+.-]*://|(tel|mailto|sms|geo|urn):)\S+", re.IGNORECASE)
_NULL, _MESSAGE, _TERMINATOR = 0x00, 0x03, 0xFE


def requested_message(options: Options) -> bytes | None:
    """The message that `ndef` or `message` asks for. An empty value asks for formatting alone."""
    text, raw = options.text("ndef"), options.hex("message")
    if "message" in options:
        if text is not None:
            raise options.error("message", "cannot be given together with ndef")
        return raw
    if not text:
        return None if text is None else b""
    import ndef

    try:
        record = ndef.UriRecord(text) if _URL.fullmatch(text) else ndef.TextRecord(text)
        return b"".join(ndef.message_encoder([record]))
    except (ndef.EncodeError, ValueError) as error:
        raise options.error("ndef", f"cannot be stored as a record: {error}") from None


def first_text(message: bytes) -> str | None:
    if not message:
        return None
    import ndef

    try:
        record = next(ndef.message_decoder(message))
        text: str | None = getattr(record, "iri", None) or getattr(record, "text", None)
    except (ndef.DecodeError, ValueError):
        return None
    return text


def too_long(options: Options, message: bytes, capacity: int) -> OptionError:
    name = "ndef" if "ndef" in options else "message"
    return options.error(name, f"the message has {len(message)} bytes, and this tag holds {capacity}")


def store_tlv(options: Options, memory: bytearray, addresses: Sequence[int], message: bytes) -> None:
    """Write the message into the data area, which is `memory` at `addresses`."""
    room = len(addresses)
    capacity = max(min(room - 2, 254), room - 4)
    if len(message) > capacity:
        raise too_long(options, message, capacity)
    length = bytes([len(message)]) if len(message) < 255 else b"\xff" + len(message).to_bytes(2)
    block = bytes([_MESSAGE]) + length + message + bytes([_TERMINATOR])
    for address, byte in zip(addresses, block, strict=False):  # a full tag has no terminator
        memory[address] = byte


def find_tlv(area: bytes | bytearray) -> bytes | None:
    """The first message in a data area."""
    at = 0
    while at + 1 < len(area) and area[at] != _TERMINATOR:
        if area[at] == _NULL:
            at += 1
            continue
        length, start = area[at + 1], at + 2
        if length == 0xFF:
            length, start = int.from_bytes(area[start : start + 2]), start + 2
        if area[at] == _MESSAGE:
            return bytes(area[start : start + length]) if start + length <= len(area) else None
        at = start + length
    return None
