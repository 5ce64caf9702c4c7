"""Byte patterns: hex with named fields, used to build requests and to judge replies.

| Form                  | Meaning                                                      |
|-----------------------|--------------------------------------------------------------|
| `90 00`, `00*12`      | These bytes                                                  |
| `??`, `00/01`, `00-03`| Any byte, or one of these                                    |
| `<uid>`               | What the name was bound to earlier, or else one byte         |
| `<uid:4>`             | 4 bytes; also `4..7`, `*`, or a field's value: `Lc`, `LEN-1` |
| `<state in 00-03>`    | One of these bytes                                           |
| `<uid[-4:]>`          | Part of a bound value                                        |
| `<uid=F6 8E 2A 99>`   | A sample: exact on a reference, free on any other device     |
"""

import functools
import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from nfcspec.errors import UsageError
from nfcspec.hexbytes import parse_hex, to_hex

MAX_BYTES = 4096
MAX_VARIABLE_FIELDS = 6

_PARTS = re.compile(r"<[^<>]*>|[^\s,<>]+|[<>]")
_FIELD = re.compile(
    r"<\s*(?P<name>[A-Za-z]\w*)(?:\[(?P<start>-?\d{1,4})?:(?P<stop>-?\d{1,4})?\])?"
    r"(?:\s*:\s*(?P<size>[^\s=]+))?(?:\s+in\s+(?P<allowed>[^=]+?))?\s*(?:=(?P<sample>[^=]*))?>",
    re.ASCII,
)
_SIZE = re.compile(
    r"(?P<low>\d{1,4})(?:\.\.(?P<high>\d{1,4}))?|(?P<any>\*)|(?P<of>[A-Za-z]\w*)(?P<less>-\d)?"
)


class Field(NamedTuple):
    name: str
    low: int = 1
    high: int = 1
    size_from: str = ""
    size_offset: int = 0
    allowed: frozenset[int] | None = None
    sample: bytes | None = None
    part: tuple[int | None, int | None] | None = None
    text: str = "??"


class Span(NamedTuple):
    name: str
    offset: int
    length: int


class Miss(NamedTuple):
    """Where bytes first depart from a pattern."""

    name: str
    offset: int
    length: int
    expected: str


class Match(NamedTuple):
    values: dict[str, bytes]
    spans: list[Span]
    miss: Miss | None


@functools.lru_cache(maxsize=1024)
def byte_set(text: str) -> frozenset[int]:
    """The bytes of `00-03`, `60/61` or `00-02/FF`."""
    values: set[int] = set()
    for part in text.split("/"):
        ends = [parse_hex(end) for end in part.split("-")]
        if len(ends) > 2 or any(len(end) != 1 for end in ends) or ends[0] > ends[-1]:
            raise UsageError(f"bad range {text!r}: write single bytes, as in 00-03 or 60/61")
        values.update(range(ends[0][0], ends[-1][0] + 1))
    return frozenset(values)


