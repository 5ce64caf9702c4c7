"""Compares one command, or one reply, with the declarations in specs/."""

import functools
from collections.abc import Iterable

from nfcspec.hexbytes import to_hex
from nfcspec.judge.rules import Breach
from nfcspec.judge.turns import APDU_HEAD, DIRECT_TRANSMIT, REFUSAL, Turn
from nfcspec.spec.decode import Decoder, Known, Layer, progress
from nfcspec.spec.document import layer_of
from nfcspec.spec.pattern import Match, Miss, Pattern, byte_set, pattern
from nfcspec.wire.pn532 import FROM_CHIP, TO_CHIP

_byte_set = functools.cache(byte_set)
_READS = (b"\xff\xb0", b"\xff\xb1", b"\xff\xca")
_READ_A_BLOCK = pattern("FF B0 00 ?? 10")
_SUCCEEDING = (0x90, 0x61)
_ERROR_BITS = 0x3F


@functools.lru_cache(maxsize=32)
def layouts_of(decoder: Decoder) -> "Layouts":
    return Layouts(decoder)


class Layouts:
    """Traffic repeats itself, so the latest verdicts are kept."""

    def __init__(self, decoder: Decoder) -> None:
        self.decoder, self._spec = decoder, decoder.spec
        self._chip_codes = {
            pattern(command.request).prefix[1:2]
            for _, _, command in self._spec.commands
            if layer_of(command) == "chip"
        }
        self.request = functools.lru_cache(maxsize=4096)(self._request)
        self.reply = functools.lru_cache(maxsize=4096)(self._reply)

    def _request(self, request: bytes, layer: Layer) -> Breach | None:
        if layer == "chip" and len(request) < 2:
            return Breach("wrong-length", "the chip command has no command code")
        if layer == "chip" and request[0] != TO_CHIP:
            return Breach("invalid-command", f"the chip command starts with {request[0]:02X}, not with D4")
        found = self.decoder.recognise(request, layer)
        if not found and layer == "chip" and request[1:2] not in self._chip_codes:
            return Breach("invalid-command", f"the PN532 has no command {request[1]:02X}")
        return _unless_any_fits(self._request_as(known, request, layer) for known in found)

    def _request_as(self, known: Known, request: bytes, layer: Layer) -> Breach | None:
        name, source = known.command.name, known.document.cite(known.command.source)
        match = pattern(known.command.request).match(request)
        if (miss := match.miss) is None:
            outside = _outside_range(known, match)
            return Breach("out-of-range", f"{outside}, in {name}", source) if outside else None
        if (
            layer == "apdu"
            and len(request) > APDU_HEAD
            and miss.expected == "nothing more"
            and miss.length == 1
        ):
            return None if request[4] == len(request) - APDU_HEAD - 1 else _bad_length(known, request, miss)
        if layer == "apdu" and miss.offset == 4 and len(request) > 6 and not miss.name:
            return _bad_length(known, request, miss._replace(name="Lc"))
        if _is_length(miss, request):
            return _bad_length(known, request, miss)
        return Breach("out-of-range", f"{_misfit(miss, request)}, in {name}", source)

    def _reply(self, request: bytes, reply: bytes, layer: Layer) -> Breach | None:
        if reply == REFUSAL if layer == "chip" else not request.startswith(b"\xff"):
            return None  # what a card or a SAM answers is its own affair
        found = [known for known in self.decoder.recognise(request, layer) if known.well_formed]
        breach = wrong_code(request, reply) if layer == "chip" else None
        breach = breach or _unless_any_fits(self._reply_as(known, request, reply) for known in found)
        return None if breach is None or self._is_on_record(request, reply) else breach

    def suits(self, turn: Turn) -> bool:
        """Whether nothing is wrong with a reply, at either layer."""
        command, reply = turn.command, turn.reply
        if command is None or reply is None:
            return True
        if turn.layer == "apdu" and self.reply(command, reply, "apdu"):
            return False
        if not turn.chip_command or not turn.chip_reply or self.speaks_for_chip(command):
            return True
        return self.reply(turn.chip_command, turn.chip_reply, "chip") is None

    def speaks_for_chip(self, request: bytes) -> bool:
        """Whether the reader's firmware answers this Direct Transmit in the chip's place."""
        known = self.decoder.command(request, "apdu") if request.startswith(DIRECT_TRANSMIT) else None
        return known is not None and known.well_formed and not known.command.carries

    def _is_on_record(self, request: bytes, reply: bytes) -> bool:
        """Whether healthy units are known to answer so."""
        if not reply and request.startswith(DIRECT_TRANSMIT):
            return self._spec.outcome("chip-refusal")[1].reply == "empty"
        return any(
            variant.request.lower() != "atr"
            and pattern(variant.request).fits(request)
            and pattern(variant.reply).fits(reply)
            for _, variant in self._spec.variants
        )

    def _reply_as(self, known: Known, request: bytes, reply: bytes) -> Breach | None:
        command, body = known.command, reply
        name, source = command.name, known.document.cite(command.source)
        if command.statuses:
            if len(reply) < 2:
                return Breach("wrong-reply-layout", f"the reply to {name} has no status word", source)
            if self.decoder.status_of(known, reply) is None:
                words = ", ".join(status.word for status in command.statuses.values())
                detail = f"{name} ends in {to_hex(reply[-2:])}, but its status words are {words}"
                return Breach("unknown-status", detail, source)
            body = reply[:-2]
            if not body and reply[0] not in _SUCCEEDING:
                return None
            if request.startswith(_READS) and (not body or (_READ_A_BLOCK.fits(request) and len(body) != 16)):
                return Breach(
                    "wrong-reply-layout", f"{name} succeeds with {_count(len(body))} of data", source
                )
        layouts = self.decoder.reply_layouts(known)
        if not layouts or not all(self._body_as(known, layout, body, source) for layout in layouts):
            return None
        return self._body_as(known, max(layouts, key=lambda layout: progress(layout, body)), body, source)

    def _body_as(self, known: Known, layout: Pattern, body: bytes, source: str) -> Breach | None:
        name, match = known.command.name, layout.match(body)
        for field, value in match.values.items():
            if field in known.command.fields and known.command.fields[field].errors:
                code = value[0] & _ERROR_BITS
                if code and code not in self._spec.error_codes:
                    return Breach("unknown-status", f"{name} gives the error code {code:02X}", source)
                if code and match.miss and match.miss.offset >= len(body):
                    return None  # nothing need follow an error
        problem = _misfit(match.miss, body) if match.miss else _outside_range(known, match)
        return Breach("wrong-reply-layout", f"{problem}, in the reply to {name}", source) if problem else None


