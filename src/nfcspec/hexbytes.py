"""Hex as people type it, and as nfcspec writes it."""

import re
import unicodedata

from nfcspec.errors import UsageError

# Cyrillic and Greek letters that PDF copies of the datasheets have in place of A, B, C and E.
_LOOK_ALIKES = str.maketrans(
    "\u0410\u0412\u0421\u0415\u0430\u0441\u0435\u0391\u0392\u0395", "ABCEaceABE", "\u200b\ufeff"
)
_SEPARATORS = re.compile(r"[\s:,]+")
_WORD = re.compile(r"(?:0[xX])?([0-9A-Fa-f]+)[hH]?")


def parse_hex(text: str) -> bytes:
    """Read hex in any case, with or without spaces, colons, commas, `0x` or a trailing `h`."""
    try:
        return bytes.fromhex(text)
    except ValueError:
        pass
    plain = unicodedata.normalize("NFKC", text).translate(_LOOK_ALIKES)
    return b"".join(_parse_word(word) for word in _SEPARATORS.split(plain) if word)


def _parse_word(word: str) -> bytes:
    found = _WORD.fullmatch(word)
    if not found:
        raise UsageError(f"bad hex: {word!a} is not made of hex digits")
    digits = found[1]
    if len(digits) == 1 and digits != word:
        digits = "0" + digits  # 0x4 and 4h can mean one byte only
    if len(digits) % 2:
        raise UsageError(f"bad hex: {word!a} has an odd number of digits")
    return bytes.fromhex(digits)


def to_hex(data: bytes | bytearray) -> str:
    """Upper-case pairs with one space between them."""
    return data.hex(" ").upper()
