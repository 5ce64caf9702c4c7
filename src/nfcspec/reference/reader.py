"""The two faces that a reference reader shows to whatever drives it."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Literal

from nfcspec.reference.clock import Process, Signal


class StreamReader(ABC):
    """A reader on a serial line: the ACR122S, the ACR122L and the PN532's HSU."""

    baud: int
    on_output: Callable[[bytes], None]
    """Set by the driver. Called with each frame, while `baud` is still the rate that it leaves at."""

    @abstractmethod
    def receive(self, data: bytes) -> None:
        """Bytes from the host, in pieces of any size."""


class UsbReader(ABC):
    """A reader behind PC/SC: the ACR122U and the ACR122T."""

    pcsc_name: str
    protocol: Literal["T=0", "T=1"]
    atr: bytes | None
    """None while PC/SC would report no card."""
    card_changed: Signal
    """Fires after `atr` has changed. One card giving way to another is a removal and an arrival."""

    @abstractmethod
    def reset_card(self) -> Process[None]:
        """A power cycle of the slot, as after SCardReconnect or an unpowering SCardDisconnect."""

    @abstractmethod
    def transmit(self, apdu: bytes) -> Process[bytes]:
        """The answer may be empty or lack a status word."""

    @abstractmethod
    def escape(self, apdu: bytes) -> Process[bytes | None]:
        """A CCID Escape. None if the firmware refuses it."""
