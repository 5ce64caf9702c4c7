"""Reading a text file of any size line by line, however it was saved."""

import codecs
import io
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from nfcspec.errors import UsageError
from nfcspec.files import guess_encoding

MAX_LINE = 4 * 2**20
"""Characters. Room for a long log that a web page has run together on one line."""

_CHUNK = 2**16
_ENCODING_SAMPLE = 64


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return bytes(error.object[error.start : error.end]).decode("cp1252", "replace"), error.end


codecs.register_error("nfcspec-windows-1252", _as_windows_1252)


def source_name(path: Path | str) -> str:
    return "standard input" if str(path) == "-" else str(path)


def read_lines(path: Path | str) -> Iterator[str]:
    """The lines of a file, or of standard input for `-`, without their line ends.

    As with `str.split`, the last item is empty if the text ends in a line end.
    """
    return split_lines(_read_chunks(path), source_name(path))


def split_lines(chunks: Iterable[bytes], name: str) -> Iterator[str]:
    """The same for bytes that arrive in pieces of any size."""
    unfinished = ""
    count = 0
    for text in _decode(iter(chunks)):
        text = text.replace("\u00a0", " ").replace("\u202f", " ").replace("\ufeff", "").replace("\x1a", "")
        lines = text.split("\n")
        lines[0] = unfinished + lines[0]
        if len(lines[0]) > MAX_LINE:
            raise UsageError(f"{name}:{count + 1}: the line is over the limit of {MAX_LINE:,} characters")
        unfinished = lines.pop()
        count += len(lines)
        yield from lines
    yield unfinished


def _read_chunks(path: Path | str) -> Iterator[bytes]:
    piped = str(path) == "-"
    try:
        # Unbuffered, so that a line from a pipe is seen as soon as it is written.
        with open(sys.stdin.fileno() if piped else path, "rb", buffering=0, closefd=not piped) as file:
            while chunk := file.read(_CHUNK):
                yield chunk
    except OSError as error:
        raise UsageError(f"{source_name(path)}: cannot be read: {error.strerror or error}") from None


def _decode(chunks: Iterator[bytes]) -> Iterator[str]:
    start = b""
    while len(start) < _ENCODING_SAMPLE and (chunk := next(chunks, None)) is not None:
        start += chunk
    encoding = guess_encoding(start)
    errors = "nfcspec-windows-1252" if encoding.startswith("utf-8") else "replace"
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)(errors), translate=True)
    yield decoder.decode(start)
    for chunk in chunks:
        yield decoder.decode(chunk)
    yield decoder.decode(b"", final=True)
