"""Proxmark3's .json dumps of MIFARE Classic, Ultralight and NTAG tags."""

import json
from pathlib import Path
from typing import Any

from nfcspec.files import read_text
from nfcspec.hexbytes import to_hex
from nfcspec.reference.tags import ReferenceTag
from nfcspec.reference.tags.classic import Classic
from nfcspec.reference.tags.ultralight import Ultralight
from nfcspec.tagfiles import raw
from nfcspec.tagfiles.source import Source, blocks_of

_CLASSIC_TYPES, _TYPE_2 = ("mfcard", "mfc v2", "mfc v3"), "mfu"


def _parse(source: Source) -> dict[str, Any]:
    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for key, value in pairs:
            if found.setdefault(key, value) != value:
                raise source.error(f"repeated key {key!r}")
        return found

    try:
        root = json.loads(read_text(source.path), object_pairs_hook=without_repeats)
    except json.JSONDecodeError as error:
        raise source.error(f"not valid JSON: {error.msg}", error.lineno) from None
    except (RecursionError, ValueError):
        raise source.error("not a Proxmark3 dump: it is nested too deeply or has a huge number") from None
    if not isinstance(root, dict) or "FileType" not in root:
        raise source.error('not a Proxmark3 dump: it has no "FileType"')
    return root


def _section(source: Source, root: dict[str, Any], name: str) -> dict[str, str]:
    section = root.get(name, {})
    if not isinstance(section, dict) or not all(isinstance(value, str) for value in section.values()):
        raise source.error(f'"{name}" must be an object whose values are hex in quotes')
    return section


def load(path: Path) -> ReferenceTag:
    source = Source(path)
    root = _parse(source)
    if root["FileType"] not in (*_CLASSIC_TYPES, _TYPE_2):
        known = ", ".join((*_CLASSIC_TYPES, _TYPE_2))
        raise source.error(f"a dump of FileType {root['FileType']!r:.40} cannot be loaded; known: {known}")
    card, numbered = _section(source, root, "Card"), _section(source, root, "blocks")
    for number in range(max(len(numbered), 1)):
        if str(number) not in numbered:
            raise source.error(f"block {number} is missing")
    blocks = [numbered[str(number)] for number in range(len(numbered))]

    def field(name: str, size: int) -> bytes:
        return source.hex(card.get(name) or "00" * size, name, size=size)

    if root["FileType"] == _TYPE_2:
        counter = int.from_bytes(field("Counter2", 3), "little")
        extras = raw.ntag_extras(field("Version", 8), field("Signature", 32), counter)
        pages = (source.hex(text, f"block {number}", size=4) for number, text in enumerate(blocks))
        return raw.type_2_tag(source, b"".join(pages), extras)
    identity = {"uid": card["UID"]} if card.get("UID") else {}
    if any(field("ATQA", 2)):
        # Proxmark3 copies both from block 0, where NXP's SAK has a top bit that the tag does not send.
        identity |= {"atqa": to_hex(field("ATQA", 2)[::-1]), "sak": f"{field('SAK', 1)[0] & 0x7F:02X}"}
    memory = b"".join(source.classic_block(text, number) for number, text in enumerate(blocks))
    return raw.classic_tag(source, memory, identity)


def dump(tag: ReferenceTag) -> bytes | None:
    card = {"UID": tag.uid}
    if isinstance(tag, Classic):
        file_type = "mfc v2"
        card |= {"ATQA": tag.atqa[::-1], "SAK": bytes([tag.sak])}
    elif isinstance(tag, Ultralight):
        file_type = _TYPE_2
        version, signature, counter = raw.ntag_extras_of(tag)
        card |= {"Version": version, "TBO_0": bytes(2), "TBO_1": bytes(1), "Signature": signature}
        for index, count in enumerate((0, 0, counter)):
            card |= {f"Counter{index}": count.to_bytes(3, "little"), f"Tearing{index}": bytes(1)}
    else:
        return None
    root = {
        "Created": "nfcspec",
        "FileType": file_type,
        "Card": {name: value.hex().upper() for name, value in card.items()},
        "blocks": {str(number): block.hex().upper() for number, block in enumerate(blocks_of(tag))},
    }
    return json.dumps(root, indent=2).encode() + b"\n"
