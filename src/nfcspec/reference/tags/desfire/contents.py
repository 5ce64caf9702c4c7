"""A DESFire's keys, applications and files as tag options, in both directions."""

from collections.abc import Iterator
from contextlib import contextmanager

from nfcspec.hexbytes import to_hex
from nfcspec.reference.tags import iso7816 as iso
from nfcspec.reference.tags import ndef
from nfcspec.reference.tags.desfire import status
from nfcspec.reference.tags.desfire.store import (
    AES,
    CARD_LEVEL,
    KEY_SIZES,
    LINEAR,
    STANDARD,
    TRIPLE_KEY_DES,
    Application,
    Key,
    Store,
)
from nfcspec.reference.tags.options import Options

_AID = r"\.([0-9a-f]{6})"
_NUMBERED = _AID + r"\.(\d{1,2})"
_CAUSES = {
    status.OUT_OF_MEMORY: "does not fit in the card's memory",
    status.APPLICATION_NOT_FOUND: "its application is not declared",
    status.FILE_NOT_FOUND: "its file is not declared",
    status.NO_SUCH_KEY: "the application has fewer keys",
    status.LENGTH_ERROR: "has the wrong length",
    status.DUPLICATE: "its identifier or name is taken",
}


@contextmanager
def _blaming(options: Options, name: str) -> Iterator[None]:
    try:
        yield
    except status.Refusal as refusal:
        cause = _CAUSES.get(refusal.status, f"a DESFire refuses this with status {refusal.status:02X}")
        raise options.error(name, cause) from None


def _key(stored: bytes) -> Key:
    return Key(stored[:-1], stored[-1])


def load(options: Options, store: Store) -> None:
    store.format_disabled = bool(options.hex("configuration", b"\x00")[0] & 1)
    _load_master_key(options, store.card)
    store.default_key = _key(options.hex("default-key", bytes(25)))
    if (message := ndef.requested_message(options)) is not None:
        _format_for_ndef(options, store, message)
    for found in options.matching("app" + _AID, "app.AID"):
        with _blaming(options, found[0]):
            if bytes.fromhex(found[1]) == CARD_LEVEL:
                settings, keys = options.hex(found[0], sizes=[2])
                store.card = Application(bytes([settings, keys & 0xC0 | 1]), store.default_key)
            else:
                store.create_application(bytes.fromhex(found[1]), options.hex(found[0]))
    for found in options.matching("key" + _NUMBERED, "key.AID.N"):
        with _blaming(options, found[0]):
            application = store.find(bytes.fromhex(found[1]))
            status.require(int(found[2]) < len(application.keys), status.NO_SUCH_KEY)
            size = KEY_SIZES[application.key_type] + 1
            application.keys[int(found[2])] = _key(options.hex(found[0], sizes=[size]))
    _load_files(options, store)
    store.used = max(store.used, options.number("used", 0, store.capacity))


def _load_master_key(options: Options, card: Application) -> None:
    if secret := options.hex("key", sizes=(8, 16, 24)):
        card.keys = [Key.of_des(secret * 2 if len(secret) == 8 else secret)]
        card.key_type = TRIPLE_KEY_DES if len(secret) == 24 else card.key_type
    if secret := options.hex("aes", sizes=[16]):
        if "key" in options:
            raise options.error("aes", "cannot be given together with key")
        card.keys, card.key_type = [Key(secret, 0)], AES


def _load_files(options: Options, store: Store) -> None:
    for found in options.matching("file" + _NUMBERED, "file.AID.N"):
        with _blaming(options, found[0]):
            declared = options.hex(found[0], sizes=range(7, 18))
            store.create_file(store.find(bytes.fromhex(found[1])), int(found[2]), declared[0], declared[1:])
    for found in options.matching("data" + _NUMBERED, "data.AID.N"):
        with _blaming(options, found[0]):
            file, data = store.find(bytes.fromhex(found[1])).file(int(found[2])), options.hex(found[0])
            if file.kind >= LINEAR:
                fits = len(data) % file.size == 0 and len(data) // file.size <= file.most_records
            else:
                fits = len(data) <= len(file.content)
            status.require(fits, status.LENGTH_ERROR)
            file.content[: len(data)] = data


def _format_for_ndef(options: Options, store: Store, message: bytes) -> None:
    """The application and the files 1 and 2 where other DESFire software looks for them."""
    if len(message) > iso.NDEF_FILE_SIZE - 2:
        raise ndef.too_long(options, message, iso.NDEF_FILE_SIZE - 2)
    files = iso.ndef_files(message, longest_read=0x3B, longest_write=0x34)
    with _blaming(options, "ndef"):
        application = store.create_application(b"\x01\x00\x00", b"\x0f\x21\x10\xe1" + iso.NDEF_APPLICATION)
        for file_number, (identifier, content) in enumerate(files.items(), 1):
            settings = b"\x00\xe0\xee" if identifier == iso.NDEF_FILE else b"\x00\x00\xe0"
            parameters = identifier.to_bytes(2, "little") + settings + len(content).to_bytes(3, "little")
            store.create_file(application, file_number, STANDARD, parameters).content = content


def as_options(store: Store) -> dict[str, str]:
    values: dict[str, bytes | bytearray] = {
        "configuration": bytes([store.format_disabled]),
        "default-key": store.default_key.secret + bytes([store.default_key.version]),
    }
    for aid, application in {CARD_LEVEL: store.card, **store.applications}.items():
        values[f"app.{aid.hex()}"] = application.parameters()
        for index, key in enumerate(application.keys):
            values[f"key.{aid.hex()}.{index}"] = key.secret + bytes([key.version])
        for index, file in application.files.items():
            declared = bytes([file.kind]) + file.iso_id + file.settings + file.dimensions
            values |= {f"file.{aid.hex()}.{index}": declared, f"data.{aid.hex()}.{index}": file.content}
    return {"used": str(store.used), **{name: to_hex(value) for name, value in values.items()}}
