"""NTAG213, NTAG215 and NTAG216."""

from nfcspec.hexbytes import to_hex
from nfcspec.reference.air import AirFrame
from nfcspec.reference.tags.framing import framed
from nfcspec.reference.tags.options import Options
from nfcspec.reference.tags.ultralight import INVALID_ARGUMENT, Ultralight, add_lock_bits

_GET_VERSION, _READ_COUNTER, _READ_SIGNATURE = b"\x60", b"\x39\x02", b"\x3c\x00"
_FAST_READ, _PASSWORD_AUTH = 0x3A, 0x1B
_LIMIT_REACHED = 4
# Bits of the ACCESS byte.
_PROTECT_READS, _LOCK_CONFIGURATION, _COUNT_READS, _PROTECT_COUNTER, _ATTEMPTS = 0x80, 0x40, 0x10, 0x08, 0x07
_FROZEN_BY = {0x10000 << pair: 0b11 << 2 * pair for pair in range(8)}
_HIGHEST_COUNT = 0xFFFFFF

PAGE_COUNTS = {"ntag213": 45, "ntag215": 135, "ntag216": 231}
# UID, declared data size, storage byte of the version, pages per dynamic lock bit.
_VARIANTS = {
    "ntag213": ("04 13 7E 4A 91 5C 80", 144, 0x0F, 2),
    "ntag215": ("04 15 C3 82 37 6D 80", 496, 0x11, 16),
    "ntag216": ("04 16 58 BA E2 49 80", 872, 0x13, 16),
}


class Ntag(Ultralight):
    _authenticated = False

    def __init__(self, options: Options) -> None:
        self._factory_uid, self._data_size, storage, self._pages_per_lock = _VARIANTS[options.kind]
        self._page_count = PAGE_COUNTS[options.kind]
        self._lock_page, self._cfg0, self._cfg1, self._password, self._pack = range(self._page_count)[-5:]
        if options.kind == "ntag213":
            self._lock_control = bytes.fromhex("01 03 A0 0C 34")
        self.version = options.hex("version", bytes([0x00, 0x04, 0x04, 0x02, 0x01, 0x00, storage, 0x03]))
        self.signature = options.hex("signature", bytes(32))
        self.counter = options.number("counter", 0, _HIGHEST_COUNT)
        self.failed_attempts = options.number("failures", 0, 255)
        super().__init__(options)
        self.power_off()

    def _personalise(self, options: Options) -> None:
        self._format(options, b"")
        self._store(self._lock_page, bytes.fromhex("000000BD 040000FF 00050000"))
        self._store(self._password, options.hex("password", b"\xff" * 4) + options.hex("pack", bytes(2)))

    def _settings(self) -> dict[str, str]:
        return super()._settings() | {
            "version": to_hex(self.version),
            "signature": to_hex(self.signature),
            "counter": str(self.counter),
            "failures": str(self.failed_attempts),
        }

    @property
    def _access(self) -> int:
        return self.memory[self._cfg1 * 4]

    def _wake(self) -> None:
        super()._wake()
        # Protection starts at the next request: nfcpy writes AUTH0 first, and the password after it.
        self._first_protected = self.memory[self._cfg0 * 4 + 3]
        self._reads_protected = bool(self._access & _PROTECT_READS)

    def _open_pages(self) -> int:
        """How many pages lie below the password's protection."""
        return self._page_count if self._authenticated else min(self._first_protected, self._page_count)

    def power_off(self) -> None:
        super().power_off()
        self._counted = False
        self._configuration_locked = bool(self._access & _LOCK_CONFIGURATION)

    def _end_session(self) -> None:
        super()._end_session()
        self._authenticated = False

    def _readable_pages(self) -> int:
        return self._open_pages() if self._reads_protected else self._page_count

    def _shown(self, page: int) -> bytes:
        if self._access & _COUNT_READS and not self._counted:  # once each time the tag enters a field
            self._counted, self.counter = True, min(self.counter + 1, _HIGHEST_COUNT)
        return bytes(4) if page >= self._password else self.page(page)

    def _writable(self, page: int) -> bool:
        super()._wake()  # unlike an Ultralight's, an NTAG's lock bits act at once
        locks = self._bits(self._lock_page)
        if 16 <= page < self._lock_page and locks >> (page - 16) // self._pages_per_lock & 1:
            return False
        if self._configuration_locked and page in (self._cfg0, self._cfg1):
            return False
        return page < self._open_pages() and super()._writable(page)

    def _after_write(self, page: int, data: bytes) -> bytes | None:
        if page != self._lock_page:
            return super()._after_write(page, data)
        stored = self._bits(page)
        locks = add_lock_bits(stored, int.from_bytes(data[:3], "little"), stored, _FROZEN_BY)
        return locks.to_bytes(4, "little")

    def _other_command(self, command: bytes) -> AirFrame | None:
        if command == _GET_VERSION:
            return framed("A", self.version)
        if command == _READ_SIGNATURE:
            return framed("A", self.signature)
        if command == _READ_COUNTER:
            hidden = self._access & _PROTECT_COUNTER and not self._authenticated
            if hidden or not self._access & _COUNT_READS:
                return self._nak(INVALID_ARGUMENT)
            return framed("A", self.counter.to_bytes(3, "little"))
        if (command[0], len(command)) == (_FAST_READ, 3):
            if not command[1] <= command[2] < self._readable_pages():
                return self._nak(INVALID_ARGUMENT)
            return framed("A", b"".join(map(self._shown, range(command[1], command[2] + 1))))
        if (command[0], len(command)) == (_PASSWORD_AUTH, 5):
            return self._check_password(command[1:])
        return super()._other_command(command)

    def _check_password(self, password: bytes) -> AirFrame:
        limit = self._access & _ATTEMPTS
        if limit and self.failed_attempts >= limit:
            return self._nak(_LIMIT_REACHED)
        if password != self.page(self._password):
            self.failed_attempts += bool(limit)
            return self._nak(INVALID_ARGUMENT)
        self._authenticated, self.failed_attempts = True, 0
        return framed("A", self.page(self._pack)[:2])
