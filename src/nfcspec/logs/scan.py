"""Lines to chunks: finds the labels, and joins wrapped lines to them."""

import re
from collections.abc import Iterable, Iterator

from nfcspec import recording
from nfcspec.errors import UsageError
from nfcspec.logs import formats, sniff
from nfcspec.logs.chunk import Chunk
from nfcspec.logs.clock import LogClock
from nfcspec.logs.formats import Label
from nfcspec.logs.hextext import BYTE, HEX, LIST, LOOSE, PAIRS, dump_row
from nfcspec.logs.messages import Note, Summary
from nfcspec.logs.paste import Unquoter, clean

_MONITOR_PREFIX = re.compile(r"(\d\d:\d\d:\d\d\.\d{3}) ->")
_RECORDED_EVENT = re.compile(r"(-?\d{1,12}\.\d+)?\s*(>|<|atr\b)\s*")
_RECORDED_TIME = re.compile(r"\d+\.\d{6} (?:[<>]|atr|reset|lost)(?: |$)")
_ELISION_LINE = re.compile(r"[\[(<]?\s*(?:\.\.\.|\. \. \.|snip|cut|truncated)[\s.]*+[\])>]?", re.IGNORECASE)
_BROKEN_OFF = re.compile(
    rf"[\s,']*(?:[\[(]?\.\.|[<\[{{][A-Za-z][\w ]*[>\]}}](?:\s|$)|\w{{1,4}}\s+{BYTE}\s+{BYTE}(?!\S))"
)
_AFTER_BYTES = re.compile(r"\s*(?:$|[\]'>:#;(]|//|\[?\.\.)")
_HOLDS_BYTES = re.compile(
    rf"(?:(?:\b|0x){HEX}{{2}}[\s,:.']+){{4}}(?:0x)?{HEX}{{2}}\b|\b(?=\d*[A-Fa-f]){HEX}{{14}}"
)
_KNOWN_CHATTER = re.compile(r"libnfc\.|<Buffer|\bUID\b|\s[SCE]\s+[BICZ][io]:")
_DATE_OR_TIME = re.compile(r"\d+(?:[:-]\d\d){1,2}(?![\w:-])")
_FIRMWARE = re.compile(r"\bACR122[UTSL]\d{3}\b")
_OTHER_CHIP = re.compile(r"(?:libnfc\.driver|nfc\.clf)\.(pn53x_usb|pn531|pn533|rcs956|rcs380)\b")
_WRAP_WIDTH = 68
_DUMP_ROW = 16


