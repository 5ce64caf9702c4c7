"""Derives the mutants from the layouts and from a clean run's traffic. Nothing here knows a scenario."""

import collections
import functools
from collections.abc import Callable, Iterator, Mapping

from mutation.wire_proxy import Layer, Said, Tamper
from mutation.wire_sites import Reading, Site, Sites

from nfcspec.device.driver import SUCCESS
from nfcspec.reference.bench import Bench
from nfcspec.reference.tags import ReferenceTag
from nfcspec.spec.document import layer_of
from nfcspec.spec.pattern import pattern
from nfcspec.wire import pn532
from nfcspec.wire.crc import xor

Change = Callable[[bytes], bytes]
Edit = Callable[[Said, Reading], bytes]
_EXTRA = b"\x00"
_ACKNOWLEDGING = {"TFI", "response-code", "Status", "SW1", "SW2"}


class Traffic(Tamper):
    """Listens to a clean run."""

    def __init__(self) -> None:
        self.scenarios: dict[Said, set[str]] = collections.defaultdict(set)
        self.writes: set[tuple[bytes, str]] = set()
        self.announced = [""]
        self._before: object = None

    def attach(self, bench: Bench) -> None:
        self._field = bench.field

    def _stored(self) -> object:
        # An image is slow to make, so it serves only for the tags that have no plain memory.
        return [bytes(tag.memory) or tag.image() for tag in self._field.tags if isinstance(tag, ReferenceTag)]

    def announce(self, scenario: str) -> None:
        self.announced.append(scenario)

    def pretend(self, layer: Layer, request: bytes, tag: str) -> None:
        self._before = self._stored()

    def reply(self, said: Said) -> bytes:
        self.scenarios[said].add(self.announced[-1])
        if said.layer in ("chip", "apdu") and self._before and self._stored() != self._before:
            self.writes.add((said.request, said.tag))
        return said.reply


class Mutant(Tamper):
    """This one is of a reply that the specifications declare and that no scenario draws from the reader."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.scenarios: set[str] = set()
        """Those whose clean traffic it changes; "" stands for what comes before and after them."""


class Altered(Mutant):
    def __init__(self, name: str, sites: Sites, site: Site, edit: Edit) -> None:
        super().__init__(f"{site}/{name}")
        self._sites, self._site, self._edit = sites, site, edit

    def reply(self, said: Said) -> bytes:
        if said.layer != self._site.layer or (reading := self._sites.read(said)).site != self._site:
            return said.reply
        return self._edit(said, reading)


class NotDone(Mutant):
    def __init__(self, layer: Layer, case: str, answers: Mapping[tuple[bytes, str], bytes]) -> None:
        super().__init__(f"{layer}/{case}/ok/not-done")
        self._layer, self._answers = layer, answers

    def pretend(self, layer: Layer, request: bytes, tag: str) -> bytes | None:
        return self._answers.get((request, tag)) if layer == self._layer else None


def derive(sites: Sites, traffic: Traffic) -> list[Mutant]:
    heard: dict[Site, list[Said]] = collections.defaultdict(list)
    for said in traffic.scenarios:
        heard[sites.read(said).site].append(said)
    mutants = [*_not_done(sites, traffic), *_never_heard(sites, heard)]
    for site, replies in heard.items():
        # An edit that changes nothing, or does just what another does, is no mutant.
        known = {tuple(said.reply for said in replies)}
        for name, edit in _edits(sites, site, replies, heard):
            changed = tuple(edit(said, sites.read(said)) for said in replies)
            if changed not in known:
                known.add(changed)
                mutants.append(mutant := Altered(name, sites, site, edit))
                for said, reply in zip(replies, changed, strict=True):
                    mutant.scenarios |= traffic.scenarios[said] if reply != said.reply else set()
    for each in mutants:
        # PC/SC keeps an ATR, so one that came before the first scenario may be read in any.
        if each.name.startswith("atr/") and "" in each.scenarios and sites.model.framing == "apdu":
            each.scenarios = set(traffic.announced)
    return sorted(mutants, key=lambda mutant: mutant.name)


def _edits(
    sites: Sites, site: Site, replies: list[Said], heard: Mapping[Site, list[Said]]
) -> Iterator[tuple[str, Edit]]:
    if site.is_error:
        yield "success", functools.partial(_succeed, _success_of(site, heard))
    if site.form == "refused" and site.layer == "chip":
        return  # the error frame's bytes are changed as a frame, and a reader's word for it as an APDU
    parts = [item for said in replies for item in sites.read(said).parts.items()]
    for name, part in dict(sorted(parts, key=lambda item: item[1].length)).items():
        bits = sorted({0, 7, *map(int, part.spec.bits if part.spec else ())})
        for how, change in _changes(part.length, bits).items():
            yield f"{name}/{how}", functools.partial(_edit_field, sites, name, change)
    if site.layer == "apdu" and not site.is_error:
        yield "failure", lambda said, reading: b"\x63\x00"
    yield "byte-missing", functools.partial(_edit_body, lambda body: body[:-1])
    yield "byte-extra", functools.partial(_edit_body, lambda body: body + _EXTRA)
    if site.layer == "apdu":
        yield "byte-missing-at-end", lambda said, reading: said.reply[:-1]
        yield "byte-extra-at-end", lambda said, reading: said.reply + _EXTRA
        yield "status-word-missing", lambda said, reading: _body(said, reading)
    if site.layer in ("frame", "repeat"):
        yield "missing", lambda said, reading: b""
        yield "twice", lambda said, reading: said.reply * 2


def _changes(length: int, bits: list[int]) -> dict[str, Change]:
    def flip(index: int, bit: int, value: bytes) -> bytes:
        changed = bytearray(value)
        changed[index] ^= 1 << bit
        return bytes(changed)

    zeroed: dict[str, Change] = {"zeroed": lambda value: bytes(len(value))}
    if length == 1:
        return {f"bit-{bit}": functools.partial(flip, 0, bit) for bit in bits} | zeroed
    return {
        "first-byte": functools.partial(flip, 0, 0),
        "last-byte": functools.partial(flip, -1, 0),
        "reversed": lambda value: value[::-1],
        **zeroed,
    }


def _edit_field(sites: Sites, name: str, change: Change, said: Said, reading: Reading) -> bytes:
    part = reading.parts.get(name)
    if part is None:
        return said.reply
    end = part.offset + part.length
    changed = bytearray(said.reply[: part.offset] + change(said.reply[part.offset : end]) + said.reply[end:])
    if said.layer == "atr" and "TCK" in reading.parts and name != "TCK":
        changed[-1] = xor(bytes(changed[1:-1]))
    elif said.layer == "frame" and sites.model.framing == "acr122-serial":
        if 0 < part.offset < len(changed) - 2:
            changed[-2] = xor(bytes(changed[1:-2]))
    elif said.layer == "frame" and name.startswith("LEN"):
        check = reading.parts["LCS"].offset
        changed[check] = (changed[check] + said.reply[part.offset] - changed[part.offset]) & 0xFF
    elif said.reply == pn532.ERROR_FRAME and part.offset in (3, 5):  # its LEN and its TFI
        changed[part.offset + 1] = -changed[part.offset] & 0xFF
    return bytes(changed)


def _body(said: Said, reading: Reading) -> bytes:
    """What comes before the status word, or before an ATR's check byte."""
    last = reading.parts.get("SW1") or reading.parts.get("TCK")
    return said.reply[: last.offset] if last else said.reply


