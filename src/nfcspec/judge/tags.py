"""What the traffic shows of the targets that the chip holds, and of the sector that is open.

Whatever is not known for certain is None, and proves nothing.
"""

from collections.abc import Iterator

from nfcspec.judge.atr import card_in
from nfcspec.judge.listing import AUTO_POLL, LIST, targets_in
from nfcspec.judge.rules import Breach
from nfcspec.judge.turns import REFUSAL, SUCCESS, Turn
from nfcspec.models import Model
from nfcspec.safety.classify import SELF_POLLING, Context, classify, classify_chip

_EXCHANGE, _THROUGH, _DESELECT, _RELEASE, _AS_TARGET = 0x40, 0x42, 0x44, 0x52, 0x8C
_NEED_A_TARGET = {_EXCHANGE: "InDataExchange", 0x4E: "InPSL", 0x50: "InATR", 0x54: "InSelect"}
_JUMPS = (0x46, 0x56)
_NO_SUCH_TARGET, _LOW_SIX = 0x27, 0x3F
_AUTHENTICATE = (0x60, 0x61)
_MIFARE_SIZES = {0x60: 12, 0x61: 12, 0xA0: 18, 0xA2: 6}
_ON_A_BLOCK = {0x30: "read", 0xA0: "written", 0xB0: "written", 0xC0: "changed", 0xC1: "changed", 0xC2: "read"}
_APDUS_ON_A_BLOCK = {0xB0: "read", 0xB1: "read", 0xD6: "written", 0xD7: "changed"}
_UPDATE_BINARY = b"\xff\xd6"
_CLOSED = -1


class _Tag:
    def __init__(self, kind: str | None) -> None:
        self.kind = kind
        """Of a memory card: a tag kind, or `type-1` or `type-2`."""
        self.sector: int | None = _CLOSED


