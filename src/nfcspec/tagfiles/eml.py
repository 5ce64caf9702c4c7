"""Proxmark3's .eml: its binary dump in hex, one block or page a line."""

from pathlib import Path

from nfcspec.reference.tags import ReferenceTag
from nfcspec.tagfiles import raw
from nfcspec.tagfiles.source import Source, as_lines


def load(path: Path) -> ReferenceTag:
    source = Source(path)
    rows: list[bytes] = []
    for line, text in source.lines():
        if "--" in text or "??" in text:
            rows.append(source.classic_block(text, len(rows), line))
        else:
            rows.append(source.hex(text, "the line", line, len(rows[0]) if rows else None))
    return raw.from_memory(source, b"".join(rows))


def dump(tag: ReferenceTag) -> bytes | None:
    if tag.kind in raw.CLASSIC_SIZES.values():
        data = bytes(tag.memory)
    elif tag.kind in raw.TYPE_2_SIZES.values():
        data = raw.proxmark_header(tag) + tag.memory
    else:
        return None
    return as_lines(data.hex("\n", tag.unit_size).upper().split())
