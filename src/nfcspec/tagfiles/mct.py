"""MIFARE Classic Tool's .mct: a heading for each sector that it could read, then its blocks."""

import re
from pathlib import Path

from nfcspec.reference.tags import ReferenceTag
from nfcspec.reference.tags.classic_layout import sector_blocks, sector_of
from nfcspec.tagfiles import raw
from nfcspec.tagfiles.source import Source, as_lines

_SECTOR_COUNT = 40
_UNREAD_BLOCK = "--" * 16


def _sectors(source: Source) -> dict[int, list[tuple[int, str]]]:
    """Each sector's lines, its heading first."""
    sectors: dict[int, list[tuple[int, str]]] = {}
    current = None
    for line, text in source.lines():
        if heading := re.fullmatch(r"\+\s*Sector\s*:\s*([0-9]{1,9})", text, re.IGNORECASE):
            sector = int(heading[1])
            if sector in sectors:
                raise source.error(f"sector {sector} appears twice: a file may hold one dump only", line)
            if sector >= _SECTOR_COUNT:
                raise source.error(f"there is no sector {sector}: the last is {_SECTOR_COUNT - 1}", line)
            current = sectors[sector] = []
        if current is None:
            raise source.error("expected a heading such as '+Sector: 0'", line)
        current.append((line, text))
    if not sectors:
        raise source.error("the file is empty")
    return sectors


def load(path: Path) -> ReferenceTag:
    source = Source(path)
    blocks: dict[int, bytes] = {}
    sectors = _sectors(source)
    for sector, ((heading_line, _), *rows) in sectors.items():
        numbers = sector_blocks(sector)
        if len(rows) == 1 and rows[0][1].startswith("*"):  # the tool's note that it found no key
            continue
        if len(rows) != len(numbers):
            raise source.error(f"sector {sector} has {len(rows)} blocks, not {len(numbers)}", heading_line)
        for number, (line, text) in zip(numbers, rows, strict=True):
            blocks[number] = source.classic_block(text, number, line)
    # Sectors without a known key are left out, so the last one listed need not be the tag's last.
    needed = max(sector_blocks(max(sectors)).stop * 16, raw.declared_size(blocks.get(0, b"")))
    size = min(size for size in raw.CLASSIC_SIZES if size >= needed)
    whole = (blocks.get(n) or source.classic_block(_UNREAD_BLOCK, n) for n in range(size // 16))
    return source.build(raw.CLASSIC_SIZES[size], {}, b"".join(whole))


def dump(tag: ReferenceTag) -> bytes | None:
    if tag.kind not in raw.CLASSIC_SIZES.values():
        return None
    lines = []
    for sector in range(sector_of(len(tag.memory) // 16 - 1) + 1):
        lines += [f"+Sector: {sector}", *(tag.block(n).hex().upper() for n in sector_blocks(sector))]
    return as_lines(lines)
