"""The `pcsc:` link, on pyscard."""

from nfcspec.link.pcsc.link import open_pcsc

__all__ = ["open_pcsc"]
