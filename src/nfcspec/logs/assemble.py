"""Chunks to messages: puts frames together again from however many reads they were logged in."""

from collections.abc import Iterable, Iterator

from nfcspec.logs import sniff
from nfcspec.logs.chunk import Chunk
from nfcspec.logs.messages import KNOWN, Fault, Kind, Message, Note, Summary, within
from nfcspec.logs.place import Placer
from nfcspec.logs.spans import Span, acr122_spans, pn532_spans
from nfcspec.wire import pn532

_SPANS = {"pn532-frame": pn532_spans, "acr122-frame": acr122_spans}
_MAX_HELD = 2048
_SLICE = 1024
_LONG = 128
"""A pasted frame that breaks off after this many bytes was cut by a terminal, not by its sender."""
_FRAME_GAP = 0.04
_USB_PACKET = 64
_GET_SLOT_STATUS, _SLOT_STATUS, _SLOT_CHANGE, _TIME_EXTENSION = 0x65, 0x81, 0x50, 2
_REPEATING = ("libnfc", "adafruit", "opensc")
"""These can print one message twice."""


class Assembler:
    def __init__(self, summary: Summary) -> None:
        self._summary = summary
        self._placer = Placer(summary)
        self._out: list[Message | Note] = []
        self._buffer = b""
        self._unknown = KNOWN
        self._marks: list[tuple[int, Chunk]] = []  # where in the buffer each chunk starts
        self._previous: Chunk | None = None
        self._in_step = False  # false where a log may start in the middle of a frame
        self._last: Message | None = None
        self._polling = False
        self._transfer: Chunk | None = None  # a CCID message that goes on in the next USB transfer

    def assemble(self, items: Iterable[Chunk | Note]) -> Iterator[Message | Note]:
        for item in items:
            if isinstance(item, Note):
                self._note(item)
            elif self._placer.place(item, self._in_frame()):
                self._take(item)
            if self._out:
                yield from self._out
                self._out.clear()
        self._flush(cut=True)
        yield from self._out

    def _in_frame(self) -> bool:
        if not self._buffer or not self._previous:
            return False
        return self._previous.layer == "acr122-frame" or pn532.START_CODE in self._buffer

    def _note(self, note: Note) -> None:
        self._placer.note(note)
        if note.kind != "fact":
            self._flush(cut=note.kind in ("gap", "lost"))
            self._last = None
        if note.kind == "gap":
            self._in_step, self._previous = False, None
        elif note.key == "recording":
            self._in_step = True
        self._out.append(note)

    def _take(self, chunk: Chunk) -> None:
        previous = self._previous
        if previous and (previous.sender, previous.layer, previous.channel) != (
            chunk.sender,
            chunk.layer,
            chunk.channel,
        ):
            if chunk.silence and previous.sender == "host" and self._in_frame():
                return  # a pause in the middle of a frame
            self._flush(cut=previous.channel != chunk.channel)
            self._in_step = True
        elif previous and (chunk.silence or self._starts_again(previous, chunk)):
            self._flush(cut=False)
        self._previous = chunk
        if chunk.silence:
            self._emit(chunk, "silence", b"")
        elif chunk.layer in _SPANS:
            self._feed(chunk)
        elif chunk.layer == "ccid":
            self._take_ccid(chunk)
        else:
            self._emit(chunk, "data", chunk.data, chunk.unknown, chunk.cut)

    def _starts_again(self, previous: Chunk, chunk: Chunk) -> bool:
        """A new frame after a pause means that the one before it was given up."""
        if not self._buffer or previous.at is None or chunk.at is None:
            return False
        return chunk.at - previous.at >= _FRAME_GAP and self._in_frame() and bool(sniff.framed(chunk.data))

    def _feed(self, chunk: Chunk) -> None:
        label = chunk.label
        for start in range(0, len(chunk.data), _SLICE):
            if len(self._buffer) > _MAX_HELD:
                self._flush(cut=True)
            held = len(self._buffer)
            self._marks.append((held, chunk))
            self._buffer += chunk.data[start : start + _SLICE]
            if chunk.unknown:
                self._unknown |= {held + i for i in range(_SLICE) if start + i in chunk.unknown}
            ends = start + _SLICE >= len(chunk.data) and (label.whole or chunk.cut)
            self._split(final=ends, cut=chunk.cut or label.fixed_size)
        if chunk.cut:
            self._in_step = False

    def _flush(self, *, cut: bool) -> None:
        if self._transfer:
            transfer, self._transfer = self._transfer, None
            self._emit_ccid(transfer, cut=cut)
        if self._buffer:
            self._split(final=True, cut=cut)

    def _split(self, *, final: bool, cut: bool) -> None:
        chunk = self._marks[-1][1]
        assert chunk.layer
        assert chunk.sender
        spans = list(_SPANS[chunk.layer](self._buffer, chunk.sender, final))
        if chunk.label.fixed_size:
            spans = [span for span in spans if span.kind not in ("noise", "wake-up")][:1] or spans
        for span in spans:
            self._emit_span(span, cut)
        if final:
            self._buffer, self._unknown, self._marks = b"", KNOWN, []
        elif spans:
            used = spans[-1].end
            self._unknown = within(self._unknown, used, len(self._buffer))
            self._buffer = self._buffer[used:]
            first = max(index for index, (offset, _) in enumerate(self._marks) if offset <= used)
            self._marks = (
                [(offset - used, each) for offset, each in self._marks[first:]] if self._buffer else []
            )

    def _emit_span(self, span: Span, cut: bool) -> None:
        start, end, kind, fault = span
        first = start + (kind != "noise" and self._buffer[start] == 0)  # a 00 may end the line above
        chunk = next(each for offset, each in reversed(self._marks) if offset <= first)
        data, unknown = self._buffer[start:end], within(self._unknown, start, end)
        if not self._in_step and (kind == "noise" or (fault and any(self._buffer[:start]))):
            self._summary.count_unread(chunk.line)  # the tail of a frame whose start is not in the log
            return
        self._in_step = True
        if fault == "truncated" or (chunk.label.fixed_size and fault == "length" and len(data) < 4):
            cut = cut or bool(unknown) or (len(data) > _LONG and chunk.label.format != "recording")
        elif fault in ("lcs", "length", "etx"):
            cut = bool(unknown) and (fault == "etx" or min(unknown) < 7)
        else:
            cut = False
        if cut or (unknown and fault in ("dcs", "checksum")):
            fault = None
        self._emit(chunk, kind, data, unknown, cut, fault)

    def _take_ccid(self, chunk: Chunk) -> None:
        transferred = chunk.size or len(chunk.data)
        if first := self._transfer:
            self._transfer = None
            if not first.cut:
                first.unknown |= {len(first.data) + index for index in chunk.unknown}
                first.data, first.cut = first.data + chunk.data, chunk.cut
            first.size = (first.size or 0) + transferred
            chunk = first
        else:
            chunk.size = transferred
        expected = sniff.ccid_size(chunk.data)
        if (
            chunk.label.format == "usb"
            and transferred % _USB_PACKET == 0
            and (chunk.size or 0) < expected < 2**17
        ):
            self._transfer = chunk
        else:
            self._emit_ccid(chunk, cut=False)

    def _emit_ccid(self, chunk: Chunk, *, cut: bool) -> None:
        data, cut = chunk.data, cut or chunk.cut
        kind: Kind = "data"
        fault: Fault | None = None
        if chunk.sender == "host":
            self._polling = data[0] == _GET_SLOT_STATUS
            kind = "poll" if self._polling else kind
        elif data[0] == _SLOT_CHANGE or (data[0] == _SLOT_STATUS and self._polling):
            kind = "poll"
        elif len(data) > 7 and data[7] >> 6 == _TIME_EXTENSION:
            kind = "status"
        if data[0] != _SLOT_CHANGE and not cut and len(data) != (size := sniff.ccid_size(data)):
            cut = len(data) < size and (len(data) > _LONG or bool(chunk.unknown))
            if not cut and chunk.unknown.isdisjoint(range(1, 5)):
                fault = "truncated" if len(data) < size else "length"
        self._emit(chunk, kind, data, chunk.unknown, cut, fault)

    def _emit(
        self,
        chunk: Chunk,
        kind: Kind,
        data: bytes,
        unknown: frozenset[int] = KNOWN,
        cut: bool = False,
        fault: Fault | None = None,
    ) -> None:
        sender, layer, name, last = chunk.sender, chunk.layer, chunk.label.format, self._last
        assert sender
        assert layer
        if last and kind == "data" and last.data == data and last.sender == sender:
            repeats = name in _REPEATING and (sender == "device" or name == "opensc")
            if repeats or (layer == "atr" and name != "recording"):
                return
        message = Message(
            chunk.line, sender, layer, kind, data, unknown, cut, fault, chunk.at, name, chunk.channel
        )
        if kind == "data" or sender == "host":
            self._last = message
        if kind != "silence":
            self._summary.formats[name] += 1
        self._out.append(message)
