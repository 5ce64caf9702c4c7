"""What every link does: send bytes, and hand back the bytes that came in answer."""

import time
from abc import ABC, abstractmethod
from collections.abc import Callable

from nfcspec.errors import DeviceError
from nfcspec.models import Framing

Complete = Callable[[bytes], bool]
"""Says whether the bytes received so far are a whole answer."""


class NotRecorded(DeviceError):
    """A replay was asked for something that its recording does not hold."""


class EscapeRefused(DeviceError):
    """The command needs PC/SC escape commands, which the driver refuses. It was not sent; the link lives."""


class Link(ABC):
    """A connection to one device. Any method raises DeviceError once the device is lost."""

    framing: Framing | None = None
    """None on a serial port until detection has found out."""
    baud: int | None = None
    """None where there is no rate to set."""
    name: str = ""
    """The reader's PC/SC name, if it has one."""

    @abstractmethod
    def exchange(self, sent: bytes, timeout: float, complete: Complete | None = None) -> bytes | None:
        """Send, then return all that came back, or None if nothing did.

        On a byte stream this reads until `complete` holds or `timeout` seconds have passed, and an empty
        `sent` only reads. Over PC/SC `sent` is an APDU, which goes as an escape command while there is
        no card; an empty `sent` asks for the ATR, waiting up to `timeout` for a card.
        """

    def set_baud(self, baud: int) -> None:
        self.baud = baud

    def pause(self, seconds: float) -> None:
        """Let the device's time pass, where there is nothing to wait for."""
        time.sleep(seconds)

    def reset_card(self) -> None:  # noqa: B027
        """Over PC/SC, reconnect with a power cycle of the card. Elsewhere, nothing."""

    def hold_card(self, held: bool) -> None:  # noqa: B027
        """Over PC/SC, while held, a command whose card has left is not sent to the next one."""

    def takes_escapes(self) -> bool:
        """False if a PC/SC reader cannot be reached while it sees no card."""
        return True

    def begin(self, part: str) -> None:  # noqa: B027
        """Names what follows, such as a scenario id, so that a recording can find it again."""

    def close(self) -> None:  # noqa: B027
        """Release the device."""


class LinkWrapper(Link):
    """Base of the links that watch or guard another."""

    def __init__(self, inner: Link) -> None:
        self.inner = inner
        self.framing, self.baud, self.name = inner.framing, inner.baud, inner.name

    def exchange(self, sent: bytes, timeout: float, complete: Complete | None = None) -> bytes | None:
        return self.inner.exchange(sent, timeout, complete)

    def set_baud(self, baud: int) -> None:
        self.inner.set_baud(baud)
        self.baud = self.inner.baud

    def pause(self, seconds: float) -> None:
        self.inner.pause(seconds)

    def reset_card(self) -> None:
        self.inner.reset_card()

    def hold_card(self, held: bool) -> None:
        self.inner.hold_card(held)

    def takes_escapes(self) -> bool:
        return self.inner.takes_escapes()

    def begin(self, part: str) -> None:
        self.inner.begin(part)

    def close(self) -> None:
        self.inner.close()
