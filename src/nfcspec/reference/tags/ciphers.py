"""The block ciphers of Ultralight C and DESFire, in the chaining modes that those tags use."""

from typing import Any


def rotated(data: bytes) -> bytes:
    """A challenge as it is sent back: its first byte moved to the end."""
    return data[1:] + data[:1]


def xored(left: bytes, right: bytes) -> bytes:
    return bytes(a ^ b for a, b in zip(left, right, strict=True))


class Cipher:
    """AES, or DES with a key of 8, 16 or 24 bytes. `iv` runs on from one call to the next."""

    def __init__(self, key: bytes, aes: bool = False) -> None:
        from Crypto.Cipher import AES, DES

        self.block_size = 16 if aes else 8
        self.iv = bytes(self.block_size)
        # Three single stages, because the library's triple DES refuses keys with equal halves,
        # and the factory key of a DESFire is one.
        parts = [(key * 3)[start : start + 8] for start in (0, 8, 16)]
        self._stages: list[Any] = (
            [AES.new(key, AES.MODE_ECB)] if aes else [DES.new(part, DES.MODE_ECB) for part in parts]
        )

    def encrypt_block(self, block: bytes) -> bytes:
        for index, stage in enumerate(self._stages):
            block = stage.decrypt(block) if index == 1 else stage.encrypt(block)
        return block

    def _decrypt_block(self, block: bytes) -> bytes:
        for index, stage in enumerate(reversed(self._stages)):
            block = stage.encrypt(block) if index == 1 else stage.decrypt(block)
        return block

    def _blocks(self, data: bytes) -> list[bytes]:
        return [data[start : start + self.block_size] for start in range(0, len(data), self.block_size)]

    def restart(self) -> None:
        self.iv = bytes(self.block_size)

    def encrypt(self, data: bytes) -> bytes:
        result = bytearray()
        for block in self._blocks(data):
            self.iv = self.encrypt_block(xored(block, self.iv))
            result += self.iv
        return bytes(result)

    def decrypt(self, data: bytes, by_encrypting: bool = False) -> bytes:
        """The first DESFire could only encrypt, so its readers decrypt what they send."""
        undo = self.encrypt_block if by_encrypting else self._decrypt_block
        result = bytearray()
        for block in self._blocks(data):
            result += xored(undo(block), self.iv)
            self.iv = block
        return bytes(result)
