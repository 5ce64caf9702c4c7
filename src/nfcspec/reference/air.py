"""What passes between an antenna and a tag."""

from abc import ABC, abstractmethod
from typing import Literal, NamedTuple

Technology = Literal["A", "B", "F"]


class AirFrame(NamedTuple):
    """One frame, CRC included where the protocol has one.

    Topaz is technology A with CRC_B. A FeliCa frame is its length byte, its payload and CRC_F. In the
    answer to a split anticollision frame, the byte that was split comes first and whole.
    """

    technology: Technology
    data: bytes
    last_bits: int = 0
    """Valid bits in the last byte, 0 for all eight: 7 for REQA, 4 for a MIFARE ACK."""
    rate: int = 106
    ciphered: bool = False
    """Sent under MIFARE Classic's Crypto1, which is modelled as a flag and not computed."""
    active: bool = False
    """Sent in NFCIP-1 active mode."""


class Tag(ABC):
    """Anything passive that can lie in the field."""

    kind: str
    uid: bytes
    memory: bytearray
    """The whole EEPROM, secrets included. Empty for a tag that has no flat memory."""

    @abstractmethod
    def receive(self, frame: AirFrame) -> AirFrame | None:
        """The tag's answer, or None if it stays silent."""

    @abstractmethod
    def power_off(self) -> None:
        """The field is gone: forget all that is not in EEPROM."""

    def authenticate(self, command: int, block: int, key: bytes, uid: bytes) -> bool:
        """MIFARE Classic's three passes, as one call. `uid` has four bytes."""
        return False
