"""Authentication, and the MACs and enciphering that follow it."""

import zlib

from nfcspec.reference.tags.ciphers import Cipher, rotated, xored
from nfcspec.reference.tags.desfire import status
from nfcspec.reference.tags.desfire.status import require
from nfcspec.reference.tags.desfire.store import AES, DES, ENCIPHERED, MACED, PLAIN
from nfcspec.wire.crc import crc_a


def _padded(data: bytes, block_size: int, first: bytes = b"\x00") -> bytes:
    missing = -len(data) % block_size
    return data + first.ljust(missing, b"\x00")[:missing]


def _doubled(block: bytes) -> bytes:
    """A step of CMAC's subkey generation."""
    value = int.from_bytes(block) << 1
    if block[0] & 0x80:
        value ^= 1 << 8 * len(block) | (0x87 if len(block) == 16 else 0x1B)
    return value.to_bytes(len(block))


class Channel:
    """After ISO or AES authentication: one IV runs through every command and answer."""

    mac_size, crc_size = 8, 4

    def __init__(self, key_number: int, cipher: Cipher) -> None:
        self.key_number = key_number
        self._cipher = cipher

    def crc(self, data: bytes) -> bytes:
        return (zlib.crc32(data) ^ 0xFFFFFFFF).to_bytes(4, "little")

    def _mac(self, data: bytes) -> bytes:
        # CMAC, but from the running IV, which a library's CMAC cannot be given.
        size = self._cipher.block_size
        subkey = _doubled(self._cipher.encrypt_block(bytes(size)))
        if len(data) % size:
            data, subkey = _padded(data, size, b"\x80"), _doubled(subkey)
        self._cipher.encrypt(data[:-size] + xored(data[-size:], subkey))
        return self._cipher.iv[:8]

    def _covered(self, header: bytes, data: bytes) -> bytes:
        """What a MAC or CRC is taken over."""
        return header + data

    def _decrypt(self, body: bytes) -> bytes:
        return self._cipher.decrypt(body)

    def size_on_air(self, length: int, mode: int) -> int:
        if mode == ENCIPHERED:
            return length + self.crc_size + -(length + self.crc_size) % self._cipher.block_size
        return length + (self.mac_size if mode == MACED else 0)

    def note_plain(self, command: bytes) -> None:
        self._mac(command)

    def open(self, header: bytes, body: bytes, length: int, mode: int) -> bytes:
        """The data of a command. Enciphered data comes with what follows its CRC."""
        if mode == PLAIN:
            self.note_plain(header + body)
            return body
        if mode == MACED:
            require(body[length:] == self._mac(self._covered(header, body[:length])), status.INTEGRITY_ERROR)
            return body[:length]
        plain = self._decrypt(body)
        data, rest = plain[:length], plain[length:]
        require(rest.startswith(self.crc(self._covered(header, data))), status.INTEGRITY_ERROR)
        return data + rest[self.crc_size :]

    def seal(self, data: bytes, mode: int, padding: bytes) -> bytes:
        with_status = data + bytes([status.OK])
        if mode == ENCIPHERED:
            return self._cipher.encrypt(
                _padded(data + self.crc(with_status), self._cipher.block_size, padding)
            )
        return data + self._mac(with_status)


class LegacyChannel(Channel):
    """After the first DESFire's authentication: each message stands alone, and headers are not covered."""

    mac_size, crc_size = 4, 2

    def crc(self, data: bytes) -> bytes:
        return crc_a(data)

    def _mac(self, data: bytes) -> bytes:
        self._cipher.restart()
        self._cipher.encrypt(_padded(data, 8))
        return self._cipher.iv[:4]

    def _covered(self, header: bytes, data: bytes) -> bytes:
        return data

    def _decrypt(self, body: bytes) -> bytes:
        self._cipher.restart()
        return self._cipher.decrypt(body, by_encrypting=True)

    def note_plain(self, command: bytes) -> None:
        pass

    def seal(self, data: bytes, mode: int, padding: bytes) -> bytes:
        if mode == ENCIPHERED:
            self._cipher.restart()
            return self._cipher.encrypt(_padded(data + self.crc(data), 8, padding))
        return data + self._mac(data) if mode == MACED else data


def challenge_size(key_type: int) -> int:
    return 8 if key_type == DES else 16


class Handshake:
    """The card's side of three-pass authentication."""

    def __init__(self, key_number: int, secret: bytes, key_type: int, legacy: bool, ours: bytes) -> None:
        self._key_number, self._aes, self._legacy, self._ours = key_number, key_type == AES, legacy, ours
        # Where the session key takes four bytes from each of the two random numbers.
        self._offsets: tuple[int, ...] = (0, 12) if self._aes else (0, 6, 12)
        if key_type == DES:
            self._offsets = (0,) if secret[:8] == secret[8:] else (0, 4)
        self._cipher = Cipher(secret, self._aes)
        self.challenge = self._cipher.encrypt(ours)

    def finish(self, token: bytes) -> tuple[bytes, Channel]:
        size = len(self._ours)
        require(len(token) == 2 * size, status.LENGTH_ERROR)
        if self._legacy:
            self._cipher.restart()
        plain = self._cipher.decrypt(token, by_encrypting=self._legacy)
        require(plain[size:] == rotated(self._ours), status.AUTHENTICATION_ERROR)
        if self._legacy:
            self._cipher.restart()
        key = b"".join(plain[at : at + 4] + self._ours[at : at + 4] for at in self._offsets)
        channel = (LegacyChannel if self._legacy else Channel)(self._key_number, Cipher(key, self._aes))
        return self._cipher.encrypt(rotated(plain[:size])), channel
