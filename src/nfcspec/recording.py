"""The recording: a transcript of what crossed a link, one event a line. See docs/recordings.md."""

import os
import re
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path
from typing import Literal, NamedTuple, get_args

from nfcspec import __version__
from nfcspec.errors import UsageError, suggest
from nfcspec.files import decode_text
from nfcspec.hexbytes import parse_hex, to_hex
from nfcspec.models import Framing
from nfcspec.textlines import read_lines, source_name

SIGNATURE = "nfcspec-recording"
VERSION = 1
NO_BYTES, NO_ANSWER = "(empty)", "(none)"

Kind = Literal["fact", "part", "sent", "received", "atr", "reset", "lost", "end"]

_KEY = r"[A-Za-z][\w.-]*"
_FACT = re.compile(rf"({_KEY}):\s*(.*)")
_EVENT = re.compile(r"(-?\d{1,12}(?:\.\d+)?)?\s*(>|<|atr\b|reset\b|lost\b)\s*(.*)", re.IGNORECASE)
_EVENT_KINDS: dict[str, Kind] = {">": "sent", "<": "received", "atr": "atr", "reset": "reset", "lost": "lost"}


class Entry(NamedTuple):
    """One line of a recording."""

    kind: Kind
    line: int
    at: float | None = None
    data: bytes | None = None
    """None for silence or no card. A masked byte is 00 here."""
    unknown: frozenset[int] = frozenset()
    """The positions in `data` that were written XX."""
    key: str = ""
    text: str = ""
    """A fact's value, a part's label or the reason for a loss."""


class Recorder:
    """Writes each line at once and unbuffered, so that a killed process leaves all that it saw."""

    def __init__(
        self,
        path: Path | str,
        *,
        device: str,
        model: str | None,
        framing: Framing | None,
        name: str = "",
        show: Callable[[bytes], str] = to_hex,
        facts: Mapping[str, str] | None = None,
    ) -> None:
        self.path = Path(path)
        self._show = show
        self._origin: float | None = None
        try:
            _refuse_to_overwrite(self.path, device)
            self._file = self.path.open("wb", buffering=0)
        except OSError as error:
            raise self._unwritable(error) from None
        self._write(f"{SIGNATURE} {VERSION}")
        self.state(tool=f"nfcspec {__version__}", started=time.strftime("%Y-%m-%dT%H:%M:%SZ", time.gmtime()))
        self.state(device=device, model=model, framing=framing, name=name or None)
        self.state(**(facts or {}))

    def state(self, **facts: str | int | None) -> None:
        """Add to the header, at any time: detection finds the model and the framing late."""
        for key, value in facts.items():
            if not re.fullmatch(_KEY, key):
                raise ValueError(f"{key!r} cannot name a fact")
            if value is not None:
                self._write(f"{key}: {_quote(str(value))}".rstrip())

    def part(self, label: str) -> None:
        self._write(f"\n[{_quote(label)}]")

    def sent(self, data: bytes, at: float) -> None:
        self._event(at, ">", self._spell(data, self._show))

    def received(self, data: bytes | None, at: float) -> None:
        """None is silence, as opposed to a reply of no bytes."""
        self._event(at, "<", self._spell(data, self._show))

    def atr(self, data: bytes | None, at: float) -> None:
        self._event(at, "atr", self._spell(data, to_hex))

    def reset(self, at: float) -> None:
        """The host had the card power-cycled."""
        self._event(at, "reset", "")

    def lost(self, reason: str, at: float) -> None:
        self._event(at, "lost", _quote(reason))

    def close(self) -> None:
        if not self._file.closed:
            self._write("end")
            self._file.close()

    @staticmethod
    def _spell(data: bytes | None, show: Callable[[bytes], str]) -> str:
        return show(data) if data else NO_ANSWER if data is None else NO_BYTES

    def _event(self, at: float, word: str, rest: str) -> None:
        if self._origin is None:
            self._origin = at
        self._write(f"{at - self._origin:.6f} {word} {rest}".rstrip())

    def _write(self, line: str) -> None:
        if self._file.closed:  # a failed write was reported once; the clean-up after it must go on
            return
        rest = f"{line}\n".encode()
        try:
            while rest:
                rest = rest[self._file.write(rest) :]
        except OSError as error:
            self._file.close()
            raise self._unwritable(error) from None

    def _unwritable(self, error: OSError) -> UsageError:
        return UsageError(f"{self.path}: cannot be written: {error.strerror}")


