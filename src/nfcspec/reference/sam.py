"""A secure access module: a contact card that gives challenges and refuses the rest as ISO 7816-4 says."""

from nfcspec.reference.tags.base import RandomSource

DEFAULT_ATR = bytes.fromhex("3B 2A 00 80 65 24 B0 00 02 00 82 90 00")

_GET_CHALLENGE, _SELECT = 0x84, 0xA4
_OK = b"\x90\x00"
_WRONG_LENGTH = b"\x67\x00"
_FILE_NOT_FOUND = b"\x6a\x82"
_WRONG_PARAMETERS = b"\x6a\x86"
_UNKNOWN_INSTRUCTION = b"\x6d\x00"
_UNKNOWN_CLASS = b"\x6e\x00"


class Sam:
    """Its random source yields `random` first, and after that bytes that depend on `seed` alone."""

    def __init__(self, atr: bytes = DEFAULT_ATR, random: bytes = b"", seed: int = 0) -> None:
        self.atr = atr
        self._random = RandomSource(random, f"sam{seed}")

    def transmit(self, apdu: bytes) -> bytes:
        if len(apdu) < 4:
            return _WRONG_LENGTH
        if apdu[0] not in (0x00, 0x80):
            return _UNKNOWN_CLASS
        if apdu[1] == _SELECT:
            return _FILE_NOT_FOUND
        if apdu[1] != _GET_CHALLENGE:
            return _UNKNOWN_INSTRUCTION
        if any(apdu[2:4]):
            return _WRONG_PARAMETERS
        if len(apdu) != 5:
            return _WRONG_LENGTH
        return self._random.take(apdu[4] or 256) + _OK
