"""The bytes under one label, with the lines that they were wrapped onto."""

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
