"""Topaz (Jewel) and Topaz 512: NFC Forum Type 1."""

from nfcspec.hexbytes import to_hex
from nfcspec.reference.air import AirFrame
from nfcspec.reference.tags import ndef
from nfcspec.reference.tags.base import ReferenceTag
from nfcspec.reference.tags.framing import REQA, WUPA, short_command
from nfcspec.reference.tags.options import Options
from nfcspec.wire.crc import crc_b

_RID, _RALL, _READ, _WRITE_E, _WRITE_NE = 0x78, 0x00, 0x01, 0x53, 0x1A
_RSEG, _READ8, _WRITE_E8, _WRITE_NE8 = 0x10, 0x02, 0x54, 0x1B
_STATIC_SIZE = 120
_RESERVED = range(104, 128)
_STATIC_LOCKS, _DYNAMIC_LOCKS = 112, 122
_LOCK_BLOCKS = (0x0E, 0x0F)
# UID, header ROM, size, lock bytes, and the capability container with the control TLVs.
_VARIANTS = {
    "topaz": ("7B 94 21 00 00 10 25", "11 48", _STATIC_SIZE, "01 60", "E1100E00"),
    "topaz-512": ("E6 2D 58 00 00 10 25", "12 4C", 512, "01 E0", "E1103F00 0103F23033 0203F00203"),
}


class Topaz(ReferenceTag):
    unit_size = 8

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        uid, header, size, locks, container = _VARIANTS[self.kind]
        self.header_rom = options.hex("hr", bytes.fromhex(header))
        self.atqa = options.hex("atqa", b"\x0c\x00")
        self.memory = bytearray(bytes.fromhex(uid).ljust(size, b"\0"))
        self._store(104, bytes.fromhex("5555AAAA00000000" + locks))
        self._store(0, options.hex("uid", bytes.fromhex(uid), (4, 7)))
        if (message := ndef.requested_message(options)) is not None:
            preamble = bytes.fromhex(container)
            self._store(8, preamble)
            ndef.store_tlv(options, self.memory, self._data_addresses()[len(preamble) - 4 :], message)
        options.fill(self.memory, "block", 8)
        self.uid = bytes(self.memory[:4])  # all that a reader learns of the seven bytes, short of reading
        self._ready = False

    def _settings(self) -> dict[str, str]:
        return {"atqa": to_hex(self.atqa), "hr": to_hex(self.header_rom)}

    def _data_addresses(self) -> list[int]:
        return [address for address in range(12, len(self.memory)) if address not in _RESERVED]

    def ndef_message(self) -> bytes | None:
        if self.memory[8] != 0xE1:
            return None
        return ndef.find_tlv(bytes(self.memory[address] for address in self._data_addresses()))

    def _store(self, address: int, data: bytes) -> None:
        self.memory[address : address + len(data)] = data

    def power_off(self) -> None:
        self._ready = False

    def receive(self, frame: AirFrame) -> AirFrame | None:
        if frame.technology != "A" or frame.rate != 106 or frame.active or frame.ciphered:
            return None
        if short_command(frame) in (REQA, WUPA):
            self._ready = True
            return AirFrame("A", self.atqa[::-1])
        command = frame.data[:-2]
        if not self._ready or frame.last_bits or len(command) not in (7, 14):
            return None
        answer = self._command(command) if crc_b(command) == frame.data[-2:] else None
        return None if answer is None else AirFrame("A", answer + crc_b(answer))

    def _command(self, command: bytes) -> bytes | None:
        code, address, data = command[0], command[1], command[2:-4]
        if (code, len(data)) == (_RID, 1):
            return self.header_rom + self.uid
        if command[-4:] != self.uid:
            return None
        if (code, len(data)) == (_RALL, 1):
            return self.header_rom + self.memory[:_STATIC_SIZE]
        if len(data) == 1 and code in (_READ, _WRITE_E, _WRITE_NE) and address < 128:
            start, size = address, 1
        elif len(data) == 1 or len(self.memory) == _STATIC_SIZE:
            return None
        elif code == _RSEG:
            start, size = (address >> 4) * 128, 128
        elif code in (_READ8, _WRITE_E8, _WRITE_NE8):
            start, size = address * 8, 8
        else:
            return None
        if start >= len(self.memory):
            return None
        writes = code not in (_READ, _READ8, _RSEG)
        if writes and not self._write(start, data, erase=code in (_WRITE_E, _WRITE_E8)):
            return None
        return bytes([address]) + self.memory[start : start + size]

    def _write(self, start: int, data: bytes, erase: bool) -> bool:
        block = start // 8
        # Lock and OTP bits can always be set and never be erased.
        if erase if block in _LOCK_BLOCKS else self._locked(block):
            return False
        for address, byte in enumerate(data, start):
            self.memory[address] = byte if erase else self.memory[address] | byte
        return True

    def _locked(self, block: int) -> bool:
        first, bit = (_STATIC_LOCKS, block) if block < 16 else (_DYNAMIC_LOCKS, block - 16)
        return bool(self.memory[first + bit // 8] >> bit % 8 & 1)
