"""Logs of other tools, and our own recordings, turned into messages and exchanges.

lines -> scan (labels, wrapped lines) -> place (sender, layer) -> assemble (frames) -> exchanges (pairs)
"""

from collections.abc import Iterable, Iterator
from pathlib import Path

from nfcspec.logs.assemble import Assembler
from nfcspec.logs.exchanges import pair
from nfcspec.logs.messages import Exchange, Message, Note, Summary
from nfcspec.logs.place import without_echoes
from nfcspec.logs.scan import Scanner
from nfcspec.textlines import read_lines, source_name


class Log:
    """A log that is read once, as a stream: by `messages` or by `exchanges`."""

    def __init__(self, lines: Iterable[str], name: str = "log") -> None:
        self.name = name
        self.summary = Summary()
        self._lines = lines

    def messages(self) -> Iterator[Message | Note]:
        chunks = Scanner(self.name, self.summary).scan(self._lines)
        return Assembler(self.summary).assemble(without_echoes(chunks))

    def exchanges(self) -> Iterator[Exchange | Note]:
        return pair(self.messages())


def open_log(path: Path | str) -> Log:
    """`-` is standard input. A file that cannot be read raises UsageError once reading starts."""
    return Log(read_lines(path), source_name(path))
