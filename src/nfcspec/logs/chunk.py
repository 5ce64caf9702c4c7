"""The bytes under one label, with the lines that they were wrapped onto."""

import re

from nfcspec.logs import formats
from nfcspec.logs.formats import Label
from nfcspec.logs.hextext import PAIRS, to_bytes
from nfcspec.logs.messages import KNOWN, Layer, Sender

MAX_TEXT = 2**19
"""Characters. The longest APDU, written as a Python list, fits."""


class Chunk:
    data = b""
    unknown = KNOWN
    at: float | None = None
    arrow = ""
    channel = ""
    cut = False
    silence = False
    size: int | None = None
    """The number of bytes that there were, where the log states it."""
    status = ""
    """A status word that was printed before the data."""

    def __init__(self, line: int, label: Label) -> None:
        self.line = line
        self.label = label
        self.sender: Sender | None = label.sender
        self.layer: Layer | None = label.layer
        self.text = ""

    def take_details(self, match: re.Match[str]) -> None:
        """What the label says besides the format."""
        label = self.label
        if label is formats.ARROW:
            self.arrow = match["arrow"]
        elif label is formats.TIMEOUT:
            self.silence = True
        elif label is formats.PCSCD_DRIVER:
            self.sender = "host" if match["driver_arrow"] == "->" else "device"
            self.channel = match["lun"] if match["lun"].strip("0") else ""
        elif label is formats.USBMON:
            self.sender = "host" if match["way"] == "o" else "device"
            self.at, self.channel = int(match["microseconds"]) / 1e6, match["address"]
            self.size = int(match["size"])
        elif label is formats.TSHARK:
            self.sender = "host" if match["endpoint"][0] == "0" else "device"
        elif label is formats.OPENSC_REPLY:
            self.status = f" {match['sw1']} {match['sw2']}"
            self.size = 3 if match[0].endswith(":") else 0  # data must follow a colon
        elif label is formats.OPENSC_DEBUG:
            self.sender = "host" if match["opensc_way"] == "Outgoing" else "device"
            self.size = int(match["count"])

    def add(self, text: str) -> None:
        if len(self.text) + len(text) > MAX_TEXT:
            self.cut = True
        if not self.cut:
            self.text += text

    def decode(self) -> bool:
        """Sets `data` and `unknown`. False if a digit was lost, so that no byte can be trusted."""
        text = self.text if self.cut else self.text + self.status
        if self.label.style is PAIRS:
            try:
                self.data, self.unknown = bytes.fromhex(text), KNOWN
            except ValueError:
                pass
            else:
                return True
        digits = self.label.style.digits(text)
        self.data, self.unknown = to_bytes(self.label.lead.hex() + digits if digits else "")
        return self.cut or len(digits) % 2 == 0
