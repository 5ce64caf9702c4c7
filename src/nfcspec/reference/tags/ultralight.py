"""MIFARE Ultralight, and what the larger NFC Forum Type 2 tags inherit from it."""

from nfcspec.reference.air import AirFrame
from nfcspec.reference.tags import ndef
from nfcspec.reference.tags.framing import framed
from nfcspec.reference.tags.options import Options
from nfcspec.reference.tags.type_a import ACK, TypeATag
from nfcspec.wire.crc import xor

READ, WRITE, COMPATIBILITY_WRITE = 0x30, 0xA2, 0xA0
INVALID_ARGUMENT, BAD_CRC = 0, 1
_LOCK_PAGE, _OTP_PAGE = 2, 3
# The lock bits that each of the three block-locking bits freezes.
_FROZEN_BY = {0x0001: 0x0008, 0x0002: 0x03F0, 0x0004: 0xFC00}


def add_lock_bits(stored: int, written: int, in_force: int, frozen_by: dict[int, int]) -> int:
    """Lock bits are only ever set, and not even that once they are frozen."""
    for freezer, frozen in frozen_by.items():
        if in_force & freezer:
            written &= ~frozen
    return stored | written


class Ultralight(TypeATag):
    unit = "page"
    unit_size = 4

    _factory_uid = "04 A2 5B 1A 6C 3E 80"
    _page_count = 16
    _data_size = 48
    """What the capability container declares."""
    _lock_control = b""
    """The TLV that tells a reader where the dynamic lock bits are."""
    _page_to_write: int | None = None

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        uid = options.hex("uid", bytes.fromhex(self._factory_uid))
        serial = uid[:3] + bytes([xor(b"\x88" + uid[:3])]) + uid[3:] + bytes([xor(uid[3:]), 0x48])
        self.memory = bytearray(serial.ljust(self._page_count * 4, b"\0"))
        self._personalise(options)
        if (message := ndef.requested_message(options)) is not None:
            self._format(options, message)
        options.fill(self.memory, "page", 4)
        self._identify(options, options.hex("uid", self.page(0)[:3] + self.page(1)), 0x0004, 0x00)
        self._wake()

    def _personalise(self, options: Options) -> None:
        """Store what the factory stores beside the UID."""

    def _format(self, options: Options, message: bytes) -> None:
        self._store(_OTP_PAGE, bytes([0xE1, 0x10, self._data_size // 8, 0x00]) + self._lock_control)
        area = range(16 + len(self._lock_control), 16 + self._data_size)
        ndef.store_tlv(options, self.memory, area, message)

    def ndef_message(self) -> bytes | None:
        magic, _, size, _ = self.page(_OTP_PAGE)
        return ndef.find_tlv(self.memory[16 : 16 + size * 8]) if magic == 0xE1 else None

    def _store(self, page: int, data: bytes) -> None:
        self.memory[page * 4 : page * 4 + len(data)] = data

    def _bits(self, page: int) -> int:
        return int.from_bytes(self.page(page), "little")

    def _wake(self) -> None:
        # New lock bits come into force at the next REQA or WUPA, not at once.
        self._static_locks = self._bits(_LOCK_PAGE) >> 16

    def _end_session(self) -> None:
        self._page_to_write = None

    def _damaged_frame(self) -> AirFrame:
        return self._nak(BAD_CRC)

    def _command(self, command: bytes) -> AirFrame | None:
        if self._page_to_write is not None:
            page, self._page_to_write = self._page_to_write, None
            return self._write(page, command[:4]) if len(command) == 16 else self._nak(INVALID_ARGUMENT)
        code, size = command[0], len(command)
        if (code, size) == (READ, 2):
            return self._read(command[1])
        if (code, size) == (WRITE, 6):
            return self._write(command[1], command[2:])
        if (code, size) == (COMPATIBILITY_WRITE, 2):
            if not _LOCK_PAGE <= command[1] < self._page_count:
                return self._nak(INVALID_ARGUMENT)
            self._page_to_write = command[1]
            return ACK
        return self._other_command(command)

    def _other_command(self, command: bytes) -> AirFrame | None:
        self._fall_back()
        return None

    def _readable_pages(self) -> int:
        """READ wraps around to page 0 after this many."""
        return self._page_count

    def _shown(self, page: int) -> bytes:
        return self.page(page)

    def _read(self, first: int) -> AirFrame:
        count = self._readable_pages()
        if first >= count:
            return self._nak(INVALID_ARGUMENT)
        return framed("A", b"".join(self._shown((first + step) % count) for step in range(4)))

    def _writable(self, page: int) -> bool:
        locked = _OTP_PAGE <= page < 16 and self._static_locks >> page & 1
        return _LOCK_PAGE <= page < self._page_count and not locked

    def _after_write(self, page: int, data: bytes) -> bytes | None:
        """What the page holds once `data` is written to it. None refuses the data."""
        written = int.from_bytes(data, "little")
        if page == _LOCK_PAGE:
            locks = add_lock_bits(self._bits(page) >> 16, written >> 16, self._static_locks, _FROZEN_BY)
            return self.page(page)[:2] + locks.to_bytes(2, "little")
        if page == _OTP_PAGE:
            return (self._bits(page) | written).to_bytes(4, "little")
        return data

    def _write(self, page: int, data: bytes) -> AirFrame:
        result = self._after_write(page, data) if self._writable(page) else None
        if result is None:
            return self._nak(INVALID_ARGUMENT)
        self._store(page, result)
        return ACK