def wrong_code(command: bytes, reply: bytes) -> Breach | None:
    wanted = bytes([FROM_CHIP, (command[1] + 1) & 0xFF]) if len(command) > 1 else b""
    if reply.startswith(wanted) or reply == REFUSAL:
        return None
    detail = f"{to_hex(command[:2])} is answered with {to_hex(reply[:2]) or 'no bytes'}, not {to_hex(wanted)}"
    return Breach("wrong-response-code", detail)


def _unless_any_fits(breaches: Iterable[Breach | None]) -> Breach | None:
    first = None
    for breach in breaches:
        if breach is None:
            return None
        first = first or breach
    return first


def _outside_range(known: Known, match: Match) -> str:
    for name, value in match.values.items():
        field = known.command.fields.get(name)
        if field and field.range and len(value) == 1 and value[0] not in _byte_set(field.range):
            return f"{name} is {to_hex(value)}, outside {field.range}"
    return ""


def _is_length(miss: Miss, data: bytes) -> bool:
    return miss.expected == "nothing more" or miss.offset + miss.length > len(data) or miss.length == 0


def _bad_length(known: Known, request: bytes, miss: Miss) -> Breach:
    source = known.document.cite(known.command.source)
    return Breach("wrong-length", f"{_misfit(miss, request)}, in {known.command.name}", source)


def _misfit(miss: Miss, data: bytes) -> str:
    name, found = miss.name or f"byte {miss.offset}", data[miss.offset : miss.offset + miss.length]
    if miss.expected == "nothing more":
        return f"{_count(len(found))} too many"
    if not found:
        return f"{name} is missing"
    if len(found) < miss.length:
        return f"{name} has {_count(len(found))}, not {miss.length}"
    return f"{name} is {to_hex(found)}, not {miss.expected}"


def _count(size: int) -> str:
    return f"{size} byte{'s' * (size != 1)}"