def _refuse_to_overwrite(path: Path, device: str) -> None:
    if not path.is_file():
        return
    if device.startswith("replay:") and os.path.realpath(device[7:]) == os.path.realpath(path):
        raise UsageError(f"{path}: is being replayed; record to another file")
    with path.open("rb") as file:
        start = file.read(256)
    if start and not decode_text(start).lstrip().startswith(SIGNATURE):
        raise UsageError(f"{path}: exists and is not a recording; remove it or record to another file")


def _quote(text: str) -> str:
    if text.isprintable() and text == text.strip() and not text.startswith('"'):
        return text
    import json

    return json.dumps(text)


def _unquote(text: str) -> str:
    if not text.startswith('"'):
        return text
    import json

    try:
        return str(json.loads(text))
    except ValueError:
        raise UsageError("the quoted text is not a JSON string") from None


def read_recording(path: Path | str) -> Iterator[Entry]:
    """A recording's entries, streamed. A last line that was cut short by a full disk is left out."""
    name = source_name(path)
    signed = False
    for number, text in _whole_lines(read_lines(path)):
        try:
            if signed:
                yield parse_line(text, number)
            else:
                check_signature(text)
                signed = True
        except UsageError as error:
            raise UsageError(f"{name}:{number}: {error}") from None
    if not signed:
        raise UsageError(f"{name}: not a recording: no line says '{SIGNATURE} {VERSION}'")


def _whole_lines(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    previous = ""
    number = 0
    for number, text in enumerate(lines):
        if previous and not previous.startswith("#"):
            yield number, previous
        previous = text.strip()
    if previous == "end":
        yield number + 1, previous


def check_signature(text: str) -> None:
    words = text.split()
    if len(words) != 2 or words[0] != SIGNATURE:
        raise UsageError(f"not a recording: it does not start with '{SIGNATURE} {VERSION}'")
    if words[1] != str(VERSION):
        raise UsageError(f"a recording of version {words[1][:20]!a}; this nfcspec reads version {VERSION}")


def parse_line(text: str, number: int) -> Entry:
    """One stripped line that is neither blank, a comment nor the signature."""
    if found := _FACT.fullmatch(text):
        return Entry("fact", number, key=found[1], text=_checked_fact(found[1], _unquote(found[2])))
    if found := _EVENT.fullmatch(text):
        kind, rest = _EVENT_KINDS[found[2].lower()], found[3]
        at = float(found[1]) if found[1] else None
        if kind in ("reset", "lost"):
            return Entry(kind, number, at, text=_unquote(rest))
        if rest == NO_ANSWER and kind != "sent":
            return Entry(kind, number, at)
        return Entry(kind, number, at, *parse_masked("" if rest == NO_BYTES else rest))
    if text.startswith("[") and text.endswith("]"):
        return Entry("part", number, text=_unquote(text[1:-1]))
    if text == "end":
        return Entry("end", number)
    raise UsageError(f"expected 'KEY: VALUE', '[PART]' or 'SECONDS > HEX', not {text[:40]!a}")


def _checked_fact(key: str, value: str) -> str:
    if key == "framing" and value not in get_args(Framing):
        raise UsageError(f"unknown framing {value[:40]!a}; {suggest(value[:40], get_args(Framing))}")
    if key == "baud" and not re.fullmatch("[0-9]{1,9}", value):
        raise UsageError(f"the baud rate {value[:40]!a} is not a whole number")
    return value


def parse_masked(text: str) -> tuple[bytes, frozenset[int]]:
    if "XX" not in text and "xx" not in text:
        return parse_hex(text), frozenset()
    first, *others = re.split("XX|xx", text)
    data, unknown = bytearray(parse_hex(first)), []
    for known in others:
        unknown.append(len(data))
        data += b"\0" + parse_hex(known)
    return bytes(data), frozenset(unknown)


def show_masked(data: bytes, unknown: frozenset[int]) -> str:
    """Hex with XX for each unknown byte."""
    return " ".join("XX" if index in unknown else f"{byte:02X}" for index, byte in enumerate(data))