class Pattern:
    def __init__(self, text: str) -> None:
        self.text = " ".join(text.split())
        self.tokens: list[bytes | Field] = []
        for part in _PARTS.findall(text) if self.text != "empty" else ():
            token = _parse_part(part)
            if isinstance(token, bytes) and self.tokens and isinstance(self.tokens[-1], bytes):
                self.tokens[-1] += token
            else:
                self.tokens.append(token)
        self.fields = [token for token in self.tokens if isinstance(token, Field)]
        self._check()

    def _check(self) -> None:
        names: set[str] = set()
        for field in self.fields:
            if field.size_from and field.size_from not in names:
                raise UsageError(
                    f"{field.text} takes its size from <{field.size_from}>, which must come first"
                )
            names.add(field.name)
        if (
            sum(field.low != field.high and not field.size_from for field in self.fields)
            > MAX_VARIABLE_FIELDS
        ):
            raise UsageError(f"a pattern can have at most {MAX_VARIABLE_FIELDS} fields of varying size")
        if sum(len(token) if isinstance(token, bytes) else token.low for token in self.tokens) > MAX_BYTES:
            raise UsageError(f"a pattern can have at most {MAX_BYTES} bytes")

    @property
    def prefix(self) -> bytes:
        return self.tokens[0] if self.tokens and isinstance(self.tokens[0], bytes) else b""

    @functools.cached_property
    def strictness(self) -> int:
        """How many bytes it pins down. Of two patterns that fit, the stricter says more."""
        return sum(
            len(token) if isinstance(token, bytes) else token.allowed is not None for token in self.tokens
        )

    def sample_size(self, sizes: Mapping[str, int]) -> int | None:
        """Its length with every sample in place, given the sizes of names bound earlier."""
        total = 0
        for token in self.tokens:
            if isinstance(token, bytes):
                total += len(token)
            elif token.sample is not None:
                total += len(token.sample)
            elif token.name in sizes:
                total += len(bytes(sizes[token.name])[slice(*token.part or (None,))])
            elif token.low == token.high:
                total += token.low
            else:
                return None
        return total

    def build(self, values: Mapping[str, bytes]) -> tuple[bytes, list[Span]]:
        """The bytes to send, and where `values` went. Length fields fill themselves in."""
        known = {f.name: value for f in self.fields if (value := values.get(f.name, f.sample)) is not None}
        for field in self.fields:
            if field.low == 0:
                known.setdefault(field.name, b"")
            if field.size_from and field.name in known and field.size_from not in values:
                size = len(known[field.name]) - field.size_offset
                width = next(other.high for other in self.fields if other.name == field.size_from)
                if size >> 8 * width:
                    raise UsageError(f"<{field.name}> is too long for <{field.size_from}> to count")
                known[field.size_from] = size.to_bytes(width, "little")
        data, spans = b"", []
        for token in self.tokens:
            if isinstance(token, bytes):
                data += token
                continue
            if token.name not in known:
                raise UsageError(f"{token.text} has no value to send, in {self.text}")
            value = known[token.name]
            if token.part and token.name in values:
                value = value[slice(*token.part)]
            if token.name in values:
                spans.append(Span(token.name, len(data), len(value)))
            data += value
        return data, spans

    def fits(self, data: bytes) -> bool:
        return data.startswith(self.prefix) and self.match(data).miss is None

    def match(self, data: bytes, bound: Mapping[str, bytes] = {}, *, exact: bool = False) -> Match:
        """Compare. Names in `bound` must have their values again; `exact` holds samples to theirs."""
        return self._match_from(0, 0, data, bound, exact, {}, [])[1]

    def _match_from(
        self,
        first: int,
        at: int,
        data: bytes,
        bound: Mapping[str, bytes],
        exact: bool,
        values: dict[str, bytes],
        spans: list[Span],
    ) -> tuple[int, Match]:
        """The match of the tokens from `first` on, and how many tokens it got through."""
        for index in range(first, len(self.tokens)):
            token = self.tokens[index]
            if isinstance(token, bytes):
                if not data.startswith(token, at):
                    same = _common_length(token, data[at:])
                    return index, Match(values, spans, Miss("", at + same, 1, to_hex(token[same : same + 1])))
                at += len(token)
                continue
            wanted = _required_value(token, values, bound, exact)
            low, high = (len(wanted),) * 2 if wanted is not None else _size_range(token, values)
            if low < high and at + low <= len(data):
                best: tuple[int, Match] | None = None
                for size in range(
                    min(high, max(low, len(data) - at - self._least_after(index))), low - 1, -1
                ):
                    tried = self._match_from(
                        index + 1, at + size, data, bound, exact,
                        {**values, token.name: data[at : at + size]}, [*spans, Span(token.name, at, size)],
                    )  # fmt: skip
                    if tried[1].miss is None:
                        return tried
                    best = tried if best is None or tried[0] > best[0] else best
                assert best is not None
                return best
            value = data[at : at + low]
            if wanted is not None and value != wanted:
                return index, Match(values, spans, Miss(token.name, at, low, to_hex(wanted)))
            if len(value) != low or (token.allowed is not None and not token.allowed.issuperset(value)):
                return index, Match(values, spans, Miss(token.name, at, max(low, 0), _describe(token, low)))
            if token.name and not token.part:
                values[token.name] = value
            spans.append(Span(token.name, at, low))
            at += low
        miss = Miss("", at, len(data) - at, "nothing more") if at < len(data) else None
        return len(self.tokens), Match(values, spans, miss)

    def _least_after(self, index: int) -> int:
        return sum(
            len(token) if isinstance(token, bytes) else token.low for token in self.tokens[index + 1 :]
        )

    def shown(self, bound: Mapping[str, bytes], *, exact: bool) -> list[str]:
        """One word for each byte whose value is required, and each other field's own text."""
        words: list[str] = []
        for token in self.tokens:
            value = token if isinstance(token, bytes) else _required_value(token, {}, bound, exact)
            if value is not None:
                words += to_hex(value).split()
            elif isinstance(token, Field):
                words.append(token.text)
        return words


