"""What the readers of all dump formats share: errors that name the place, and dumps with gaps."""

import logging
import random
import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from nfcspec.errors import UsageError
from nfcspec.files import read_text
from nfcspec.hexbytes import parse_hex, to_hex
from nfcspec.reference.tags import ReferenceTag, build_tag
from nfcspec.reference.tags.classic_layout import TRANSPORT_TRAILER, trailer_of

_UNREAD = re.compile(r"(\?\?|--)")


class Source:
    """One dump file."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.unread_bytes = 0

    def error(self, cause: str, line: int | None = None) -> UsageError:
        return UsageError(f"{self.path}:{line}: {cause}" if line else f"{self.path}: {cause}")

    def lines(self) -> Iterator[tuple[int, str]]:
        """Numbered and stripped, without blank lines and comments."""
        for number, line in enumerate(read_text(self.path).split("\n"), 1):
            if (line := line.strip()) and not line.startswith("#"):
                yield number, line

    def hex(self, text: str, what: str, line: int | None = None, size: int | None = None) -> bytes:
        try:
            data = parse_hex(text)
        except UsageError as error:
            raise self.error(f"{what}: {str(error)[:200]}", line) from None
        if size is not None and len(data) != size:
            raise self.error(f"{what} must be {size} bytes long, not {len(data)}", line)
        return data

    def classic_block(self, text: str, number: int, line: int | None = None) -> bytes:
        """A block in which `??` or `--` stands for a byte that the dumping tool could not read."""
        # An unread key becomes one that nobody has, so its sector stays as closed as it was to that tool.
        secret = random.Random(number).randbytes(12)
        stand_in = (
            secret[:6] + TRANSPORT_TRAILER[6:10] + secret[6:] if number == trailer_of(number) else bytes(16)
        )
        data = bytearray()
        for index, part in enumerate(_UNREAD.split(text)):
            data += (
                bytes([stand_in[len(data) % 16]]) if index % 2 else self.hex(part, f"block {number}", line)
            )
            self.unread_bytes += index % 2
        if len(data) != 16:
            raise self.error(f"block {number} must be 16 bytes long, not {len(data)}", line)
        return bytes(data)

    def build(self, kind: str, options: Mapping[str, str], memory: bytes = b"") -> ReferenceTag:
        start = "page0" if kind.startswith(("ultralight", "ntag")) else "block0"
        try:
            tag = build_tag(kind, {**options, start: to_hex(memory)} if memory else options)
        except UsageError as error:
            raise self.error(str(error)) from None
        if self.unread_bytes:
            logging.getLogger("nfcspec").warning(
                "%s: %d bytes were not read from the tag, so the reference tag has stand-ins for them",
                self.path,
                self.unread_bytes,
            )
        return tag


def as_lines(lines: list[str]) -> bytes:
    return "".join(f"{line}\n" for line in lines).encode()


def blocks_of(tag: ReferenceTag) -> list[bytes]:
    return [tag.block(number) for number in range(len(tag.memory) // tag.unit_size)]