class Scanner:
    def __init__(self, name: str, summary: Summary) -> None:
        self._name = name
        self._summary = summary
        self._clock = LogClock()
        self._out: list[Chunk | Note] = []
        self._chunk: Chunk | None = None
        self._open = False  # whether the next line may carry `_chunk` on
        self._width = 0
        self._line = 0
        self._in_recording = False
        self._facts: dict[str, str] = {}

    def scan(self, lines: Iterable[str]) -> Iterator[Chunk | Note]:
        unquote = Unquoter()
        for self._line, line in enumerate(lines, 1):
            self._summary.lines = self._line - (not line)
            text = unquote(clean(line))
            if " ->" in text and len(pieces := _MONITOR_PREFIX.split(text)) > 1:
                for stamp, piece in zip(pieces[1::2], pieces[2::2], strict=True):
                    self._read(piece.strip(), self._clock.read(stamp))
            elif not self._read_recorded(text):
                self._read(text, None)
            self._width = len(line)
            if self._out:
                yield from self._out
                self._out.clear()
        self._close()
        yield from self._out

    def _read(self, text: str, at: float | None) -> None:
        if not text:
            self._open = self._open and self._chunk is not None and self._chunk.label.style is not LOOSE
            return
        if self._open and self._chunk and self._chunk.label.style is LIST and not self._chunk.text.strip():
            # The spelling that tells Adafruit's libraries apart was wrapped onto this line.
            text = f"{'Write' if self._chunk.sender == 'host' else 'Read'} frame: {text}"
        elif self._open and self._carry_on(text):
            return
        self._open = False
        position = 0
        while found := formats.find_label(text, position):
            label, match = found
            prefix = text[position : match.start()]
            stamp = self._clock.read(prefix) if prefix else None
            if label is formats.ARROW and stamp is None and prefix:
                self._read_bare(prefix.strip())
            position = self._start(label, match, text, at if stamp is None else stamp)
        if position == 0 and not self._read_bare(text):
            self._read_words(text)

    def _start(self, label: Label, match: re.Match[str], text: str, at: float | None) -> int:
        """Opens the chunk that `label` announces, and returns where its bytes end."""
        body = label.style.body.match(text, match.end())
        assert body
        end = body.end()
        if not self._is_traffic(label, match, body[0], text, end):
            return end
        previous = self._chunk
        chunk = Chunk(self._line, label)
        chunk.at = at
        chunk.take_details(match)
        if match["caption"]:
            # The ACS tool prints the status word, then the data under a caption.
            if previous and previous.arrow == chunk.arrow and previous.decode() and len(previous.data) == 2:
                chunk.line, chunk.status, self._chunk = previous.line, f" {previous.text}", None
            chunk.sender = "device"
        self._close()
        if label is formats.RESET:
            self._out.append(Note(self._line, "reset"))
            return end
        if label is formats.SKIPPED or label.format == "libnfc":
            self._find_facts(text[max(0, match.start() - 40) : end])
        self._chunk = chunk
        if label is formats.WIRESHARK:
            self._open = self._add_row(chunk, text)
            return len(text)
        self._add(chunk, body[0], text, end)
        return end

    def _is_traffic(self, label: Label, match: re.Match[str], body: str, text: str, end: int) -> bool:
        """Arrows and short labels turn up in prose and in other programs' lines as well."""
        if label.style is not LOOSE or label.layer in ("atr", "pn532-frame"):
            return True
        size = len(LOOSE.digits(body)) // 2
        if label.format == "seeed":
            after = text[end : end + 80].lstrip()
            return not after[:1].isalpha() or (size > 0 and formats.find_label(after, 0) is not None)
        if size >= 4 or label is not formats.ARROW or body.lstrip().upper().startswith(("D4", "D5")):
            return True
        if match.start() == 0:
            return size > 1 or bool(_AFTER_BYTES.match(text, end))
        return self._chunk is not None and self._chunk.label is label and (size > 0 or "[" in match[0])

    def _add(self, chunk: Chunk, body: str, text: str, end: int) -> None:
        chunk.add(body)
        self._open = end == len(text)
        if not self._open and _BROKEN_OFF.match(text, end):
            chunk.cut = self._open = True

    def _carry_on(self, text: str) -> bool:
        chunk = self._chunk
        assert chunk
        label, style = chunk.label, chunk.label.style
        if label in (formats.WIRESHARK, formats.OPENSC_REPLY, formats.OPENSC_DEBUG):
            return self._add_row(chunk, text)
        if style not in (LIST, LOOSE) and label is not formats.SKIPPED and text.startswith("0x"):
            return False
        head = style.head.match(text) if style.head else None
        if head and style is PAIRS and chunk.text[-2:-1].strip():
            head = None  # the last byte is whole
        body = style.body.match(text, head.end() if head else 0)
        assert body
        end = body.end()
        if not (end or text in ("]", "']")) or not _AFTER_BYTES.match(text, end):
            return False
        if end < len(text) and formats.find_label(text, end):
            return False
        if label is not formats.SKIPPED and not text.startswith(" : ", end) and self._is_finished(chunk):
            return False
        self._add(
            chunk, (" " if style is LOOSE or (style is PAIRS and not head) else "") + text[:end], text, end
        )
        return True

    def _is_finished(self, chunk: Chunk) -> bool:
        """Programs print bytes of their own below a log line: those must not be taken for its rest."""
        label = chunk.label
        if label.fixed_size or not label.whole or chunk.cut or len(chunk.text) > 2000 or not chunk.decode():
            return label is formats.TIMEOUT
        if label.layer == "atr":
            return sniff.is_atr(chunk.data)
        if label.format == "arrows" and self._width >= _WRAP_WIDTH and len(chunk.data) != _DUMP_ROW:
            return False
        if label.format == "arrows" and sniff.ends_in_status(chunk.data) and chunk.data[0] != 0xFF:
            return len(chunk.data) % _DUMP_ROW != 0  # scriptor breaks there
        return (label.layer != "apdu" and sniff.is_finished(chunk.data)) or label is formats.BARE

    def _add_row(self, chunk: Chunk, text: str) -> bool:
        count = len(chunk.text) // 3
        if chunk.label is formats.WIRESHARK:
            offset, _, text = text.replace("\t", " ").partition(" ")
            if offset.lower() != f"{count:04x}":
                return False
        row = dump_row(text.lstrip())
        if row is None or count % _DUMP_ROW or count == chunk.size:
            return False
        chunk.add(f" {row}")
        return True

    def _read_bare(self, text: str) -> bool:
        body = LOOSE.body.match(text)
        if not body or len(body[0]) < 2 or not _AFTER_BYTES.match(text, body.end()) or text.isdecimal():
            return False
        if text.startswith(":", body.end()) or _DATE_OR_TIME.match(text):
            return False
        self._close()
        self._chunk = Chunk(self._line, formats.BARE)
        self._add(self._chunk, body[0], text, body.end())
        self._chunk.decode()
        self._open = sniff.framed(self._chunk.data) is not None and not sniff.is_finished(self._chunk.data)
        if self._open:
            self._chunk.label = formats.BARE_FRAME
        return True

    def _read_words(self, text: str) -> None:
        self._clock.read(text[:120])
        if _ELISION_LINE.fullmatch(text):
            self._note(Note(self._line, "gap"))
        elif _HOLDS_BYTES.search(text) and not _KNOWN_CHATTER.search(text):
            self._summary.count_unread(self._line)
        self._find_facts(text)

    def _find_facts(self, text: str) -> None:
        if "ACR122" in text and (firmware := _FIRMWARE.search(text)):
            self._state("firmware", firmware[0])
        if chip := _OTHER_CHIP.search(text):
            self._state("chip", chip[1])

    def _state(self, key: str, value: str) -> None:
        if self._facts.get(key) != value:
            self._facts[key] = value
            self._note(Note(self._line, "fact", key, value))

    def _read_recorded(self, text: str) -> bool:
        if text.startswith(recording.SIGNATURE):
            try:
                recording.check_signature(text)
            except UsageError as error:
                raise UsageError(f"{self._name}:{self._line}: {error}") from None
            self._in_recording = True
            self._note(Note(self._line, "fact", "recording", str(recording.VERSION)))
            return True
        self._in_recording = self._in_recording or bool(_RECORDED_TIME.match(text))
        if not self._in_recording:
            return False
        if event := _RECORDED_EVENT.match(text):
            self._start_recorded(event, text)
            return True
        if text.startswith("#"):
            return True
        try:
            entry = recording.parse_line(text, self._line)
        except UsageError:
            return False
        if entry.kind == "end":
            self._in_recording = False
        elif entry.kind in ("fact", "part", "reset", "lost"):
            if entry.kind == "fact" and formats.find_label(text, 0):
                return False  # another tool's line, such as `TX: 00 00 ff`
            self._note(Note(self._line, entry.kind, entry.key, entry.text))
        return True

    def _start_recorded(self, event: re.Match[str], text: str) -> None:
        self._close()
        rest = text[event.end() :]
        if event[2] == ">" and rest == recording.NO_BYTES:
            return  # the host only listened
        self._chunk = chunk = Chunk(self._line, formats.RECORDED)
        chunk.at = float(event[1]) if event[1] else None
        chunk.sender = "host" if event[2] == ">" else "device"
        chunk.layer = "atr" if event[2] == "atr" else None
        chunk.silence = rest == recording.NO_ANSWER
        if not chunk.silence and rest != recording.NO_BYTES:
            body = PAIRS.body.match(rest)
            assert body
            self._add(chunk, body[0], rest, body.end())
            if body.end() < len(rest) and not _AFTER_BYTES.match(rest, body.end()):
                chunk.cut = True
                self._summary.count_unread(self._line)

    def _note(self, note: Note) -> None:
        self._close()
        self._out.append(note)

    def _close(self) -> None:
        chunk, self._chunk, self._open = self._chunk, None, False
        if chunk is None or chunk.label is formats.SKIPPED:
            return
        if chunk.label is formats.OPENSC_REPLY and chunk.size and not chunk.text:
            chunk.cut = True
        if chunk.decode():
            chunk.cut = chunk.cut or len(chunk.data) < (chunk.size or 0)
            self._out.append(chunk)
            return
        self._summary.count_unread(chunk.line)
        if chunk.label.format != "hex":
            self._out.append(Note(chunk.line, "gap"))
