"""A tag, as a test may look at it."""

import os
from collections.abc import Callable
from typing import TYPE_CHECKING, TypeVar

from nfcspec.hexbytes import to_hex
from nfcspec.reference.tags import ReferenceTag
from nfcspec.tagfiles import save_tag

if TYPE_CHECKING:
    from nfcspec.testing._reader import Reader

T = TypeVar("T")


class Tag:
    """Comes from `Reader.place` or `Reader.tags`, and shows what the tag stores now, in the field or not.

    Looking needs no key and causes no traffic.
    """

    def __init__(self, inner: ReferenceTag, reader: "Reader") -> None:
        self._inner, self._reader = inner, reader

    @property
    def kind(self) -> str:
        return self._inner.kind

    @property
    def uid(self) -> bytes:
        """Also a FeliCa's IDm and a Type B tag's PUPI."""
        return self._look(lambda: bytes(self._inner.uid))

    @property
    def memory(self) -> bytes:
        """Every block or page, keys included. Empty for a tag that has files in their place."""
        return self._look(lambda: bytes(self._inner.memory))

    def block(self, number: int) -> bytes:
        return self._look(lambda: self._inner.block(number))

    def page(self, number: int) -> bytes:
        return self.block(number)

    @property
    def ndef_message(self) -> bytes | None:
        """None if the tag is not formatted for NDEF."""
        return self._look(self._inner.ndef_message)

    @property
    def ndef_text(self) -> str | None:
        """The text or URL in the first NDEF record, if there is one."""
        return self._look(self._inner.ndef_text)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write a dump in the format that the suffix names, in place of any file of that name."""
        self._look(lambda: save_tag(self._inner, os.fspath(path)))

    def _look(self, look: Callable[[], T]) -> T:
        return self._reader._look(look)

    def __repr__(self) -> str:
        return f"<Tag {self.kind} {to_hex(self._inner.uid)}>"
