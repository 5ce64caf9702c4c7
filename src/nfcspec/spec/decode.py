"""Explains requests and replies, field by field, from the commands' declarations."""

import functools
from typing import Literal, NamedTuple

from nfcspec.hexbytes import to_hex
from nfcspec.spec.document import Document, layer_of
from nfcspec.spec.pattern import Field, Pattern, Span, byte_set, pattern
from nfcspec.spec.schema import Command, FieldSpec
from nfcspec.spec.suite import CHIP, DeviceSpec

Layer = Literal["apdu", "chip", "frame"]
STATUS_WORD = "status word"

_APDU_HEAD = ("CLA", "INS", "P1", "P2", "Lc or Le")
_HEADS = {
    ("apdu", True): _APDU_HEAD,
    ("chip", True): ("TFI", "command code"),
    ("chip", False): ("TFI", "response code"),
    ("frame", True): ("bMessageType",),
    ("frame", False): ("bMessageType",),
}


class Part(NamedTuple):
    """One field of a message."""

    name: str
    offset: int
    length: int
    meaning: str = ""
    spec: FieldSpec | None = None


class Known(NamedTuple):
    """A request, recognised."""

    document: Document
    key: str
    command: Command
    values: dict[str, bytes]
    well_formed: bool


class Decoder:
    def __init__(self, spec: DeviceSpec) -> None:
        self.spec = spec
        self._commands = sorted(
            ((layer_of(entry[2]), pattern(entry[2].request), entry) for entry in spec.commands),
            # The chip's own manual says more of a chip command than a reader's datasheet does.
            key=lambda row: (-row[1].strictness, row[2][0].id != CHIP),
        )
        self.recognise = functools.lru_cache(maxsize=2048)(self._recognise)
        # Callers share the lists that these give, so none may change one.
        self.request_parts = functools.lru_cache(maxsize=256)(self._request_parts)
        self.reply_parts = functools.lru_cache(maxsize=256)(self._reply_parts)

    def _recognise(self, request: bytes, layer: Layer) -> tuple[Known, ...]:
        """Every command that the request is, most specific first; else the one it starts like."""
        found, near = [], []
        for own_layer, layout, entry in self._commands:
            if own_layer == layer and request.startswith(layout.prefix[:3]):
                match = layout.match(request)
                if match.miss is None:
                    found.append(Known(*entry, match.values, True))
                # A class byte alone names no command: the ACR122L has two whose INS is a field.
                elif request.startswith(layout.prefix[:4]) and (
                    len(layout.prefix) > 1 or (layout.prefix and match.miss.offset > 2)
                ):
                    near.append(Known(*entry, match.values, False))
        return tuple(found or near[-1:])

    def command(self, request: bytes, layer: Layer) -> Known | None:
        return next(iter(self.recognise(request, layer)), None)

    def carried(self, request: bytes, layer: Layer) -> bytes | None:
        """The chip command inside a request."""
        known = self.command(request, layer)
        return known.values.get(known.command.carries) if known else None

    def name(self, request: bytes, layer: Layer) -> str:
        known = self.command(request, layer)
        inner = self.carried(request, layer)
        inside = self.name(inner, "chip") if inner else ""
        return inside or (known.command.name if known else "")

    def _request_parts(self, request: bytes, layer: Layer) -> list[Part]:
        known = self.command(request, layer)
        if known is None:
            return _unnamed(0, len(request), _HEADS[layer, True])
        parts = []
        for part in self._parts(pattern(known.command.request), request, known.command, _HEADS[layer, True]):
            inner = request[part.offset : part.offset + part.length]
            nested = part.name == known.command.carries and self.command(inner, "chip")
            parts += _shift(self.request_parts(inner, "chip"), part.offset) if nested else [part]
        return parts

    def reply_layouts(self, known: Known) -> list[Pattern]:
        """The layouts that the reply to this request may have, without a status word."""
        return [
            pattern(form if isinstance(form, str) else form.layout)
            for form in known.command.reply or [""]
            if isinstance(form, str)
            or all(_within(known.values.get(name), values) for name, values in form.when.items())
        ]

    def status_of(self, known: Known, reply: bytes) -> str | None:
        """The key of the status that ends `reply`."""
        statuses = known.command.statuses.items()
        return next((key for key, status in statuses if pattern(status.word).fits(reply[-2:])), None)

    def _reply_parts(self, request: bytes, reply: bytes, layer: Layer, earlier: bytes = b"") -> list[Part]:
        """`earlier` is the chip command that a Get Response fetches the answer to."""
        known = self.command(request, layer)
        if known is None:
            return _unnamed(0, len(reply), _HEADS.get((layer, False), ()))
        return self.parts_as(known, reply, layer, earlier)

    def parts_as(self, known: Known, reply: bytes, layer: Layer, earlier: bytes = b"") -> list[Part]:
        command, last = known.command, []
        if command.statuses and len(reply) >= 2:
            key = self.status_of(known, reply)
            meaning = command.statuses[key].meaning if key else "not a status word of this command"
            reply, last = reply[:-2], [Part(STATUS_WORD, len(reply) - 2, 2, meaning)]
        layouts = self.reply_layouts(known) or [pattern("")]
        layout = max(layouts, key=lambda each: progress(each, reply))
        inner_request = known.values.get(command.carries, earlier)
        parts = []
        for part in self._parts(layout, reply, command, _HEADS.get((layer, False), ())):
            if part.name == command.carries and self.command(inner_request, "chip"):
                inner = reply[part.offset : part.offset + part.length]
                parts += _shift(self.reply_parts(inner_request, inner, "chip"), part.offset)
            else:
                parts.append(part)
        return parts + last

    def explain(self, request: bytes, reply: bytes, layer: Layer, earlier: bytes = b"") -> str:
        """A reply in one line."""
        name = self.name(request, layer) or "Unknown command"
        if layer == "chip" and reply == b"\x7f":
            return f"{name}: the error frame, for a syntax error"
        words = []
        for part in self.reply_parts(request, reply, layer, earlier):
            if part.name not in _HEADS["chip", False]:
                value = to_hex(reply[part.offset : part.offset + part.length])
                words.append(f"{part.name} {value}" + f" ({part.meaning})" * bool(part.meaning))
        return f"{name}: {'; '.join(words) or ('done' if reply else 'an empty reply')}"

    def _parts(self, layout: Pattern, data: bytes, command: Command, head: tuple[str, ...]) -> list[Part]:
        match = layout.match(data)
        parts, at = [], 0
        for span in match.spans if match.miss is None else _laid_over(layout, data):
            if span.name and span.length:
                parts += _unnamed(at, span.offset, head)
                at = span.offset + span.length
                field = command.fields.get(span.name)
                parts.append(
                    Part(*span, self._meaning(field, data[span.offset : at]) if field else "", field)
                )
        return parts + _unnamed(at, len(data), head)

    def _meaning(self, field: FieldSpec, value: bytes) -> str:
        if field.text:
            return value.decode("ascii", "backslashreplace")
        if len(value) != 1:
            return ""
        words = [name for values, name in field.names.items() if value[0] in byte_set(values)]
        words += [name for bit, name in field.bits.items() if value[0] >> int(bit) & 1]
        if field.errors:
            error = self.spec.error_codes.get(value[0] & 0x3F)
            words.insert(0, error.meaning if error else "unknown error" if value[0] & 0x3F else "no error")
        if field.range and value[0] not in byte_set(field.range):
            words.append(f"outside {field.range}")
        return ", ".join(words)


