"""MIFARE Classic Mini, 1K and 4K."""

from nfcspec.reference.air import AirFrame
from nfcspec.reference.tags import classic_layout as layout
from nfcspec.reference.tags.framing import framed
from nfcspec.reference.tags.ndef import requested_message
from nfcspec.reference.tags.options import Options
from nfcspec.reference.tags.type_a import ACK, TypeATag
from nfcspec.wire.crc import xor

_READ, _WRITE, _TRANSFER, _DECREMENT, _INCREMENT, _RESTORE = 0x30, 0xA0, 0xB0, 0xC0, 0xC1, 0xC2
_KEY_NAMES = {0x60: "A", 0x61: "B"}
_OPERAND_SIGNS = {_DECREMENT: -1, _INCREMENT: 1, _RESTORE: 0}
_INVALID_OPERATION, _BAD_CRC, _NO_VALUE_IN_BUFFER = 0, 1, 4
# UID, ATQA and SAK.
_IDENTITIES = {
    "classic-mini": ("3D 71 0E 92", 0x0004, 0x09),
    "classic-1k": ("5A 3C 96 E1", 0x0004, 0x08),
    "classic-4k": ("C2 48 B7 1F", 0x0002, 0x18),
}


class Classic(TypeATag):
    _open_trailer: int | None = None
    _key = ""
    _first_half: tuple[int, int] | None = None
    _transfer_buffer: bytes | None = None

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        uid, atqa, sak = _IDENTITIES[self.kind]
        block_0 = options.hex("block0")
        default = layout.uid_in(block_0) if len(block_0) >= 7 else bytes.fromhex(uid)
        self._identify(options, options.hex("uid", default, (4, 7)), atqa, sak)
        for number in range(layout.BLOCK_COUNTS[self.kind]):
            self.memory += layout.TRANSPORT_TRAILER if number == layout.trailer_of(number) else bytes(16)
        check = bytes([xor(self.uid)]) if len(self.uid) == 4 else b""
        self._store(0, self.uid + check + bytes([self.sak]) + self.atqa[::-1])
        if (message := requested_message(options)) is not None:
            layout.store_ndef(options, self.memory, message)
        options.fill(self.memory, "block", 16)

    def ndef_message(self) -> bytes | None:
        return layout.find_ndef(self.memory)

    def authenticate(self, command: int, block: int, key: bytes, uid: bytes) -> bool:
        if self.state != "active":
            return False
        if command in _KEY_NAMES and block * 16 < len(self.memory) and uid == self.uid[-4:]:
            trailer = self.block(layout.trailer_of(block))
            stored = trailer[:6] if _KEY_NAMES[command] == "A" else trailer[10:]
            if key == stored and layout.access_condition(trailer, block) is not None:
                self._end_session()
                self._open_trailer, self._key = layout.trailer_of(block), _KEY_NAMES[command]
                return True
        self._fall_back()
        return False

    def _end_session(self) -> None:
        self._open_trailer = self._first_half = self._transfer_buffer = None

    def _expects_cipher(self) -> bool:
        return self._open_trailer is not None

    def _receive_selected(self, frame: AirFrame) -> AirFrame | None:
        answer = super()._receive_selected(frame)
        return answer._replace(ciphered=frame.ciphered) if answer else None

    def _damaged_frame(self) -> AirFrame:
        return self._refuse(_BAD_CRC)

    def _refuse(self, code: int = _INVALID_OPERATION) -> AirFrame:
        return self._nak(code | (_NO_VALUE_IN_BUFFER if self._transfer_buffer is None else 0))

    def _store(self, block: int, data: bytes, offset: int = 0) -> None:
        start = block * 16 + offset
        self.memory[start : start + len(data)] = data

    def _command(self, command: bytes) -> AirFrame | None:
        if self._first_half:
            (code, block), self._first_half = self._first_half, None
            if code == _WRITE:
                return self._write(block, command)
            return self._calculate(code, block, command)
        if len(command) == 2 and command[0] in (_READ, _WRITE, _TRANSFER, *_OPERAND_SIGNS):
            return self._access(command[0], command[1])
        self._fall_back()
        if len(command) == 2 and command[0] in _KEY_NAMES:
            # The nonce of the first pass. Crypto1 is not computed, so raw frames can go no further.
            return AirFrame("A", self.random.take(4))
        return None

    def _condition(self, block: int) -> int | None:
        """A block's access condition. None if the open key gives no access to the block at all."""
        if self._open_trailer is None or layout.trailer_of(block) != self._open_trailer:
            return None
        trailer = self.block(self._open_trailer)
        own = layout.access_condition(trailer, self._open_trailer)
        # A key B that can be read is only data: it authenticates, and then opens nothing.
        if own is None or (self._key == "B" and layout.TRAILER_RIGHTS[own].read_key_b):
            return None
        return layout.access_condition(trailer, block)

    def _access(self, code: int, block: int) -> AirFrame:
        condition = self._condition(block)
        if condition is None:
            return self._refuse()
        if block == self._open_trailer:
            return self._access_trailer(code, block, layout.TRAILER_RIGHTS[condition])
        rights = layout.DATA_RIGHTS[condition]
        keys = {_READ: rights.read, _WRITE: rights.write, _INCREMENT: rights.increment}
        if self._key not in keys.get(code, rights.decrement) or (block == 0 and code != _READ):
            return self._refuse()
        if code == _READ:
            return framed("A", self.block(block))
        if code == _TRANSFER:
            if self._transfer_buffer is None:
                return self._refuse()
            self._store(block, self._transfer_buffer)
            return ACK
        if code != _WRITE and layout.stored_value(self.block(block)) is None:
            return self._refuse()
        self._first_half = code, block
        return ACK

    def _access_trailer(self, code: int, block: int, rights: layout.TrailerRights) -> AirFrame:
        if code == _READ:
            trailer = self.block(block)
            key_b = trailer[10:] if self._key in rights.read_key_b else bytes(6)
            return framed("A", bytes(6) + trailer[6:10] + key_b)
        if code == _WRITE and self._key in rights.write_keys + rights.write_access:
            self._first_half = code, block
            return ACK
        return self._refuse()

    def _write(self, block: int, data: bytes) -> AirFrame:
        condition = self._condition(block)
        if len(data) != 16 or condition is None:
            return self._refuse()
        self._transfer_buffer = None
        if block != self._open_trailer:
            self._store(block, data)
            return ACK
        # The parts of a trailer that this key may not write keep their bytes.
        rights = layout.TRAILER_RIGHTS[condition]
        if self._key in rights.write_keys:
            self._store(block, data[:6])
            self._store(block, data[10:], 10)
        if self._key in rights.write_access:
            self._store(block, data[6:10], 6)
        return ACK

    def _calculate(self, code: int, block: int, operand: bytes) -> AirFrame | None:
        """Success is silence: the second half of a value command is never acknowledged."""
        source = self.block(block)
        value = layout.stored_value(source)
        if len(operand) != 4 or value is None:
            return self._refuse()
        value += _OPERAND_SIGNS[code] * int.from_bytes(operand, "little")
        self._transfer_buffer = layout.value_block(value, source[12:])
        return None
