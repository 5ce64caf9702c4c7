"""Tags as users name them: a kind with options, or a file."""

import os
import re
from importlib import import_module
from pathlib import Path

from nfcspec.errors import UsageError
from nfcspec.files import decode_text, read_bytes, write_atomically
from nfcspec.reference.tags import KINDS, ReferenceTag, build_tag
from nfcspec.tagfiles.typed import split_options

# The module that reads and writes each suffix. It is imported only when such a file is used.
_FORMATS = {
    ".yaml": "image",
    ".yml": "image",
    ".mfd": "raw",
    ".bin": "raw",
    ".dump": "raw",
    ".eml": "eml",
    ".json": "proxmark",
    ".nfc": "flipper",
    ".mct": "mct",
}
# For files with any other suffix: a line that gives a text format away.
_TELLTALES = {
    "flipper": r"Filetype: *Flipper",
    "mct": r"\+Sector:",
    "proxmark": r'[\s{]*"(FileType|Created|blocks)"',
    "image": r"format: *\d",
    "eml": r"([0-9A-F]{32}|[0-9A-F]{8}) *$",
}


def load_tag(text: str) -> ReferenceTag:
    """`text` is `KIND`, `KIND,NAME=VALUE,...` or the path of a dump."""
    first, _, rest = text.partition(",")
    kind = first.strip().lower()
    is_file = os.path.lexists(text) or re.search(r"[./\\]", first)
    if is_file and not (kind in KINDS and (not rest or "=" in rest)):
        return _load_file(Path(os.path.expanduser(text)))  # noqa: PTH111 - Path's raises on an unknown user
    options = split_options(rest)
    if kind.startswith("iso14443-4") and options.keys() & {"apdus", "function"}:
        from nfcspec.tagfiles.answers import build_with_answers

        return build_with_answers(kind, options)
    return build_tag(kind, options)


def _load_file(path: Path) -> ReferenceTag:
    name = _FORMATS.get(path.suffix.lower())
    if name is None:
        start = decode_text(read_bytes(path)[:4096])
        named = (name for name, line in _TELLTALES.items() if re.search(f"^{line}", start, re.I | re.M))
        name = next(named, "raw")
    tag: ReferenceTag = import_module(f"{__name__}.{name}").load(path)
    return tag


def save_tag(tag: ReferenceTag, path: Path | str) -> None:
    """The suffix chooses the format. The file holds the tag's keys, so only its owner may read it."""
    path = Path(path)
    name = _FORMATS.get(path.suffix.lower())
    if name is None:
        raise UsageError(f"{path}: the suffix must name a format: {', '.join(_FORMATS)}")
    content: bytes | None = import_module(f"{__name__}.{name}").dump(tag)
    if content is None:
        raise UsageError(f"{path}: a {tag.kind} cannot be saved as {path.suffix}; .yaml holds every kind")
    write_atomically(path, content, mode=0o600)
