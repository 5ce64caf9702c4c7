"""Flipper Zero's .nfc, versions 2 to 4."""

import re
from pathlib import Path

from nfcspec.hexbytes import to_hex
from nfcspec.reference.tags import ReferenceTag
from nfcspec.reference.tags.classic import Classic
from nfcspec.reference.tags.classic_layout import BLOCK_COUNTS
from nfcspec.reference.tags.ntag import PAGE_COUNTS, Ntag
from nfcspec.reference.tags.ultralight import Ultralight
from nfcspec.tagfiles import raw
from nfcspec.tagfiles.source import Source, as_lines, blocks_of

_FILETYPE = "Flipper NFC device"
_CLASSIC, _TYPE_2, _SMART_CARD, _DESFIRE = (
    "Mifare Classic",
    "NTAG/Ultralight",
    "ISO14443-4A",
    "Mifare DESFire",
)
_CLASSIC_KINDS = {"MINI": "classic-mini", "1K": "classic-1k", "4K": "classic-4k"}
_TYPE_2_KINDS = {"Mifare Ultralight": "ultralight", "Mifare Ultralight C": "ultralight-c"}
_TYPE_2_KINDS |= {kind.upper(): kind for kind in PAGE_COUNTS}
_ATS_PARTS = ("T0", "TA(1)", "TB(1)", "TC(1)", "T1...Tk")
_KEY_SETTINGS = ("Key Changeable", "Free Directory List", "Free Create Delete", "Config Changeable")


class _Fields(Source):
    """The file's `Name: value` lines."""

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self._values: dict[str, tuple[str, int]] = {}
        for line, text in self.lines():
            name, colon, value = text.partition(":")
            if not colon:
                raise self.error("expected 'Name: value'", line)
            if (
                self._values.setdefault(" ".join(name.lower().split()), (value.strip(), line))[0]
                != value.strip()
            ):
                raise self.error(f"{name!r:.60} appears twice", line)

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._values

    def text(self, name: str) -> tuple[str, int]:
        if name not in self:
            raise self.error(f"truncated, or not a Flipper NFC file: {name!r} is missing")
        return self._values[name.lower()]

    def data(self, name: str, size: int | None = None) -> bytes:
        value, line = self.text(name)
        return self.hex(value, name, line, size)

    def number(self, name: str, default: int | None = None) -> int:
        if default is not None and name not in self:
            return default
        value, line = self.text(name)
        if not re.fullmatch(r"[0-9]{1,8}", value) or int(value) >= 2**24:
            raise self.error(f"{name} must be a decimal number below {2**24}, not {value!r:.40}", line)
        return int(value)

    def choice(self, name: str, *choices: str) -> str:
        value, line = self.text(name)
        for choice in choices:
            if choice.lower() == value.lower():
                return choice
        raise self.error(f"{name} {value!r:.60} cannot be loaded; known: {', '.join(choices)}", line)


def load(path: Path) -> ReferenceTag:
    fields = _Fields(path)
    fields.choice("Filetype", _FILETYPE)
    low_byte_first = fields.choice("Version", "2", "3", "4") == "2"
    device = fields.choice("Device type", _CLASSIC, _TYPE_2, *_TYPE_2_KINDS, _SMART_CARD, _DESFIRE)
    atqa = fields.data("ATQA", 2)
    options = {"uid": fields.data("UID"), "atqa": atqa[::-1] if low_byte_first else atqa}
    identity = {name: to_hex(value) for name, value in (options | {"sak": fields.data("SAK", 1)}).items()}
    if device == _CLASSIC:
        return _load_classic(fields, identity)
    if device == _SMART_CARD:
        return fields.build("iso14443-4a", identity | _ats(fields))
    if device == _DESFIRE:
        return fields.build("desfire", identity | _ats(fields) | _desfire_options(fields))
    name = fields.choice(f"{_TYPE_2} type", *_TYPE_2_KINDS) if device == _TYPE_2 else device
    return _load_type_2(fields, _TYPE_2_KINDS[name], identity)


def _load_classic(fields: _Fields, identity: dict[str, str]) -> ReferenceTag:
    kind = _CLASSIC_KINDS[fields.choice(f"{_CLASSIC} type", *_CLASSIC_KINDS)]
    rows = (fields.text(f"Block {number}") for number in range(BLOCK_COUNTS[kind]))
    blocks = (fields.classic_block(text, number, line) for number, (text, line) in enumerate(rows))
    return fields.build(kind, identity, b"".join(blocks))


