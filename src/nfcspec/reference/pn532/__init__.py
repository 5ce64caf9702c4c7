"""The PN532, as its user manual UM0701-02 describes it. Section numbers in this package are that manual's."""

from nfcspec.reference.pn532.bus import I2c, Spi
from nfcspec.reference.pn532.chip import Chip
from nfcspec.reference.pn532.hsu import Hsu

__all__ = ["Chip", "Hsu", "I2c", "Spi"]
