"""Explains an exchange, message by message and field by field."""

import functools
from collections.abc import Iterator

import msgspec
from msgspec import Struct

from nfcspec.hexbytes import to_hex
from nfcspec.judge.atr import atr_parts, card_in
from nfcspec.judge.frames import around, parts_of_signal
from nfcspec.judge.traffic import Seen
from nfcspec.judge.turns import APDU_HEAD, REFUSAL, SUCCESS
from nfcspec.logs.messages import Message, Payload, within
from nfcspec.recording import show_masked
from nfcspec.spec.decode import STATUS_WORD, Decoder, Known, Layer, Part
from nfcspec.spec.document import layer_of
from nfcspec.spec.pattern import pattern
from nfcspec.spec.suite import CHIP

_SLOT_MESSAGES = {0x62: "IccPowerOn", 0x63: "IccPowerOff", 0x65: "GetSlotStatus"}
_ISO_STATUS = {"9000": "done", "6300": "the operation failed", "6a81": "the function is not supported"}


class Field(Struct):
    name: str
    offset: int
    length: int
    value: str
    meaning: str


class Explained(Struct):
    """One frame, message, APDU or ATR."""

    line: int
    sender: str
    layer: str
    kind: str
    bytes: str
    cut: bool
    fault: str | None
    fields: list[Field]


class Explanation(Struct):
    line: int
    seconds: float | None
    model: str
    name: str
    source: str
    command: str | None
    reply: str | None
    chip_command: str | None
    chip_reply: str | None
    messages: list[Explained]


def explain(seen: Seen) -> Explanation:
    command, reply, messages = seen.exchange
    turn = seen.turn
    name, known = _name(seen)
    inner = {id(command.message): (command, _request_parts(seen))} if command else {}
    if reply:
        inner[id(reply.message)] = reply, _reply_parts(seen, reply, known)
    return Explanation(
        line=turn.line,
        seconds=messages[0].at,
        model=seen.identity.model.name,
        name=name,
        source=known.document.cite(known.command.source) if known else "",
        command=command and _hex(command.data, command.unknown),
        reply=reply and _hex(reply.data, reply.unknown),
        chip_command=None if turn.chip_command is None else _hex(turn.chip_command, turn.chip_unknown),
        chip_reply=_hex(turn.chip_reply, reply.unknown) if reply and turn.chip_reply is not None else None,
        messages=[_explain_message(message, *inner.get(id(message), (None, []))) for message in messages],
    )


def _hex(data: bytes, unknown: frozenset[int]) -> str:
    return show_masked(data, unknown) if unknown else to_hex(data)


def _explain_message(message: Message, payload: Payload | None, inner: list[Part]) -> Explained:
    parts = around(message, len(payload.data), inner) if payload else parts_of_signal(message)
    fields = []
    for part in _covering(parts, len(message.data)) if parts else ():
        end = part.offset + part.length
        masked = within(message.unknown, part.offset, end)
        value = _hex(message.data[part.offset : end], masked)
        fields.append(Field(part.name, part.offset, part.length, value, "" if masked else part.meaning))
    shown = _hex(message.data, message.unknown)
    return Explained(
        message.line, message.sender, message.layer, message.kind, shown, message.cut, message.fault, fields
    )


def _covering(parts: list[Part], size: int) -> Iterator[Part]:
    """The parts as far as there are bytes for them, and `data` for the bytes that none has."""
    at = 0
    for part in parts:
        length = min(part.length, size - part.offset)
        if length > 0:
            if part.offset > at:
                yield Part("data", at, part.offset - at)
            yield part if length == part.length else part._replace(length=length)
            at = part.offset + length
    if at < size:
        yield Part("data", at, size - at)


def _layer(seen: Seen) -> Layer:
    return "chip" if seen.turn.layer == "pn532" else "apdu"


def _name(seen: Seen) -> tuple[str, Known | None]:
    turn, decoder, command = seen.turn, seen.decoder, seen.exchange.command
    if turn.layer == "atr":
        card = card_in(turn.reply or b"")[0]
        return ("IccPowerOn" if command else "ATR") + f": {card}" * bool(card), None
    if turn.layer == "slot":
        kind = command.message.data[command.message.layer == "acr122-frame" :][:1] if command else b""
        return _SLOT_MESSAGES.get(sum(kind), "Slot message"), None
    if command is None:
        known = _answered(decoder, sum(turn.chip_reply[1:2])) if turn.chip_reply else None
        return f"Reply to {known.command.name}" if known else "Reply" if turn.layer else "", known
    if not command.unknown.isdisjoint((0, 1)):
        return "Masked command", None
    known = decoder.command(command.data, _layer(seen))
    name = known.command.name if known else "Unknown command"
    if turn.layer == "apdu" and (known is None or not command.data.startswith(b"\xff")):
        name = (
            "Get Response"
            if turn.fetches
            else name
            if command.data.startswith(b"\xff")
            else "APDU for a card"
        )
    inside = turn.layer == "apdu" and turn.chip_command and turn.chip_unknown.isdisjoint((0, 1))
    carries = known is None or known.command.carries or turn.fetches
    if inside and carries and (chip := decoder.command(turn.chip_command or b"", "chip")):
        return f"{chip.command.name}, {'by' if turn.fetches else 'in'} {name}", chip
    return name, known


