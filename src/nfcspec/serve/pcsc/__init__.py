"""A virtual PC/SC reader: it takes the place of pcscd for programs that use pcsc-lite."""

from nfcspec.serve.pcsc.protocol import DEFAULT_SLOTS
from nfcspec.serve.pcsc.server import PcscServer

__all__ = ["DEFAULT_SLOTS", "PcscServer"]
