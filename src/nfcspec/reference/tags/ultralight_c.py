"""MIFARE Ultralight C: more pages, a one-way counter and 3DES authentication."""

from nfcspec.reference.air import AirFrame
from nfcspec.reference.tags.ciphers import Cipher, rotated
from nfcspec.reference.tags.framing import framed
from nfcspec.reference.tags.options import Options
from nfcspec.reference.tags.ultralight import INVALID_ARGUMENT, Ultralight, add_lock_bits

_LOCKS, _COUNTER, _AUTH0, _AUTH1, _KEY = range(0x28, 0x2D)
_AUTHENTICATE = b"\x1a\x00"
_LOCK_BIT_OF = {
    **{page: (1, 2, 3, 5, 6, 7)[(page - 16) // 4] for page in range(16, _LOCKS)},
    **{_COUNTER: 12, _AUTH0: 13, _AUTH1: 14},
    **dict.fromkeys(range(_KEY, _KEY + 4), 15),
}
_FROZEN_BY = {0x0001: 0x000E, 0x0010: 0x00E0, 0x0100: 0x1000, 0x0200: 0x2000, 0x0400: 0x4000, 0x0800: 0x8000}
_FACTORY_KEY = bytes.fromhex("49454D4B41455242 214E4143554F5946")


def _halves_reversed(key: bytes) -> bytes:
    """Turns a key into the order in which it is stored, and back."""
    return key[7::-1] + key[:7:-1]


class UltralightC(Ultralight):
    _factory_uid = "04 C7 19 62 D4 2B 80"
    _page_count = 48
    _data_size = 144
    _lock_control = bytes.fromhex("01 03 A0 10 44")
    _authenticated = False
    _challenge: tuple[Cipher, bytes] | None = None

    def __init__(self, options: Options) -> None:
        super().__init__(options)
        if challenge := options.hex("challenge", sizes=[8]):
            self.random.upcoming = self._cipher().decrypt(challenge) + self.random.upcoming

    def _personalise(self, options: Options) -> None:
        self._store(_AUTH0, b"\x30")
        self._store(_KEY, _halves_reversed(options.hex("key", _FACTORY_KEY)))

    def _cipher(self) -> Cipher:
        return Cipher(_halves_reversed(bytes(self.memory[_KEY * 4 :])))

    def _wake(self) -> None:
        super()._wake()
        self._dynamic_locks = self._bits(_LOCKS)
        self._first_protected = self.page(_AUTH0)[0]
        self._reads_protected = not self.page(_AUTH1)[0] & 1

    def _end_session(self) -> None:
        super()._end_session()
        self._authenticated, self._challenge = False, None

    def _command(self, command: bytes) -> AirFrame | None:
        if self._challenge is None:
            return super()._command(command)
        (cipher, ours), self._challenge = self._challenge, None
        if command[0] == 0xAF and len(command) == 17:
            plain = cipher.decrypt(command[1:])
            if plain[8:] == rotated(ours):
                self._authenticated = True
                return framed("A", b"\x00" + cipher.encrypt(rotated(plain[:8])))
        return self._nak(INVALID_ARGUMENT)

    def _other_command(self, command: bytes) -> AirFrame | None:
        if command != _AUTHENTICATE:
            return super()._other_command(command)
        cipher, ours = self._cipher(), self.random.take(8)
        self._authenticated, self._challenge = False, (cipher, ours)
        return framed("A", b"\xaf" + cipher.encrypt(ours))

    def _readable_pages(self) -> int:
        hidden = self._reads_protected and not self._authenticated
        return min(self._first_protected, _KEY) if hidden else _KEY

    def _writable(self, page: int) -> bool:
        locked = page in _LOCK_BIT_OF and self._dynamic_locks >> _LOCK_BIT_OF[page] & 1
        allowed = self._authenticated or page < self._first_protected
        return allowed and not locked and super()._writable(page)

    def _after_write(self, page: int, data: bytes) -> bytes | None:
        written = int.from_bytes(data[:2], "little")
        if page == _LOCKS:
            locks = add_lock_bits(self._bits(page), written, self._dynamic_locks, _FROZEN_BY)
            return locks.to_bytes(4, "little")
        if page == _COUNTER:
            # The first write sets the counter. Later ones add their lowest four bits.
            count = self._bits(page) & 0xFFFF
            count = count + (written & 0x0F) if count else written
            return count.to_bytes(4, "little") if count <= 0xFFFF else None
        return super()._after_write(page, data)
