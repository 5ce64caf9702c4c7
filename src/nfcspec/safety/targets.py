"""What the chip's answer to a poll says of the tag."""

from typing import NamedTuple

from nfcspec.hexbytes import to_hex
from nfcspec.models import TAG_FAMILIES, tag_phrase

BY_SEL_RES = {
    0x00: "type-2", 0x08: "classic-1k", 0x88: "classic-1k", 0x09: "classic-mini", 0x18: "classic-4k",
}  # fmt: skip
_DESFIRE_ATS = bytes.fromhex("06 75 77 81 02 80")
_TYPE_A, _FELICA, _TYPE_B, _JEWEL = 0, (1, 2), 3, 4
ACTIVATIONS = bytes.fromhex("4A 60 46 56")
"""InListPassiveTarget, InAutoPoll, InJumpForPSL and InJumpForDEP."""


class FoundTag(NamedTuple):
    kind: str | None
    """None if something answers that is none of the known kinds."""
    uid: bytes
    """Empty if only the family of an open session could be told."""

    @property
    def phrase(self) -> str:
        return f"{tag_phrase(self.kind or 'any')} with UID {to_hex(self.uid)}"

    def is_same(self, other: "FoundTag | None") -> bool:
        """Smart cards and peers may draw a new identifier each time that they are powered."""
        if other is None or not self.uid:
            return other is not None and _family(self.kind) == _family(other.kind)
        drawn = self.kind in ("iso14443-4b", "dep-peer") or (
            self.kind in ("iso14443-4a", "desfire") and self.uid[:1] == other.uid[:1] == b"\x08"
        )
        return self.uid == other.uid or (drawn and self.kind == other.kind)


def _family(kind: str | None) -> str | None:
    return next((name for name, (_, kinds) in TAG_FAMILIES.items() if kind in kinds), kind)


def listed_tag(command: bytes, answer: bytes) -> FoundTag | None:
    """The one target that a poll found. Its kind may be just the family, `type-1` or `type-2`."""
    if command[1:2] == b"\x4a" and answer.startswith(b"\xd5\x4b\x01") and len(command) > 3:
        return _target(command[3], answer[4:])
    if command[1:2] == b"\x60" and answer.startswith(b"\xd5\x61\x01") and len(answer) > 3:
        return FoundTag("dep-peer", b"") if answer[3] & 0xC0 else _target(answer[3] & 0x07, answer[6:])
    if command[1:2] in (b"\x46", b"\x56") and answer[2:3] == b"\x00":
        return FoundTag("dep-peer", answer[4:14])
    return None


def _target(technology: int, data: bytes) -> FoundTag | None:
    if len(data) < 6:
        return None
    if technology == _TYPE_A:
        return FoundTag(_type_a_kind(data), data[4 : 4 + data[3]])
    if technology in _FELICA:
        return FoundTag("dep-peer" if data[2:4] == b"\x01\xfe" else "felica", data[2:10])
    if technology == _TYPE_B:
        return FoundTag("iso14443-4b", data[1:5])
    return FoundTag("type-1", data[2:6]) if technology == _JEWEL else None


def _type_a_kind(data: bytes) -> str | None:
    sens_res, sel_res, ats = data[:2], data[2], data[4 + data[3] :]
    if sel_res in BY_SEL_RES:
        return BY_SEL_RES[sel_res]
    if sel_res & 0x20:
        return "desfire" if sorted(sens_res) == [0x03, 0x44] and ats[:6] == _DESFIRE_ATS else "iso14443-4a"
    return "dep-peer" if sel_res & 0x40 else None
