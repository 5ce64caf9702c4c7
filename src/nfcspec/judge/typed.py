"""Bytes from the command line, as a log."""

import re
from collections.abc import Iterator, Sequence

from nfcspec.errors import UsageError
from nfcspec.logs import Log, formats, sniff
from nfcspec.logs.assemble import Assembler
from nfcspec.logs.chunk import Chunk
from nfcspec.logs.messages import Message, Note, within
from nfcspec.recording import parse_masked
from nfcspec.wire import acr122_serial, pn532

_MASK = re.compile(r"\*\*|\?\?|(?:0x)?[xX]{2}")


class TypedLog(Log):
    """Each word is a message. Words that the shell has cut out of unquoted hex are joined again."""

    def __init__(self, words: Sequence[str]) -> None:
        super().__init__([], "the bytes")
        typed = [parse_masked(_MASK.sub("XX", word)) for word in words]
        if any(len(data) == 1 for data, _ in typed) and not any(len(word.split()) > 1 for word in words):
            typed = [parse_masked(_MASK.sub("XX", " ".join(words)))]
        if not any(data for data, _ in typed):
            raise UsageError("there are no bytes to decode")
        self._typed, self.summary.lines = typed, len(typed)

    def messages(self) -> Iterator[Message | Note]:
        return Assembler(self.summary).assemble(self._chunks())

    def _chunks(self) -> Iterator[Chunk]:
        asked = False
        for number, (whole, unknown) in enumerate(self._typed, 1):
            at = 0
            for data in _frames(whole):
                layer, sender = sniff.identify(data) or (None, None)
                chunk = Chunk(number, formats.BARE)
                chunk.data, chunk.unknown = data, within(unknown, at, at + len(data))
                if asked and layer in (None, "apdu", "atr") and sniff.ends_in_status(data):
                    layer, sender = None, "device"  # a card's data can look like anything
                chunk.sender = sender or ("device" if asked or sniff.ends_in_status(data) else "host")
                chunk.layer = layer if layer == "atr" or not asked else None
                yield chunk
                at, asked = at + len(data), chunk.sender == "host"


def _frames(data: bytes) -> list[bytes]:
    """A stream of frames may hold both directions."""
    layer = (sniff.framed(data) or (None,))[0]
    if layer == "pn532-frame" and not any(piece.fault for piece in pn532.split(data)):
        return [piece.raw for piece in pn532.split(data) if piece.kind != "padding"] or [data]
    if layer == "acr122-frame" and sniff.framed(data) == (layer, "host"):
        first = acr122_serial.split(data, from_host=True)[0]
        if not first.fault and first.raw != data:
            return [first.raw, data[len(first.raw) :]]
    return [data]
