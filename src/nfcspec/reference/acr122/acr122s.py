"""The ACR122S: one SAM socket on a serial line, and from firmware 1.03 on the Topaz 512 commands."""

from collections.abc import Sequence

from nfcspec.reference.acr122.apdu import CHIP_REFUSED, Refused, require
from nfcspec.reference.acr122.firmware import Firmware
from nfcspec.reference.acr122.serial_reader import SerialReader
from nfcspec.reference.clock import Process
from nfcspec.reference.field import Field
from nfcspec.reference.sam import Sam

_EXCHANGE, _EXCHANGED = b"\xd4\x40\x01", b"\xd5\x41\x00"
_DONE = b"\xd5\x09"
"""How the datasheet has most of these commands answered, though it is WriteRegister's code (erratum S-9)."""

# The reader's commands, and the chip's that they are made of.
_WRITE_8, _SET_BITS_8, _READ_8, _READ_SEGMENT, _WRITE_BYTES, _WRITE_BLOCKS = b"\x54\x1b\x02\x10\x58\x5a"
_CHIP_WRITE_1, _CHIP_WRITE_8, _CHIP_SET_BITS_8 = 0x53, 0x55, 0x1C
_TOPAZ_COMMANDS = bytes([_WRITE_8, _SET_BITS_8, _READ_8, _READ_SEGMENT, _WRITE_BYTES, _WRITE_BLOCKS])
_BLOCKS, _SEGMENT_SIZE = 0x40, 128

_IN_LIST_PASSIVE_TARGET, _IN_AUTO_POLL, _IN_JUMP_FOR_PSL, _IN_JUMP_FOR_DEP = 0x4A, 0x60, 0x46, 0x56
_JEWEL = b"\x04"


class Acr122S(SerialReader):
    def __init__(
        self, model: str, firmware: Firmware, field: Field, sams: Sequence[Sam | None], baud: int
    ) -> None:
        super().__init__(model, firmware, field, sams, baud)
        self._commands[0x00, 0x44] = self._change_speed
        self._target_is_topaz = False

    def _pass_to_chip(self, command: bytes) -> Process[bytes]:
        request = command[3:]
        if (
            self._target_is_topaz
            and command.startswith(_EXCHANGE)
            and request
            and request[0] in _TOPAZ_COMMANDS
        ):
            if not self._traits.topaz_512:
                raise Refused(CHIP_REFUSED)
            require(len(request) > 1)
            return (yield from self._topaz_command(request[0], request[1], request[2:]))
        answer = yield from super()._pass_to_chip(command)
        # The same first bytes mean something else to a FeliCa or ISO 14443-4 tag.
        if command[1] == _IN_LIST_PASSIVE_TARGET:
            self._target_is_topaz = command[3:4] == _JEWEL and len(answer) > 3
        elif command[1] == _IN_AUTO_POLL:
            self._target_is_topaz = answer[3:4] == _JEWEL
        elif command[1] in (_IN_JUMP_FOR_PSL, _IN_JUMP_FOR_DEP):
            self._target_is_topaz = False
        return answer

    def _topaz_command(self, code: int, address: int, data: bytes) -> Process[bytes]:
        if code == _READ_SEGMENT:
            require(len(data) in (0, 8))
            return _EXCHANGED + (yield from self._ask_tag(_READ_SEGMENT, address, bytes(8)))
        if code == _WRITE_BYTES:
            data = _counted(data)
            require(address + len(data) <= _SEGMENT_SIZE)
            for offset, byte in enumerate(data):
                yield from self._ask_tag(_CHIP_WRITE_1, address + offset, bytes([byte]))
            return _EXCHANGED
        if code == _WRITE_BLOCKS:
            data = _counted(data)
            require(len(data) % 8 == 0 and address + len(data) // 8 <= _BLOCKS)
            for offset in range(0, len(data), 8):
                yield from self._ask_tag(_CHIP_WRITE_8, address + offset // 8, data[offset : offset + 8])
            return _DONE
        require(len(data) == 8 and address < _BLOCKS)
        if code != _READ_8:
            yield from self._ask_tag(_CHIP_WRITE_8 if code == _WRITE_8 else _CHIP_SET_BITS_8, address, data)
        # The chip has no command that reads one block.
        segment = yield from self._ask_tag(_READ_SEGMENT, address & 0xF0, bytes(8))
        start = address % 16 * 8
        return _DONE + bytes([address]) + segment[start : start + 8]

    def _ask_tag(self, code: int, address: int, data: bytes) -> Process[bytes]:
        answer = yield from self.chip_line.exchange(_EXCHANGE + bytes([code, address]) + data)
        if answer is None or not answer.startswith(_EXCHANGED):
            raise Refused
        return answer[3:][-_SEGMENT_SIZE:]


def _counted(data: bytes) -> bytes:
    require(len(data) > 1 and data[0] == len(data) - 1)
    return data[1:]
