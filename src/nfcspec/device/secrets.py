"""Keeps the user's keys out of everything that is written or shown."""

from collections.abc import Iterable

from nfcspec.errors import UsageError
from nfcspec.hexbytes import parse_hex, to_hex

MASK = "XX"
KEY_SIZES = (6, 16)


def parse_key(text: str) -> bytes:
    """The message never repeats the key."""
    try:
        key = parse_hex(text)
    except UsageError:
        raise UsageError("a --key is not hex") from None
    if len(key) not in KEY_SIZES:
        raise UsageError(
            f"a --key has {len(key)} bytes; MIFARE Classic keys have 6, and Ultralight C keys 16"
        )
    return key


class Secrets:
    def __init__(self, keys: Iterable[bytes] = ()) -> None:
        self.keys = tuple(keys)

    def show(self, data: bytes) -> str:
        """Hex with each key masked, and with it the checksum of the frame that holds it."""
        hidden = {
            at
            for key in self.keys
            for start in range(len(data) if key in data else 0)
            if data.startswith(key, start)
            for at in range(start, start + len(key))
        }
        if not hidden:
            return to_hex(data)
        # Both serial framings end in their checksum and one more byte.
        if (data[0] in (0x00, 0x55) and data[-1] == 0) or data[-1] == data[0] + 1:
            hidden.add(len(data) - 2)
        return " ".join(MASK if at in hidden else f"{byte:02X}" for at, byte in enumerate(data))

    def scrub(self, text: str) -> str:
        for key in self.keys:
            text = text.replace(to_hex(key), " ".join([MASK] * len(key)))
        return text
