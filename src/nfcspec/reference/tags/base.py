"""What all reference tags offer beside their answers on the air: a look at what they hold."""

import random

from nfcspec.errors import UsageError
from nfcspec.hexbytes import to_hex
from nfcspec.reference.air import Tag
from nfcspec.reference.tags import ndef
from nfcspec.reference.tags.options import Options


class RandomSource:
    """Yields the bytes that it was given, then seeded ones."""

    def __init__(self, first: bytes, seed: str) -> None:
        self.upcoming = first
        self._seeded = random.Random(seed)

    def take(self, count: int) -> bytes:
        taken, self.upcoming = self.upcoming[:count], self.upcoming[count:]
        return taken + self._seeded.randbytes(count - len(taken))


class ReferenceTag(Tag):
    unit = "block"
    unit_size = 16

    def __init__(self, options: Options) -> None:
        self.kind = options.kind
        self.memory = bytearray()
        self.random = RandomSource(options.hex("random"), options.kind)

    def __repr__(self) -> str:
        return f"<{self.kind} {to_hex(self.uid)}>"

    def image(self) -> dict[str, str]:
        """All that outlives the field, as the options that build this tag again.

        Two images are equal unless something was stored in between.
        """
        count = len(self.memory) // self.unit_size
        blocks = {f"{self.unit}{number}": to_hex(self.block(number)) for number in range(count)}
        return {"uid": to_hex(self.uid), **self._settings(), **blocks}

    def _settings(self) -> dict[str, str]:
        """The part of the image that is neither the UID nor in `memory`."""
        return {}

    def _end_session(self) -> None:
        """Forget what lasts only while the tag is selected."""

    def block(self, number: int) -> bytes:
        """One block or page as it is stored, whatever a reader would be allowed to see of it."""
        count = len(self.memory) // self.unit_size
        if not 0 <= number < count:
            has = f"{self.unit}s 0 to {count - 1}" if count else "no blocks or pages"
            raise UsageError(f"{self.kind} has {has}, so {self.unit} {number} cannot be read")
        return bytes(self.memory[number * self.unit_size : (number + 1) * self.unit_size])

    def page(self, number: int) -> bytes:
        return self.block(number)

    def ndef_message(self) -> bytes | None:
        """The stored NDEF message, which may be empty. None if the tag is not formatted for one."""
        return None

    def ndef_text(self) -> str | None:
        """The text or URL of the message's first record: the reverse of the option `ndef`."""
        return ndef.first_text(self.ndef_message() or b"")
