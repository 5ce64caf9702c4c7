"""Settles each chunk's sender and layer, and takes off what the bus added."""

from collections.abc import Iterable, Iterator

from nfcspec.logs import formats, sniff
from nfcspec.logs.chunk import Chunk
from nfcspec.logs.messages import Layer, Note, Sender, Summary, within
from nfcspec.logs.usb import UsbDevices
from nfcspec.models import MODELS

_FRAMINGS: dict[str, Layer] = {"pn532": "pn532-frame", "acr122-serial": "acr122-frame", "apdu": "apdu"}
_STREAMS = ("pn532-frame", "acr122-frame")
_SPI_WRITE, _SPI_STATUS, _SPI_READ = b"\x01", b"\x02", b"\x03"
_MAX_ECHO_LINES = 64


def without_echoes(items: Iterable[Chunk | Note]) -> Iterator[Chunk | Note]:
    """scriptor shows each line of its script, then the same bytes again after `>`."""
    held: list[Chunk] = []
    for item in items:
        if isinstance(item, Chunk) and item.label.format == "hex" and len(held) < _MAX_ECHO_LINES:
            held.append(item)
            continue
        if held:
            if not (isinstance(item, Chunk) and item.arrow and item.data == b"".join(c.data for c in held)):
                yield from held
            held = []
        yield item
    yield from held


class Placer:
    def __init__(self, summary: Summary) -> None:
        self._summary = summary
        self._usb = UsbDevices()
        self._arrows: dict[str, Sender] = {}
        self._command: Chunk | None = None  # the last chunk, if the host sent it
        self._layer: Layer | None = None
        self._recorded_layer: Layer | None = None
        self._spi_status_next = False

    def note(self, note: Note) -> None:
        if note.kind == "gap":
            self._command = None
        elif note.key == "recording":
            self._recorded_layer = None
        elif note.key == "framing":
            self._recorded_layer = _FRAMINGS[note.text]
        elif note.key == "model" and note.text in MODELS:
            self._recorded_layer = _FRAMINGS[MODELS[note.text].framing]

    def place(self, chunk: Chunk, in_frame: bool) -> bool:
        """False if the chunk is no traffic. `in_frame` says that a frame has begun and not ended."""
        name = chunk.label.format
        if name == "usb":
            return self._usb.place(chunk)
        if name == "libnfc-spi" and not self._take_off_spi(chunk, in_frame):
            return False
        if chunk.sender is None and not self._find_sender(chunk):
            if len(chunk.data) > 1:
                self._summary.count_unread(chunk.line)
            return False
        if name == "recording":
            chunk.layer = chunk.layer or self._recorded_layer
        chunk.layer = chunk.layer or self._find_layer(chunk, in_frame)
        if not (chunk.data or chunk.silence or (chunk.layer == "apdu" and self._is_empty_reply(chunk))):
            return False
        if chunk.layer != "atr":
            self._layer = chunk.layer
            self._command = chunk if chunk.sender == "host" else None
        return True

    def _is_empty_reply(self, chunk: Chunk) -> bool:
        awaited = self._command is not None or chunk.label.format in ("nfc-pcsc", "pcscd")
        return chunk.sender == "device" and awaited

    def _take_off_spi(self, chunk: Chunk, in_frame: bool) -> bool:
        status, self._spi_status_next = self._spi_status_next, False
        if chunk.sender == "device":
            # A lone byte outside a frame is a status, a postamble or the probe before a wake-up.
            return not status and (in_frame or len(chunk.data) > 1)
        self._spi_status_next = chunk.data == _SPI_STATUS
        if chunk.data.startswith(_SPI_WRITE):
            chunk.data, chunk.unknown = chunk.data[1:], within(chunk.unknown, 1, len(chunk.data))
            return True
        return chunk.data not in (_SPI_STATUS, _SPI_READ)

    def _find_sender(self, chunk: Chunk) -> bool:
        data, arrow, command = chunk.data, chunk.arrow, self._command
        layer, sender = sniff.identify(data) or (None, None)
        answers = command is not None and (arrow != command.arrow or not arrow)
        if command and command.layer == "apdu" and sniff.ends_in_status(data) and (answers or not sender):
            sender = "device"  # a card's data can look like anything
            if not answers and len(data) > 2 and arrow in self._arrows:
                sender = self._arrows[arrow]
        elif sender is None and arrow:
            sender = "device" if answers else self._arrows.get(arrow) or self._guess_sender(chunk)
        elif sender is None and layer:
            sender = "device" if command else "host"  # an ACK
        if sender is None or (not data and not answers):
            return False
        if arrow and data and not (command and arrow == command.arrow):
            self._arrows[arrow] = sender
        chunk.sender = sender
        return True

    def _guess_sender(self, chunk: Chunk) -> Sender:
        """For an arrow that has not been seen yet."""
        if sniff.ends_in_status(chunk.data) or (len(chunk.data) > 2 and chunk.data[-2] in (0x90, 0x91)):
            return "device"
        if chunk.data.startswith(b"\xff"):
            return "host"
        return "device" if "host" in self._arrows.values() else "host"

    def _find_layer(self, chunk: Chunk, in_frame: bool) -> Layer:
        data, typed = chunk.data, chunk.label.format in ("arrows", "hex")
        if self._layer and ((in_frame and not typed) or chunk.silence):
            return self._layer
        if chunk.sender == "device" and self._command and self._command.layer:
            if self._command.layer == "pn532-frame" and data.startswith(b"\xd5") and typed:
                return "pn532"
            return self._command.layer
        starts_here = typed or chunk.sender == "host" or (not self._layer and sniff.is_atr(data))
        found = sniff.identify(data) if starts_here else sniff.framed(data)
        if found and found[1] in (None, chunk.sender):
            return found[0]
        if typed:
            return "apdu"
        if chunk.label.pattern.startswith(r"libnfc\.bus"):
            return self._layer if self._layer in _STREAMS else "pn532-frame"
        if chunk.sender == "host" and (data.startswith(b"\xff") or not (self._layer or b"\0\xff" in data)):
            return "apdu"
        return self._layer or ("apdu" if chunk.label is formats.RECORDED else "pn532-frame")
