"""What a DESFire keeps in EEPROM. Applications and files are built from their Create commands' bytes."""

from typing import NamedTuple

from nfcspec.reference.tags.desfire import status
from nfcspec.reference.tags.desfire.status import require

CARD_LEVEL = bytes(3)
DES, TRIPLE_KEY_DES, AES = 0x00, 0x40, 0x80
KEY_SIZES = {DES: 16, TRIPLE_KEY_DES: 24, AES: 16}
STANDARD, BACKUP, VALUE, LINEAR, CYCLIC = range(5)
PLAIN, MACED, ENCIPHERED = 0, 1, 3
# Where each right stands in a file's access rights, and the two values that name no key.
READ, WRITE, READ_WRITE, CHANGE = 12, 8, 4, 0
FREE, NEVER = 0xE, 0xF

_HAS_ISO_IDS = 0x20
_DIMENSION_SIZES = {STANDARD: 3, BACKUP: 3, VALUE: 13, LINEAR: 6, CYCLIC: 6}
_MOST_APPLICATIONS, _MOST_FILES, _MOST_KEYS = 28, 32, 14


def number(data: bytes | bytearray) -> int:
    return int.from_bytes(data, "little")


def signed(data: bytes | bytearray) -> int:
    return int.from_bytes(data, "little", signed=True)


class Key(NamedTuple):
    secret: bytes
    version: int

    @classmethod
    def of_des(cls, secret: bytes) -> "Key":
        """A DES key keeps its version in the parity bits of its first eight bytes."""
        return cls(secret, sum((byte & 1) << 7 - index for index, byte in enumerate(secret[:8])))


class File:
    """`content` is the data, the records oldest first, or the value and the limit of a limited credit."""

    def __init__(self, kind: int, parameters: bytes, has_iso_id: bool) -> None:
        require(kind in _DIMENSION_SIZES, status.PARAMETER_ERROR)
        self.kind = kind
        self.iso_id = parameters[:2] if has_iso_id and kind != VALUE else b""
        require(len(parameters) == len(self.iso_id) + 3 + _DIMENSION_SIZES[kind], status.LENGTH_ERROR)
        self.change_settings(parameters[len(self.iso_id) :][:3])
        self.dimensions = parameters[len(self.iso_id) + 3 :]
        self.size = number(self.dimensions[:3])
        """Of the file, or of one record."""
        self.most_records = number(self.dimensions[3:6]) - (kind == CYCLIC)  # one is the spare
        self.limits = range(signed(self.dimensions[:4]), signed(self.dimensions[4:8]) + 1)
        self.content = bytearray()
        if kind == VALUE:
            require(signed(self.dimensions[8:12]) in self.limits, status.BOUNDARY_ERROR)
        else:
            require(self.size and (kind < VALUE or self.most_records > 0), status.PARAMETER_ERROR)

    def change_settings(self, settings: bytes) -> None:
        require(settings[0] <= ENCIPHERED, status.PARAMETER_ERROR)
        self.settings = settings

    @property
    def mode(self) -> int:
        return self.settings[0] if self.settings[0] & 1 else PLAIN

    def keys_for(self, *rights: int) -> list[int]:
        return [number(self.settings[1:]) >> right & 0xF for right in rights]

    def footprint(self) -> int:
        if self.kind == VALUE:
            return 32
        copies = 1 + (self.kind == BACKUP) if self.kind < VALUE else number(self.dimensions[3:])
        return -(-self.size * copies // 32) * 32

    def fresh_content(self) -> bytearray:
        if self.kind == VALUE:
            return bytearray(self.dimensions[8:12] + bytes(4))
        return bytearray(self.size if self.kind < VALUE else 0)


class Application:
    """The card level is one too, with a single key and no files."""

    def __init__(self, parameters: bytes, default_key: Key) -> None:
        require(len(parameters) == 2 or 4 <= len(parameters) <= 20, status.LENGTH_ERROR)
        self.settings, self.key_type = parameters[0], parameters[1] & 0xC0
        self.has_iso_ids = bool(parameters[1] & _HAS_ISO_IDS)
        self.iso_id, self.name = parameters[2:4], parameters[4:]
        require(self.key_type in KEY_SIZES and parameters[1] & 0x1F <= _MOST_KEYS, status.PARAMETER_ERROR)
        key = default_key._replace(secret=default_key.secret[: KEY_SIZES[self.key_type]])
        self.keys = [key] * (parameters[1] & 0x0F)
        self.files: dict[int, File] = {}

    def parameters(self) -> bytes:
        keys = self.key_type | (_HAS_ISO_IDS if self.has_iso_ids else 0) | len(self.keys)
        return bytes([self.settings, keys]) + self.iso_id + self.name

    def file(self, file_number: int) -> File:
        require(file_number in self.files, status.FILE_NOT_FOUND)
        return self.files[file_number]


class Store:
    def __init__(self, capacity: int) -> None:
        self.capacity = capacity
        self.used = 0
        """Deleting gives no memory back: only formatting does."""
        self.format_disabled = False
        self.default_key = Key(bytes(24), 0)
        self.card = Application(b"\x0f\x01", self.default_key)
        self.applications: dict[bytes, Application] = {}

    def find(self, aid: bytes) -> Application:
        require(aid == CARD_LEVEL or aid in self.applications, status.APPLICATION_NOT_FOUND)
        return self.applications.get(aid, self.card)

    def _allocate(self, size: int) -> None:
        require(self.used + size <= self.capacity, status.OUT_OF_MEMORY)
        self.used += size

    def create_application(self, aid: bytes, parameters: bytes) -> Application:
        new = Application(parameters, self.default_key)
        require(aid != CARD_LEVEL, status.PARAMETER_ERROR)
        for other_aid, other in self.applications.items():
            same_name = (new.name and new.name == other.name) or (new.iso_id and new.iso_id == other.iso_id)
            require(aid != other_aid and not same_name, status.DUPLICATE)
        require(len(self.applications) < _MOST_APPLICATIONS, status.COUNT_ERROR)
        self._allocate(32 * (1 + len(new.keys) // 2))
        self.applications[aid] = new
        return new

    def create_file(self, application: Application, file_number: int, kind: int, parameters: bytes) -> File:
        new = File(kind, parameters, application.has_iso_ids)
        require(application is not self.card, status.PERMISSION_DENIED)
        require(file_number < _MOST_FILES, status.PARAMETER_ERROR)
        taken = new.iso_id and any(new.iso_id == other.iso_id for other in application.files.values())
        require(file_number not in application.files and not taken, status.DUPLICATE)
        self._allocate(new.footprint())
        new.content = new.fresh_content()
        application.files[file_number] = new
        return new
