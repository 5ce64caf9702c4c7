"""Follows the bytes that go down one link, and finds the hazards in them however they are framed."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from nfcspec.models import Model
from nfcspec.safety import tag_commands
from nfcspec.safety.classify import Context, chip_command_in, classify, classify_frame, register_writes
from nfcspec.safety.hazard import Hazard
from nfcspec.wire import acr122_serial, pn532
from nfcspec.wire.acr122_serial import DATA_OFFSET, Message

Declared = Callable[[bytes, list[Hazard]], list[Hazard]]
"""Amends a message's hazards by what the specifications declare."""

_LONGEST_FRAME = 280
_SERIAL_START = re.compile(rb"(?=[\x02\x12\x22\x32]...\x00\x00)", re.DOTALL)
_CHIP_START = re.compile(rb"(?=\x00\xff)")
_MANUAL_RCV, _PARITY_OFF = 0x630D, 0x10


class Finding(NamedTuple):
    message: bytes
    """An APDU or a chip command. Empty for a serial frame that carries none."""
    hazards: list[Hazard]


class Inspector:
    """It does no I/O, so a copy can rehearse a list of commands."""

    def __init__(self, model: Model, *, follows_baud: bool = True) -> None:
        self.context = Context(model, follows_baud=follows_baud)
        self.declared: Declared | None = None
        self._earlier = b""

    def inspect(self, sent: bytes, tag: str | None) -> list[Finding]:
        """The messages that a device may make of `sent`, after what went before."""
        context, findings = self.context._replace(tag=tag), []
        for each in dict.fromkeys(self._messages(sent)):
            if isinstance(each, Message):
                data = each.data if each.type == acr122_serial.XFR_BLOCK else b""
                finding = Finding(data, classify_frame(each, context))
            else:
                finding = Finding(each, classify(each, context))
            context = _after(context, finding)
            if self.declared and finding.message:
                finding = finding._replace(hazards=self.declared(*finding))
            findings.append(finding)
        return findings

    def note(self, sent: bytes, findings: list[Finding]) -> None:
        """These bytes are on their way."""
        self._earlier = (self._earlier + sent)[-_LONGEST_FRAME:]
        for finding in findings:
            self.context = _after(self.context, finding)

    def _messages(self, sent: bytes) -> Iterator[bytes | Message]:
        """Faulty frames count too, since a device under test may not refuse them."""
        framing, stream, known = self.context.model.framing, self._earlier + sent, len(self._earlier)
        if framing == "apdu":
            yield from [sent] if sent else []
            return
        starts = _CHIP_START if framing == "pn532" else _SERIAL_START
        for at in (found.start() for found in starts.finditer(stream)):
            window = stream[at : at + _LONGEST_FRAME]
            message, size, sound = (_chip_frame if framing == "pn532" else _serial_frame)(window)
            # What only looks like the start of a frame, in earlier bytes or in data, needs its checksum.
            if message and at + size > known and (sound or at in _frame_starts(sent, framing, known)):
                yield message


def _frame_starts(sent: bytes, framing: str, offset: int) -> Iterator[int]:
    pieces = pn532.split(sent) if framing == "pn532" else acr122_serial.split(sent, from_host=True)
    for piece in pieces:
        yield offset + (piece.raw.find(pn532.START_CODE) if framing == "pn532" else 0)
        offset += len(piece.raw)


def _chip_frame(window: bytes) -> tuple[bytes | None, int, bool]:
    """The message, the frame's size, and whether checksums and TFI hold. No message until it is all there."""
    extended = window[2:4] == b"\xff\xff"
    head = 7 if extended else 4
    size = int.from_bytes(window[4:6] if extended else window[2:3])
    if window[2:4] in (b"\x00\xff", b"\xff\x00") or len(window) < head + min(size, _LONGEST_FRAME - head):
        return None, 0, False
    piece = pn532.split(window[: head + size + 1])[0]
    # Every FeliCa poll holds 00 FF FF 01, the start of a long frame, and one DCS in 256 fits by chance.
    sound = piece.fault is None and piece.data[:1] == bytes([pn532.TO_CHIP])
    return window[head : head + size], head + size + 1, sound


def _serial_frame(window: bytes) -> tuple[Message | None, int, bool]:
    end = DATA_OFFSET + int.from_bytes(window[2:6], "little")
    if len(window) < min(end, _LONGEST_FRAME):
        return None, 0, False
    piece = acr122_serial.split(window[: end + 2], from_host=True)[0]
    return Message.decode(window[:end] + bytes(2)), end + 2, piece.kind == "message" and piece.fault is None


def _after(context: Context, finding: Finding) -> Context:
    command = chip_command_in(finding.message, context.model)
    if command[1:2] == b"\x08":
        for address, value in register_writes(command[2:]):
            if address == _MANUAL_RCV and value:
                context = context._replace(own_parity=bool(value[0] & _PARITY_OFF))
    elif command[1:2] in (b"\x40", b"\x42", b"\x4a", b"\x32"):
        frame = tag_commands.without_crc(command[2:]) if command[1] == 0x42 else b""
        opens = len(frame) == 2 and frame[0] in tag_commands.TWO_STEP_CODES and finding.hazards
        context = context._replace(first_step=finding.hazards[0] if opens else None)
    return context