@functools.lru_cache(maxsize=8192)
def pattern(text: str) -> Pattern:
    return Pattern(text)


def _required_value(
    field: Field, values: Mapping[str, bytes], bound: Mapping[str, bytes], exact: bool
) -> bytes | None:
    if exact and field.sample is not None:
        return field.sample
    value = values.get(field.name, bound.get(field.name))
    return value[slice(*field.part)] if value is not None and field.part else value


def _size_range(field: Field, values: Mapping[str, bytes]) -> tuple[int, int]:
    if not field.size_from:
        return field.low, field.high
    size = int.from_bytes(values[field.size_from], "little") + field.size_offset
    return size, size


def _common_length(left: Iterable[int], right: Iterable[int]) -> int:
    same = 0
    for one, other in zip(left, right, strict=False):
        if one != other:
            break
        same += 1
    return same


def _describe(field: Field, size: int) -> str:
    if field.allowed is not None:
        return field.text.removeprefix(f"<{field.name} in ").removesuffix(">")
    return f"{size} byte{'s' * (size != 1)}"


def _parse_part(part: str) -> bytes | Field:
    if part[0] in "<>":
        return _parse_field(part)
    if part == "??":
        return Field("")
    if "/" in part or "-" in part:
        return Field("", allowed=byte_set(part), text=part)
    if repeat := re.fullmatch(r"(.+)\*([0-9]{1,4})", part):
        return parse_hex(repeat[1]) * int(repeat[2])
    return parse_hex(part)


def _parse_field(part: str) -> Field:
    found = _FIELD.fullmatch(part)
    size = _SIZE.fullmatch(found["size"] or "1") if found else None
    if not found or not size:
        raise UsageError(f"bad field {part!r}: write <name>, <name:4>, <name in 00-03> or <name=F6 8E>")
    sample = None if found["sample"] is None else Pattern(found["sample"]).build({})[0]
    if size["low"]:
        low, high = int(size["low"]), int(size["high"] or size["low"])
    else:
        low, high = 0, MAX_BYTES
    if sample is not None and not found["size"]:
        low = high = len(sample)
    if low > high or (sample is not None and not low <= len(sample) <= high):
        raise UsageError(f"the sizes in {part} do not add up")
    allowed = byte_set(found["allowed"]) if found["allowed"] else None
    if allowed is not None and (high != 1 or not allowed.issuperset(sample or b"")):
        raise UsageError(f"{part} must be one byte, with a sample that it allows")
    ends = tuple(None if end is None else int(end) for end in (found["start"], found["stop"]))
    text = f"<{found['name']}"
    text += f" in {found['allowed']}>" if allowed else f":{found['size'] or low}>" if high != 1 else ">"
    return Field(
        found["name"], low, high, size["of"] or "", int(size["less"] or 0), allowed, sample,
        (ends[0], ends[1]) if "[" in part else None, text,
    )  # fmt: skip
