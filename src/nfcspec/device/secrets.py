"""Keeps the user's keys, and checksums over them, out of everything that is written or shown."""

import contextlib
import re
from collections.abc import Iterable, Iterator

from nfcspec.errors import NfcspecError, UsageError
from nfcspec.hexbytes import parse_hex, to_hex
from nfcspec.wire import acr122_serial, pn532

MASK = "XX"
KEY_SIZES = (6, 16)
_TELLING_PART = 4
"""So many bytes of a key in a row are masked wherever they stand: a reply may be cut or sliced."""
_HEX_RUN = re.compile(r"\b[0-9A-F]{2}(?: [0-9A-F]{2})+\b")
_FRAME_START = re.compile(
    rb"(?=\x00\xff(?:..|\xff\xff...)[\xd4\xd5]|[\x02\x12\x22\x32][\x6f\x80].[\x00\x01]\x00\x00)", re.DOTALL
)
_BETWEEN_BYTES = r"h?[\s:,_-]*(?:0x|\\x)?"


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
        # An Ultralight C takes each half of its key backwards.
        forms = [*self.keys, *(key[7::-1] + key[:7:-1] for key in self.keys if len(key) == 16)]
        parts = (key[at : at + _TELLING_PART] for key in forms for at in range(len(key) - _TELLING_PART + 1))
        # Four equal bytes are everywhere, and tell nothing.
        self._parts = {*forms, *(part for part in parts if len(set(part)) > 1)}
        self._typed = {key: re.compile(_BETWEEN_BYTES.join(to_hex(key).split()), re.I) for key in forms}

    def hidden(self, data: bytes) -> set[int]:
        """The offsets of the bytes that must not be shown."""
        found = {
            at
            for part in self._parts
            for start in range(len(data) if part in data else 0)
            if data.startswith(part, start)
            for at in range(start, start + len(part))
        }
        return found | _checksums_over(found, data) if found else found

    def show(self, data: bytes) -> str:
        hidden = self.hidden(data)
        if not hidden:
            return to_hex(data)
        return " ".join(MASK if at in hidden else f"{byte:02X}" for at, byte in enumerate(data))

    def scrub(self, text: str) -> str:
        """Text with bytes in it, as nfcspec writes them or as a user may have typed a key."""
        if not self.keys:
            return text
        text = _HEX_RUN.sub(lambda run: self.show(bytes.fromhex(run[0])), text)
        for key, typed in self._typed.items():
            text = typed.sub(MASK * len(key), text.replace(repr(key)[2:-1], MASK * len(key)))
        return text

    @contextlib.contextmanager
    def kept_from_errors(self) -> Iterator[None]:
        try:
            yield
        except NfcspecError as error:
            error.args = (self.scrub(str(error)),)
            raise


def _checksums_over(hidden: set[int], data: bytes) -> set[int]:
    """Of each frame, in either serial framing, that holds a hidden byte. Noise may stand around it."""
    found = set()
    for start in _FRAME_START.finditer(data):
        at = start.start()
        if data[at] == 0:
            end = at + len(pn532.split(data[at:])[0].raw) - 1
        else:
            end = at + acr122_serial.DATA_OFFSET + int.from_bytes(data[at + 2 : at + 4], "little")
        if end < len(data) and any(at <= offset < end for offset in hidden):
            found.add(end)
    return found
