"""What a DESFire remembers while it is selected, and how a native command is declared."""

from collections.abc import Callable, Container, Sequence
from typing import NamedTuple

from nfcspec.reference.tags.desfire import status
from nfcspec.reference.tags.desfire.secure import Channel
from nfcspec.reference.tags.desfire.status import Refusal, require
from nfcspec.reference.tags.desfire.store import FREE, NEVER, PLAIN, Application, File, Store

# Bits of an application's key settings.
MASTER_KEY_CHANGEABLE, FREE_LISTING, FREE_CREATION, SETTINGS_CHANGEABLE = 1, 2, 4, 8


class Incomplete(Exception):
    """The command goes on in the next frame."""


class Session:
    def __init__(self, store: Store, version: bytes) -> None:
        """`version` is the whole answer to GetVersion."""
        self.store, self.version = store, version
        self.select(store.card)

    def select(self, application: Application) -> None:
        self.application = application
        self.current_file: File | None = None
        self.channel: Channel | None = None
        self.abort_transaction()

    def abort_transaction(self) -> None:
        self.uncommitted: dict[File, bytearray] = {}

    @property
    def key_number(self) -> int | None:
        return self.channel.key_number if self.channel else None

    def require_card_level(self, wanted: bool = True) -> None:
        require((self.application is self.store.card) == wanted, status.PERMISSION_DENIED)

    def require_master_key(self, unless_setting: int = 0) -> None:
        require(
            self.key_number == 0 or self.application.settings & unless_setting, status.AUTHENTICATION_ERROR
        )

    def mode_for(self, file: File, *rights: int) -> int:
        """How data travels when one of `rights` allows the access. Free access is always plain."""
        keys = file.keys_for(*rights)
        if self.key_number in keys:
            return file.mode
        if FREE in keys:
            return PLAIN
        raise Refusal(status.PERMISSION_DENIED if set(keys) == {NEVER} else status.AUTHENTICATION_ERROR)

    def open(self, command: bytes, header_size: int, length: int, mode: int, chained: bool = False) -> bytes:
        """The `length` bytes of data that follow a command's header, checked and deciphered."""
        header, body = command[:header_size], command[header_size:]
        expected = self.channel.size_on_air(length, mode) if self.channel else length
        if chained and len(body) < expected:
            raise Incomplete
        require(len(body) == expected, status.LENGTH_ERROR)
        return self.channel.open(header, body, length, mode)[:length] if self.channel else body


class Answer(NamedTuple):
    data: bytes = b""
    mode: int = PLAIN
    frame_sizes: Sequence[int] = ()
    """Of the first frames, where they are not as full as they could be."""
    padding: bytes = b"\x00"


class Command(NamedTuple):
    """`run` takes the whole command, code included, so its indexes are those of the frame."""

    run: Callable[[Session, bytes], Answer | None]
    sizes: Container[int]
    opens_data: bool = False
    """It passes the command through the channel itself, because its data may be protected."""