class Tags:
    def __init__(self, exercised: set[str], *, fresh: bool) -> None:
        self._exercised = exercised
        self._listed: dict[int, _Tag] = {}
        self._complete = fresh
        """Whether `_listed` has every target that the chip holds."""

    def forget(self) -> None:
        self._listed, self._complete = {}, False

    def see(self, turn: Turn, model: Model) -> Iterator[Breach]:
        command, self_polling = turn.chip_command, model.name in SELF_POLLING
        if self._listed and turn.whole_command and not turn.awaits:
            yield from self._see_write(turn, model)
        if turn.layer == "atr" and turn.reply and turn.command is None:
            if self_polling:
                self._listed[1] = _Tag(card_in(turn.reply)[1])
        elif command and len(command) > 1 and not turn.awaits:
            if turn.chip_unknown.isdisjoint(range(3)):
                yield from self._see_chip(turn, command, self_polling)
            else:
                self.forget()
        elif self_polling and turn.layer == "apdu" and turn.command and not command:
            yield from self._see_apdu(turn, turn.command)

    def _see_write(self, turn: Turn, model: Model) -> Iterator[Breach]:
        command = turn.chip_command or b""
        number = sum(command[2:3]) & _LOW_SIX if command[1:2] == bytes([_EXCHANGE]) else 1
        if (tag := self._listed.get(number)) is None or tag.kind is None:
            return
        if command[1:2] and command[1] in (_EXCHANGE, _THROUGH):
            hazards = classify_chip(command, Context(model, tag.kind))
        elif turn.command and turn.command.startswith(_UPDATE_BINARY) and model.name in SELF_POLLING:
            hazards = classify(turn.command, Context(model, tag.kind))
        else:
            return
        for hazard in hazards:
            if hazard.ruins:
                yield Breach("write-ruins-tag", f"{hazard.what}: {hazard.ruins}", line=turn.chip_line)
            elif hazard.what.startswith("a write"):
                self._exercised.add("write-ruins-tag")

    def _see_chip(self, turn: Turn, command: bytes, self_polling: bool) -> Iterator[Breach]:
        code, reply = command[1], turn.chip_reply
        status = reply[2] & _LOW_SIX if reply and len(reply) > 2 else None
        if code in _NEED_A_TARGET and len(command) > 2:
            number = command[2] & _LOW_SIX
            if tag := self._listed.get(number):
                self._exercised.add("target-not-listed")
                if code == _EXCHANGE and tag.kind not in (None, "type-1") and len(command) > 3:
                    yield from self._see_mifare(turn, tag, command[3:], status)
            # A reader that polls by itself lists targets unseen, so only its chip can tell.
            elif self._complete and (status == _NO_SUCH_TARGET if self_polling else status != 0):
                detail = f"{_NEED_A_TARGET[code]} names target {number}, which is not listed"
                yield Breach("target-not-listed", detail, line=turn.chip_line)
        elif code in (LIST, AUTO_POLL) and reply != REFUSAL:
            targets = targets_in(command, reply) if reply else None
            self._complete = targets is not None
            self._listed = {target.number: _Tag(target.kind) for target in targets or ()}
        elif code in _JUMPS or code == _AS_TARGET:
            self.forget()
        elif code == _RELEASE and command[2:] and status == 0:
            self._listed = {
                number: tag for number, tag in self._listed.items() if command[2] not in (0, number)
            }
            self._complete = self._complete or command[2] == 0
        elif code == _THROUGH:  # the host may be running the card's cipher itself
            self._set_sectors(None)
        elif code == _DESELECT and command[2:] == b"\0":
            self._set_sectors(_CLOSED)

    def _set_sectors(self, sector: int | None) -> None:
        for tag in self._listed.values():
            tag.sector = sector

    def _see_mifare(self, turn: Turn, tag: _Tag, data: bytes, status: int | None) -> Iterator[Breach]:
        if not turn.chip_unknown.isdisjoint((3, 4)):
            tag.sector = None
            return
        done = None if turn.reply is None else status == 0
        size = _MIFARE_SIZES.get(data[0], len(data))
        if len(data) != size and turn.whole_command and not done:
            detail = f"the MIFARE command {data[0]:02X} has {len(data)} bytes, not {size}"
            yield Breach("wrong-length", detail, "PN532 7.3.8", turn.chip_line)
        elif data[0] in _AUTHENTICATE and len(data) > 1:
            tag.sector = _opened(data[1], done)
        elif data[0] in _ON_A_BLOCK and len(data) > 1:
            yield from self._see_access(tag, data[1], _ON_A_BLOCK[data[0]], done, turn.chip_line)

    def _see_apdu(self, turn: Turn, apdu: bytes) -> Iterator[Breach]:
        if (tag := self._listed.get(1)) is None or len(apdu) < 5 or apdu[0] != 0xFF:
            return
        done = None if turn.reply is None else turn.reply.endswith(SUCCESS)
        if apdu[1] in (0x86, 0x88):
            block = apdu[7:8] if apdu[1] == 0x86 else apdu[3:4]
            tag.sector = _opened(block[0], done) if block and turn.whole_command else None
        elif apdu[1] in _APDUS_ON_A_BLOCK and turn.whole_command:
            yield from self._see_access(tag, apdu[3], _APDUS_ON_A_BLOCK[apdu[1]], done, turn.line)

    def _see_access(self, tag: _Tag, block: int, verb: str, done: bool | None, line: int) -> Iterator[Breach]:
        if not (tag.kind or "").startswith("classic") or tag.sector is None:
            return
        if tag.sector == _sector_of(block):
            self._exercised.add("read-without-authentication")
        elif done:  # it was opened before the log began, or needs no key
            tag.sector = None
        else:
            state = "no sector is" if tag.sector == _CLOSED else f"only sector {tag.sector} is"
            detail = f"block {block}, in sector {_sector_of(block)}, is {verb} while {state} authenticated"
            yield Breach("read-without-authentication", detail, line=line)


def _opened(block: int, done: bool | None) -> int | None:
    return None if done is None else _sector_of(block) if done else _CLOSED


def _sector_of(block: int) -> int:
    return block // 4 if block < 128 else 24 + block // 16
