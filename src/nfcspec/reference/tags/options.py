"""Reads a tag's options, and names the one that is wrong."""

import re
from collections.abc import Collection, Iterator, Mapping

from nfcspec.errors import UsageError, suggest
from nfcspec.hexbytes import parse_hex


class OptionError(UsageError):
    """Carries the option's name, so that a file can add the line it is on."""

    def __init__(self, option: str, message: str) -> None:
        super().__init__(message)
        self.option = option


class Options:
    def __init__(self, kind: str, values: Mapping[str, str]) -> None:
        self.kind = kind
        self._values = {name.lower(): value for name, value in values.items()}
        self._known: set[str] = set()
        self._unused = set(self._values)

    def __contains__(self, name: str) -> bool:
        return name in self._values

    def error(self, name: str, cause: str) -> OptionError:
        return OptionError(name, f"{self.kind}: {name}: {cause}")

    def text(self, name: str) -> str | None:
        self._known.add(name)
        self._unused.discard(name)
        return self._values.get(name)

    def hex(self, name: str, default: bytes = b"", sizes: Collection[int] = ()) -> bytes:
        """Without `sizes`, the value must be as long as a default that is not empty."""
        text = self.text(name)
        if text is None:
            return default
        try:
            value = parse_hex(text)
        except UsageError as error:
            raise self.error(name, str(error)) from None
        sizes = sizes or ([len(default)] if default else [])
        if sizes and len(value) not in sizes:
            wanted = " or ".join(map(str, sizes))
            if isinstance(sizes, range) and sizes.step == 1:
                wanted = f"{sizes[0]} to {sizes[-1]}"
            unit = "byte" if wanted == "1" else "bytes"
            raise self.error(name, f"must be {wanted} {unit} long, not {len(value)}")
        return value

    def number(self, name: str, default: int, highest: int) -> int:
        text = self.text(name)
        if text is None:
            return default
        if not re.fullmatch(r"[0-9]{1,9}", text.strip()) or int(text) > highest:
            raise self.error(name, f"must be a decimal number from 0 to {highest}, not {text!r}")
        return int(text)

    def matching(self, pattern: str, shown_as: str) -> Iterator[re.Match[str]]:
        """The names of a family of options, such as block0 and block4, in the order given."""
        self._known.add(shown_as)
        return filter(None, (re.fullmatch(pattern, name, re.ASCII) for name in self._values))

    def fill(self, memory: bytearray, unit: str, size: int) -> None:
        """Apply `blockN` or `pageN`. Longer data runs on into the next ones."""
        for found in self.matching(unit + r"(\d{1,9})", unit + "N"):
            start, data = int(found[1]) * size, self.hex(found[0])
            if not data:
                raise self.error(found[0], "has no value")
            if start + len(data) > len(memory):
                raise self.error(found[0], f"runs past the last {unit}, {len(memory) // size - 1}")
            memory[start : start + len(data)] = data

    def refuse_unused(self) -> None:
        for name in self._values:
            if name in self._unused:
                raise OptionError(name, f"{self.kind} has no option {name!r}; {suggest(name, self._known)}")