def _load_type_2(fields: _Fields, kind: str, options: dict[str, str]) -> ReferenceTag:
    total = next(size // 4 for size, sized_kind in raw.TYPE_2_SIZES.items() if sized_kind == kind)
    fields.choice("Pages total", str(total))
    pages = [fields.data(f"Page {number}", 4) for number in range(total)]
    read = min(fields.number("Pages read", total), total)
    fields.unread_bytes = (total - read) * 4
    if kind in PAGE_COUNTS:
        version, signature = fields.data("Mifare version", 8), fields.data("Signature", 32)
        options |= raw.ntag_extras(version, signature, fields.number("Counter 2", 0))
        options["failures"] = str(min(fields.number("Failed authentication attempts", 0), 255))
    return fields.build(kind, options, b"".join(pages[:read]))


def _ats(fields: _Fields) -> dict[str, str]:
    if "ATS" in fields:
        return {"ats": to_hex(fields.data("ATS"))}
    body = b"".join(fields.data(part) for part in _ATS_PARTS if part in fields)
    return {"ats": f"{len(body) + 1:02X} {to_hex(body)}"} if body else {}


def _desfire_options(fields: _Fields) -> dict[str, str]:
    """A Flipper reads no keys, so they are the factory's."""
    version = fields.data("PICC Version", 28)
    values = {
        "version": version[:14],
        "production": version[21:],
        "app.000000": _key_settings(fields, "PICC"),
    }
    listed = fields.data("Application IDs").hex(" ", 3).split() if "Application IDs" in fields else []
    for aid in listed:
        owner = f"Application {aid}"
        values[f"app.{aid}"] = _key_settings(fields, owner)
        for number in fields.data(f"{owner} File IDs") if f"{owner} File IDs" in fields else b"":
            file = f"{owner} File {number}"
            kind = bytes.fromhex(fields.choice(f"{file} Type", "00", "01"))
            settings = fields.data(f"{file} Communication Settings", 1) + fields.data(
                f"{file} Access Rights", 2
            )
            size = fields.number(f"{file} Size")
            values[f"file.{aid}.{number}"] = kind + settings + size.to_bytes(3, "little")
            if file in fields:
                values[f"data.{aid}.{number}"] = fields.data(file, size)
            else:
                fields.unread_bytes += size
    return {name: to_hex(value) for name, value in values.items()}


def _key_settings(fields: _Fields, owner: str) -> bytes:
    if f"{owner} Change Key ID" not in fields:  # the card did not tell without a key
        fields.unread_bytes += 2
        return b"\x09\x01"
    flags = (fields.choice(f"{owner} {name}", "true", "false") == "true" for name in _KEY_SETTINGS)
    settings = (fields.data(f"{owner} Change Key ID", 1)[0] & 0x0F) << 4
    settings |= sum(flag << bit for bit, flag in enumerate(flags))
    return bytes([settings]) + fields.data(f"{owner} Max Keys", 1)


def dump(tag: ReferenceTag) -> bytes | None:
    if not isinstance(tag, Classic | Ultralight):
        return None
    blocks = blocks_of(tag)
    name = next(name for name, kind in (_CLASSIC_KINDS | _TYPE_2_KINDS).items() if kind == tag.kind)
    device = _CLASSIC if isinstance(tag, Classic) else _TYPE_2
    lines = [f"Filetype: {_FILETYPE}", "Version: 4", f"Device type: {device}", f"UID: {to_hex(tag.uid)}"]
    lines += [f"ATQA: {to_hex(tag.atqa)}", f"SAK: {tag.sak:02X}"]
    rows = [f"{tag.unit.title()} {number}: {to_hex(block)}" for number, block in enumerate(blocks)]
    # A Flipper reads its fields in order, and the order differs between the two families.
    if device == _CLASSIC:
        return as_lines([*lines, f"{device} type: {name}", "Data format version: 2", *rows])
    version, signature, counter = raw.ntag_extras_of(tag)
    lines += ["Data format version: 2", f"{device} type: {name}"]
    lines += [f"Signature: {to_hex(signature)}", f"Mifare version: {to_hex(version)}"]
    for index, count in enumerate((0, 0, counter)):
        lines += [f"Counter {index}: {count}", f"Tearing {index}: 00"]
    lines += [f"Pages total: {len(blocks)}", f"Pages read: {len(blocks)}", *rows]
    failures = tag.failed_attempts if isinstance(tag, Ntag) else 0
    return as_lines([*lines, f"Failed authentication attempts: {failures}"])
