"""Sorts replies into sites by their declared layouts: one command, one case of it, one form of reply."""

import functools
from collections.abc import Iterator
from typing import NamedTuple

from mutation.wire_proxy import REFUSED, Layer, Said, decoder_for

from nfcspec.models import TAG_FAMILIES, Model
from nfcspec.spec.decode import STATUS_WORD, Known, Part
from nfcspec.spec.pattern import Field, Pattern, byte_set, pattern

_FAMILY = {kind: name for name in ("classic", "type-1", "type-2") for kind in TAG_FAMILIES[name][1]}
_FAMILY |= {"felica": "felica", "dep-peer": "dep"}


class Site(NamedTuple):
    layer: Layer
    command: str
    """Its key in the specifications, and after a colon the case that the request selects."""
    form: str
    """`ok`, a count such as `NbTg=01`, `refused`, or `error-` and the code or status word."""

    def __str__(self) -> str:
        return "/".join(self)

    @property
    def is_error(self) -> bool:
        return self.form.startswith(("error-", "refused"))


class Reading(NamedTuple):
    site: Site
    parts: dict[str, Part]
    layout: str = ""


class Sites:
    def __init__(self, model: Model) -> None:
        self.model, self.decoder = model, decoder_for(model)
        frames = [(key, pattern(frame.layout)) for _, key, frame in self.decoder.spec.frames()]
        self._frames = sorted(frames, key=lambda row: -row[1].strictness)
        self.read = functools.cache(self._read)
        self.case = functools.cache(self._case)

    def _read(self, said: Said) -> Reading:
        if said.layer == "repeat":
            return Reading(Site("repeat", "last-frame", "ok"), {})
        if said.layer in ("frame", "atr"):
            return self._read_by_frame(said)
        known = self.decoder.command(said.request, said.layer)
        parts = self.decoder.reply_parts(said.request, said.reply, said.layer)
        if said.layer == "apdu" and (known is None or not known.command.statuses) and _is_failure(said.reply):
            parts = [Part(STATUS_WORD, 0, 2)]
        if known and known.command.carries and len(parts) > 1:
            # The chip's answer has its own site.
            parts = [Part(known.command.carries, 0, parts[-1].offset), parts[-1]]
        layouts = self.decoder.reply_layouts(known) if known else []
        body = said.reply[: parts[-1].offset] if parts and parts[-1].name == STATUS_WORD else said.reply
        layout = next((each for each in layouts if each.fits(body)), None)
        form = _error_form(said, parts) or _count_form(layout, body) or "ok"
        site = Site(said.layer, self.case(said.layer, said.request, said.tag), form)
        return Reading(site, _named(parts, bytewise=layout is not None), layout.text if layout else "")

    def _read_by_frame(self, said: Said) -> Reading:
        key, layout = next(
            (
                (key, layout)
                for key, layout in self._frames
                if key.startswith("atr") == (said.layer == "atr") and layout.fits(said.reply)
            ),
            ("sam" if said.layer == "atr" else "undeclared", pattern("<whole:*>")),
        )
        spans = [span for span in layout.match(said.reply).spans if span.name]
        taken = {at for span in spans for at in range(span.offset, span.offset + span.length)}
        parts = [Part(*span) for span in spans if span.length and span.name not in ("data", "TFI")]
        size = len(said.reply)
        parts += [
            Part("last-byte" if at == size - 1 else f"byte-{at}", at, 1)
            for at in range(size)
            if at not in taken
        ]
        case = said.tag if key.startswith("atr") else ""
        if said.layer == "frame" and self.model.framing == "acr122-serial":
            case = f"stx-{said.reply[0]:02X}" + ",atr" * (key == "data-block" and not said.request)
        site = Site(said.layer, key + f":{case}" * bool(case), "ok")
        return Reading(site, {part.name: part for part in parts}, layout.text)

    def _case(self, layer: Layer, request: bytes, tag: str) -> str:
        known = self.decoder.command(request, layer) if layer in ("chip", "apdu") else None
        if known is None:
            return "sam-apdu" if layer == "apdu" and request[:1] != b"\xff" else "undeclared"
        case = ",".join(_selectors(known, tag)) if known.well_formed else "malformed"
        return known.key + f":{case}" * bool(case)


def _selectors(known: Known, tag: str) -> Iterator[str]:
    """The first field whose values each have a name, and what is asked of which sort of tag."""
    for field in pattern(known.command.request).fields:
        spec, value = known.command.fields.get(field.name), known.values[field.name]
        if spec and spec.names and spec.range and len(value) == 1:
            yield f"{field.name}={value.hex().upper() if value[0] in byte_set(spec.range) else 'other'}"
            break
    if known.key in ("in-data-exchange", "in-communicate-thru", "update-binary", "tag-apdu") and tag:
        yield (family := _FAMILY.get(tag, "iso14443-4"))
        if known.key == "in-data-exchange" and family not in ("dep", "iso14443-4"):
            at = int(family == "felica")
            yield known.values["DataOut"][at : at + 1].hex().upper() or "nothing"


def _is_failure(reply: bytes) -> bool:
    return len(reply) == 2 and 0x62 <= reply[0] <= 0x6F


def _error_form(said: Said, parts: list[Part]) -> str:
    if said.reply == (REFUSED if said.layer == "chip" else b""):
        return "refused"
    for part in parts:
        value = said.reply[part.offset : part.offset + part.length]
        if part.name == "Status" and value[0] & 0x3F:
            return f"error-{value[0] & 0x3F:02X}"
        if part.name == STATUS_WORD and _is_failure(value):
            return f"error-{value.hex().upper()}"
    return ""


def _count_form(layout: Pattern | None, body: bytes) -> str:
    counted: Field | None = next((f for f in layout.fields if f.name == "NbTg"), None) if layout else None
    return f"NbTg={layout.match(body).values['NbTg'].hex()}" if layout and counted else ""


def _named(parts: list[Part], *, bytewise: bool) -> dict[str, Part]:
    """Bytes that a layout fixes have no name, and each is a field of its own."""
    named = {}
    for part in parts:
        if part.name == STATUS_WORD:
            named["SW1"], named["SW2"] = Part("SW1", part.offset, 1), Part("SW2", part.offset + 1, 1)
        elif part.name == "data" and bytewise and part.spec is None and part.length <= 4:
            named |= {f"byte-{at}": Part("", at, 1) for at in range(part.offset, part.offset + part.length)}
        else:
            named[part.name.replace(" ", "-")] = part
    return named
