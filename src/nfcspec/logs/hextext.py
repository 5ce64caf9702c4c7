"""The ways in which tools spell bytes."""

import re
from collections.abc import Callable
from typing import NamedTuple

from nfcspec.logs.messages import KNOWN

HEX = "[0-9A-Fa-f]"
_MASK = r"[Xx*?]"
BYTE = rf"(?:{HEX}{{2}}|{_MASK}{{2}})"
_DIGIT = r"[0-9A-Fa-fXx*?]"
_END = r"(?![\w*?])"

_SEPARATORS = re.compile(r"[\s.:,'\"\[-]+")
_MASKS = re.compile(_MASK)
_LOOSE_TOKEN = re.compile(rf"(?:0[xX](?={_DIGIT}))?({_DIGIT}+)")


class Style(NamedTuple):
    body: re.Pattern[str]
    """Matches as much as is bytes."""
    digits: Callable[[str], str]
    """Two digits for each byte of the text of a body."""
    head: re.Pattern[str] | None = None
    """The rest of a byte that a line break cut in two."""


def _run_together(text: str) -> str:
    return _SEPARATORS.sub("", text)


def _padded(text: str) -> str:
    return "".join(token.zfill(2) if token not in "Xx*?" else "XX" for token in _LOOSE_TOKEN.findall(text))


def _after_0x(text: str) -> str:
    marked = re.sub(r"(?<![\w*])(?=[Xx*]{2})", "0x", text)
    # An Arduino prints a negated checksum as a whole int: its low byte is the one that was sent.
    return _padded(" ".join(word[-2:] for word in _run_together(marked).replace("0X", "0x").split("0x")))


PAIRS = Style(
    re.compile(rf"(?:\s*+(?:{HEX}{{2}}|(?:{_MASK}{{2}})++)(?![\w*?:]|\.\w))*+(?:\s*{HEX}$)?"),
    _run_together,
    re.compile(HEX + _END),
)
DENSE = Style(re.compile(rf"(?:\s*+{_DIGIT}++(?!\w))?"), _run_together)
DOTTED = Style(re.compile(rf"(?:\s*+[.:]?{_DIGIT}*+(?:[.:](?!\.){_DIGIT}*+)*+(?!\w))?"), _run_together)
WORDS = Style(re.compile(rf"(?:\s*+{_DIGIT}{{1,8}}+{_END})*+"), _run_together)
LIST = Style(
    re.compile(
        rf"""(?:[\s,'"\[]*+(?:0[xX]{_DIGIT}{{1,8}}+|[Xx*]{{2}}){_END})*+[\s,'"\[]*+(?:0x?$)?""",
    ),
    _after_0x,
    re.compile(rf"x?{HEX}{{1,2}}{_END}"),
)
LOOSE = Style(
    re.compile(rf"(?:(?:[:-](?=\w)|[\s,]*+)(?:(?:0[xX])?{BYTE}++[hH]?|0[xX]{HEX}|[0-9A-F]){_END})*+,?"),
    _padded,
)


def to_bytes(digits: str) -> tuple[bytes, frozenset[int]]:
    """The bytes, with 00 for a masked one, and which were masked. A last half byte is dropped."""
    digits = digits[: len(digits) & ~1]
    try:
        return bytes.fromhex(digits), KNOWN
    except ValueError:
        pass
    pairs = [digits[index : index + 2] for index in range(0, len(digits), 2)]
    unknown = frozenset(index for index, pair in enumerate(pairs) if _MASKS.search(pair))
    return bytes(0 if index in unknown else int(pair, 16) for index, pair in enumerate(pairs)), unknown


_ROW = re.compile(rf"(?:{BYTE}(?:\s+|$)){{1,16}}")


def dump_row(text: str) -> str | None:
    """The hex part of a row of a hex dump, whose text column may itself look like hex."""
    found = _ROW.match(text)
    if not found:
        return None
    words = text.split()
    most = len(found[0].split())
    data, _ = to_bytes("".join(words[:most]))
    for count in range(most, 0, -1):
        column = "".join(chr(byte) if 32 <= byte < 127 else "." for byte in data[:count])
        if "".join(words[count:]) == column.replace(" ", "").replace("`", ""):
            return " ".join(words[:count])
    return " ".join(words[:most])
