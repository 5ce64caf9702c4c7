"""What a CCID driver does below pcscd: one command at a time, control codes, attributes, protocols."""

from collections.abc import Callable
from typing import TypeVar

from nfcspec.reference.clock import Process, Signal, Wait
from nfcspec.reference.reader import UsbReader
from nfcspec.serve.pcsc import protocol as p
from nfcspec.serve.pcsc.protocol import Refusal

T = TypeVar("T")

LIBCCID_ESCAPE = 0x42000001
ACS_ESCAPES = (0x42000DAC, 0x003136B0)
"""Code 3500, as pcsc-lite and as Windows encode it."""
FEATURE_REQUEST = 0x42000D48
_ESCAPE_FEATURE = bytes([0x13, 4]) + LIBCCID_ESCAPE.to_bytes(4, "big")

_VENDOR_NAME, _CARD_PRESENCE, _CONTACT_ACTIVE, _ATR = 0x10100, 0x90300, 0x90301, 0x90303
_FRIENDLY_NAME, _SYSTEM_NAME = 0x7FFF0003, 0x7FFF0004


class Driver:
    def __init__(self, reader: UsbReader, strict: bool) -> None:
        self.reader = reader
        self.name = reader.pcsc_name.encode()[: p.MAX_NAME]
        self.busy = False
        self._strict = strict
        self._idle = Signal()

    def wait_until_idle(self) -> Process[None]:
        while self.busy:
            yield Wait(self._idle)

    def run(self, start: Callable[[], Process[T]]) -> Process[T]:
        """Have the reader to oneself for one command."""
        if self.busy:
            yield from self.wait_until_idle()
        self.busy = True
        try:
            return (yield from start())
        finally:
            self.busy = False
            self._idle.fire()

    def control(self, code: int, data: bytes) -> Process[bytes]:
        if code == FEATURE_REQUEST:
            return b"" if self._strict else _ESCAPE_FEATURE
        if code != LIBCCID_ESCAPE and (self._strict or code not in ACS_ESCAPES):
            raise Refusal(p.UNSUPPORTED_FEATURE)
        answer = None if self._strict else (yield from self.run(lambda: self.reader.escape(data)))
        if answer is None:
            raise Refusal(p.NOT_TRANSACTED)
        return answer

    def attribute(self, number: int, atr: bytes | None, powered: bool) -> bytes:
        values = {
            _VENDOR_NAME: b"ACS\0",
            _CARD_PRESENCE: b"\0" if atr is None else b"\2",
            _CONTACT_ACTIVE: bytes([powered]),
            _ATR: atr if atr and powered else b"",
            _FRIENDLY_NAME: self.name + b"\0",
            _SYSTEM_NAME: self.name + b"\0",
        }
        if number not in values:
            raise Refusal(p.UNSUPPORTED_FEATURE)
        return values[number]

    def negotiate(self, atr: bytes, wanted: int) -> int:
        """The reader's own protocol if the client takes it, or else another that the ATR offers."""
        own = p.T0 if self.reader.protocol == "T=0" else p.T1
        if wanted & (own | p.ANY_PROTOCOL):
            return own
        if other := wanted & _protocols_offered(atr):
            return other
        raise Refusal(p.PROTOCOL_MISMATCH)


def _protocols_offered(atr: bytes) -> int:
    """Follows the chain of TD bytes (ISO/IEC 7816-3, 8.2.3). With none, the card speaks T=0."""
    offered, at = 0, 1
    while at < len(atr) and atr[at] & 0x80:
        at += (atr[at] >> 4).bit_count()
        if at < len(atr):
            offered |= 1 << (atr[at] & 0x0F)
    return offered & (p.T0 | p.T1) or p.T0