@functools.lru_cache(maxsize=1024)
def _answered(decoder: Decoder, response_code: int) -> Known | None:
    """The chip command that has this response code, with its replies freed of their conditions."""
    # The chip's own manual first, and a command before its special forms.
    for document, key, command in sorted(decoder.spec.commands, key=lambda entry: entry[0].id != CHIP):
        if layer_of(command) == "chip" and sum(pattern(command.request).prefix[1:2]) + 1 == response_code:
            forms = [form if isinstance(form, str) else form.layout for form in command.reply]
            return Known(document, key, msgspec.structs.replace(command, reply=forms), {}, True)
    return None


def _request_parts(seen: Seen) -> list[Part]:
    turn, decoder = seen.turn, seen.decoder
    command = turn.command or b""
    if turn.layer not in ("apdu", "pn532"):
        return []
    if turn.layer == "apdu" and not command.startswith(b"\xff"):
        return _iso_parts(command)
    known = decoder.command(command, _layer(seen))
    if turn.layer == "apdu" and turn.chip_command and not turn.fetches and known and not known.well_formed:
        inside = decoder.request_parts(turn.chip_command, "chip")
        head = [part for part in _iso_parts(command) if part.offset < APDU_HEAD]
        return head + [p._replace(offset=p.offset + APDU_HEAD) for p in inside]
    return decoder.request_parts(command, _layer(seen))


def _iso_parts(apdu: bytes) -> list[Part]:
    if len(apdu) < 4:
        return [Part("data", 0, len(apdu))]
    parts = [Part(name, at, 1) for at, name in enumerate(("CLA", "INS", "P1", "P2"))]
    if len(apdu) == APDU_HEAD:
        return [*parts, Part("Le", 4, 1)]
    size = sum(apdu[4:5])
    return [*parts, Part("Lc", 4, 1), Part("data", APDU_HEAD, size), Part("Le", APDU_HEAD + size, 1)]


def _reply_parts(seen: Seen, reply: Payload, known: Known | None) -> list[Part]:
    turn, decoder, data = seen.turn, seen.decoder, reply.data
    if turn.layer == "atr":
        return atr_parts(data)
    if turn.layer == "pn532" and data == REFUSAL:
        return [Part("error code", 0, 1, "the error frame: the command has a syntax error")]
    chip = turn.chip_reply
    if chip and len(chip) > 1 and (known is None or layer_of(known.command) == "chip" or turn.fetches):
        # A reply is read by its own code: it may be late, or its command may not be in the log.
        own = _answered(decoder, chip[1]) if chip[0] == 0xD5 and reply.unknown.isdisjoint((0, 1)) else None
        same = (
            known
            and own
            and pattern(known.command.request).prefix[:2] == pattern(own.command.request).prefix[:2]
        )
        by = known if same and known and known.well_formed and not turn.chip_unknown else own
        parts = decoder.parts_as(by, chip, "chip") if by else [Part("data", 0, len(chip))]
        if own and not same:
            parts[1] = parts[1]._replace(meaning=f"answers {own.command.name}")
        return [*parts, Part(STATUS_WORD, len(chip), len(data) - len(chip), _ISO_STATUS[SUCCESS.hex()])]
    declared = turn.command and (turn.layer == "pn532" or turn.command.startswith(b"\xff"))
    if declared and turn.command and decoder.command(turn.command, _layer(seen)):
        return decoder.reply_parts(turn.command, data, _layer(seen))
    if turn.layer != "apdu" or len(data) < 2 or reply.message.cut:
        return [Part("data", 0, len(data))]
    meaning = (
        f"{data[-1]} bytes wait for Get Response"
        if data[-2] == 0x61
        else _ISO_STATUS.get(data[-2:].hex(), "")
    )
    return [Part("data", 0, len(data) - 2), Part(STATUS_WORD, len(data) - 2, 2, meaning)]
