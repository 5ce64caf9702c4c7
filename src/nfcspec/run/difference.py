"""Finds and names the field in which a reply differs from what was expected."""

from collections.abc import Mapping

from nfcspec.device.trace import Reply
from nfcspec.hexbytes import to_hex
from nfcspec.record import Mismatch
from nfcspec.spec.decode import STATUS_WORD, Decoder, Part
from nfcspec.spec.pattern import Match, Pattern
from nfcspec.wire.acr122_serial import DATA_OFFSET

_HEADER_FIELDS = {
    1: "bMessageType",
    6: "bSlot",
    7: "bSeq",
    8: "bStatus",
    9: "bError",
    10: "the header's last byte",
}
_STATUS_FRAME = 4


def parts_of(reply: Reply, decoder: Decoder) -> list[Part]:
    """The fields of a reply's data."""
    if reply.layer is None or reply.data is None:
        return []
    if not reply.wrapped and reply.outer is not None:
        return parts_of(reply.outer, decoder)
    return decoder.reply_parts(reply.request, reply.data, reply.layer, reply.earlier)


def describe_miss(
    reply: Reply, expected: Pattern, match: Match, bound: Mapping[str, bytes], exact: bool, decoder: Decoder
) -> Mismatch:
    """The field that differs, with offsets into all the bytes received."""
    data, miss = reply.data or b"", match.miss
    assert miss is not None
    parts = parts_of(reply, decoder)
    words = expected.shown(bound, exact=exact)

    def mismatch(name: str, offset: int, length: int, wanted: str) -> Mismatch:
        found = data[offset : offset + length]
        return Mismatch(name, reply.data_at + offset, len(found), wanted, to_hex(found) or "missing")

    if parts and parts[-1].name == STATUS_WORD:
        if not reply.wrapped:
            return mismatch(STATUS_WORD, len(data) - 2, 2, "90 00 after the chip's answer")
        if len(words) >= 2 and _are_bytes(words[-2:]) and to_hex(data[-2:]).split() != words[-2:]:
            return mismatch(STATUS_WORD, len(data) - 2, 2, " ".join(words[-2:]))
    part = next((p for p in parts if p.offset <= miss.offset < p.offset + p.length), None)
    if miss.name:
        same = part and (part.offset, part.length) == (miss.offset, miss.length) and part.name != "data"
        return mismatch(part.name if part and same else miss.name, miss.offset, miss.length, miss.expected)
    size = len(words) if _are_bytes(words) else None
    if part is None or (part.name == STATUS_WORD and size != len(data)) or miss.expected == "nothing more":
        if miss.offset >= len(data) or miss.expected == "nothing more" or part is not None:
            wanted = f"{size} bytes" if size is not None else "another"
            return Mismatch("the length", reply.data_at, len(data), wanted, f"{len(data)} bytes")
        return mismatch(f"byte {miss.offset}", miss.offset, 1, miss.expected)
    wanted_words = _aligned(expected, match, bound, exact)[part.offset : part.offset + part.length]
    if len(wanted_words) == part.length:
        return mismatch(part.name, part.offset, part.length, " ".join(wanted_words))
    return mismatch(f"byte {miss.offset - part.offset} of {part.name}", miss.offset, 1, miss.expected)


def _are_bytes(words: list[str]) -> bool:
    return all(len(word) == 2 and word != "??" for word in words)


def _aligned(expected: Pattern, match: Match, bound: Mapping[str, bytes], exact: bool) -> list[str]:
    """One word for each byte of the reply, as far as the pattern's positions are certain."""
    words: list[str] = []
    for word in expected.shown({**bound, **match.values}, exact=exact):
        if word.startswith("<") and ":" in word:
            break
        words.append("??" if word.startswith("<") else word)
    return words


def header_miss(reply: Reply, header: bytes, exact: bool) -> Mismatch | None:
    """Compares a response's header with a printed one. bStatus is a sample; dwLength follows the data."""
    received = (reply.crossing.received or b"")[_STATUS_FRAME : _STATUS_FRAME + DATA_OFFSET]
    for offset, name in _HEADER_FIELDS.items():
        if received[offset : offset + 1] != header[offset : offset + 1] and (exact or name != "bStatus"):
            found = to_hex(received[offset : offset + 1])
            return Mismatch(name, _STATUS_FRAME + offset, 1, f"{header[offset]:02X}", found)
    return None
