"""Output that is written as it is worked out, for commands that read logs of any size."""

import sys
from collections.abc import Iterable, Mapping

import msgspec

from nfcspec.terminal import printable


def write_lines(lines: Iterable[str], *, err: bool = False) -> None:
    (sys.stderr if err else sys.stdout).write(printable("\n".join(lines)) + "\n")


class JsonStream:
    """One JSON object whose first member is a list, with an item on each line. It begins with the first."""

    def __init__(self, name: str) -> None:
        self._opening = f'{{"format": 1, "{name}": [\n'
        self._begun = False

    def add(self, item: object) -> None:
        sys.stdout.write((",\n" if self._begun else self._opening) + _encode(item))
        self._begun = True

    def end(self, members: Mapping[str, object]) -> None:
        sys.stdout.write(f"{'' if self._begun else self._opening}\n], {_encode(members)[1:]}\n")


def _encode(item: object) -> str:
    try:
        if (text := msgspec.json.encode(item)).isascii():
            return text.decode()
    except UnicodeEncodeError:  # a file name that is no UTF-8
        pass
    import json

    return json.dumps(msgspec.to_builtins(item))