def _edit_body(change: Change, said: Said, reading: Reading) -> bytes:
    body = _body(said, reading)
    changed = change(body)
    return changed + (bytes([xor(changed[1:])]) if "TCK" in reading.parts else said.reply[len(body) :])


def _success_of(site: Site, heard: Mapping[Site, list[Said]]) -> bytes | None:
    """The shortest good reply that the same command gave, if it gave any."""
    key = site.command.partition(":")[0]
    good = [
        (other.command != site.command, len(said.reply), said.reply)
        for other, replies in heard.items()
        if (other.layer, other.command.partition(":")[0]) == (site.layer, key) and not other.is_error
        for said in replies
    ]
    return min(good)[-1] if good else None


def _succeed(success: bytes | None, said: Said, reading: Reading) -> bytes:
    if success is not None:
        return success
    if said.layer == "apdu":
        return SUCCESS
    return bytes([pn532.FROM_CHIP, *(code + 1 & 0xFF for code in said.request[1:2]), 0])


def _not_done(sites: Sites, traffic: Traffic) -> Iterator[Mutant]:
    """For each command that stores something, or whose reply only acknowledges it.

    A request that the reader refuses at other times is let through: to pretend then would be a second fault.
    """
    answers: dict[tuple[Layer, bytes, str], list[Said]] = collections.defaultdict(list)
    for said in traffic.scenarios:
        if said.layer in ("chip", "apdu"):
            answers[said.layer, said.request, said.tag].append(said)
    cases: dict[tuple[Layer, str], list[Said]] = collections.defaultdict(list)
    for said, *others in answers.values():
        reading, known = sites.read(said), sites.decoder.command(said.request, said.layer)  # type: ignore[arg-type]
        if others or reading.site.is_error or (known and known.command.carries):
            continue
        echoed = known.values if known else {}
        if (said.request, said.tag) in traffic.writes or _ACKNOWLEDGING.union(echoed) >= set(reading.parts):
            cases[said.layer, reading.site.command].append(said)
    for (layer, case), replies in cases.items():
        mutant = NotDone(layer, case, {(said.request, said.tag): said.reply for said in replies})
        mutant.scenarios = {scenario for said in replies for scenario in traffic.scenarios[said]}
        yield mutant


def _never_heard(sites: Sites, heard: Mapping[Site, list[Said]]) -> Iterator[Mutant]:
    """One for each field of each layout, and for each status word and error code, that the run never met."""
    spec = sites.decoder.spec
    replies = [(said, sites.read(said)) for saids in heard.values() for said in saids]
    met: dict[str, set[bytes]] = collections.defaultdict(set)
    for said, reading in replies:
        met[reading.site.command.partition(":")[0]].add(said.reply)
    for document, key, command in spec.commands:
        if not spec.is_own(document) or (layer := layer_of(command)) == "frame":
            continue
        cut = -2 if command.statuses else None
        for number, form in enumerate(command.reply, 1):
            layout = pattern(form if isinstance(form, str) else form.layout)
            if not any(layout.fits(reply[:cut]) for reply in met[key]):
                for name in [field.name for field in layout.fields if field.name] or ["reply"]:
                    yield Mutant(f"{layer}/{key}/layout-{number}/{name}/never-sent")
        for name, status in command.statuses.items():
            if not any(pattern(status.word).fits(reply[-2:]) for reply in met[key]):
                yield Mutant(f"{layer}/{key}/{name}/never-sent")
    forms = {site.form for site in heard}
    for code in sorted({int(key, 16) for d in spec.documents if spec.is_own(d) for key in d.error_codes}):
        if code and f"error-{code:02X}" not in forms:
            yield Mutant(f"chip/any/error-{code:02X}/never-sent")
    frames = {said.reply for said, _ in replies if said.layer in ("frame", "atr")}
    for _, key, frame in spec.frames():
        if key not in ("command", "nak", "nack") and not any(map(pattern(frame.layout).fits, frames)):
            yield Mutant(f"frame/{key}/never-sent")
