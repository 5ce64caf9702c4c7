"""The readers' status words, and the checks that every pseudo-APDU goes through."""

from collections.abc import Callable, Container
from typing import TypeAlias

from nfcspec.reference.clock import Process

PSEUDO_CLASS = b"\xff"

OK = b"\x90\x00"
FAILED = b"\x63\x00"
CHIP_SILENT = b"\x63\x01"
CHIP_GARBLED = b"\x63\x27"
CHIP_REFUSED = b"\x63\x7f"
NOT_SUPPORTED = b"\x6a\x81"

Handler: TypeAlias = Callable[[bytes], bytes | Process[bytes]]
"""Takes a whole APDU of five bytes or more. One whose work takes time is a process."""


class Refused(Exception):
    """Ends a command early, with `reply`."""

    def __init__(self, reply: bytes = FAILED) -> None:
        self.reply = reply


def require(condition: object) -> None:
    if not condition:
        raise Refused


def bare_p2(apdu: bytes, allowed: Container[int] = range(256)) -> int:
    """P2 of a command that ends there, with a 00."""
    require(apdu[4:] == b"\x00" and apdu[3] in allowed)
    return apdu[3]


def data_of(apdu: bytes, sizes: Container[int] = range(1, 256)) -> bytes:
    """The data field, which must be as long as Lc says."""
    require(apdu[4] in sizes and len(apdu) == 5 + apdu[4])
    return apdu[5:]