def _within(value: bytes | None, values: str) -> bool:
    return bool(value) and byte_set(values).issuperset(value or b"")


def progress(layout: Pattern, data: bytes) -> int:
    miss = layout.match(data).miss
    return len(data) + 1 if miss is None else miss.offset


def _laid_over(layout: Pattern, data: bytes) -> list[Span]:
    """The fields by position alone, for bytes that do not fit their layout."""
    spans: dict[str, Span] = {}
    at = 0
    for token in layout.tokens:
        if not isinstance(token, Field):
            at += len(token)
            continue
        size = token.high
        if source := spans.get(token.size_from):
            size = int.from_bytes(data[source.offset : source.offset + source.length], "little")
            size += token.size_offset
        size = max(0, min(size, len(data) - at))
        spans.setdefault(token.name, Span(token.name, at, size))
        at += size
    return list(spans.values())


def _unnamed(start: int, end: int, head: tuple[str, ...]) -> list[Part]:
    parts = [Part(head[at], at, 1) for at in range(start, min(end, len(head)))]
    rest = max(start, len(head))
    return [*parts, Part("data", rest, end - rest)] if rest < end else parts


def _shift(parts: list[Part], offset: int) -> list[Part]:
    return [part._replace(offset=part.offset + offset) for part in parts]
