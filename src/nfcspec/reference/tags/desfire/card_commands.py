"""The native commands on the card, its applications and their keys."""

from nfcspec.reference.tags.ciphers import xored
from nfcspec.reference.tags.desfire import status
from nfcspec.reference.tags.desfire.session import (
    FREE_CREATION,
    FREE_LISTING,
    MASTER_KEY_CHANGEABLE,
    SETTINGS_CHANGEABLE,
    Answer,
    Command,
    Session,
)
from nfcspec.reference.tags.desfire.status import Refusal, require
from nfcspec.reference.tags.desfire.store import AES, CARD_LEVEL, ENCIPHERED, KEY_SIZES, Key

_SAME_KEY, _FROZEN = 0xE, 0xF


def _get_version(session: Session, _: bytes) -> Answer:
    return Answer(session.version, frame_sizes=(7, 7))


def _get_card_uid(session: Session, _: bytes) -> Answer:
    require(session.channel, status.AUTHENTICATION_ERROR)
    return Answer(session.version[14:21], ENCIPHERED)


def _free_memory(session: Session, _: bytes) -> Answer:
    return Answer((session.store.capacity - session.store.used).to_bytes(3, "little"))


def _format(session: Session, _: bytes) -> None:
    session.require_card_level()
    session.require_master_key()
    require(not session.store.format_disabled, status.PERMISSION_DENIED)
    session.store.applications.clear()
    session.store.used = 0


def _set_configuration(session: Session, command: bytes) -> None:
    session.require_card_level()
    session.require_master_key()
    require(command[1] in (0, 1), status.PARAMETER_ERROR)  # a new ATS is not modelled
    data = session.open(command, 2, 25 if command[1] else 1, ENCIPHERED)
    if command[1]:
        session.store.default_key = Key(data[:24], data[24])
    else:
        require(data[0] <= 1, status.PARAMETER_ERROR)  # nor is a random UID
        session.store.format_disabled |= bool(data[0])


def _create_application(session: Session, command: bytes) -> None:
    session.require_card_level()
    session.require_master_key(FREE_CREATION)
    session.store.create_application(command[1:4], command[4:])


def _delete_application(session: Session, command: bytes) -> None:
    store, aid = session.store, command[1:]
    require(aid != CARD_LEVEL, status.PARAMETER_ERROR)
    own = session.application is store.find(aid) and store.card.settings & FREE_CREATION
    session.require_master_key()
    require(own or session.application is store.card, status.AUTHENTICATION_ERROR)
    del store.applications[aid]
    if own:
        session.select(store.card)


def _select_application(session: Session, command: bytes) -> None:
    session.select(session.store.find(command[1:]))


def _get_application_ids(session: Session, _: bytes) -> Answer:
    session.require_card_level()
    session.require_master_key(FREE_LISTING)
    return Answer(b"".join(session.store.applications), frame_sizes=[57])


def _get_names(session: Session, _: bytes) -> Answer:
    session.require_card_level()
    session.require_master_key(FREE_LISTING)
    entries = [aid + app.iso_id + app.name for aid, app in session.store.applications.items() if app.name]
    return Answer(b"".join(entries), frame_sizes=[len(entry) for entry in entries[:-1]])


def _get_key_settings(session: Session, _: bytes) -> Answer:
    session.require_master_key(FREE_LISTING)
    application = session.application
    return Answer(bytes([application.settings, application.key_type | len(application.keys)]))


def _change_key_settings(session: Session, command: bytes) -> None:
    session.require_master_key()
    require(session.application.settings & SETTINGS_CHANGEABLE, status.PERMISSION_DENIED)
    session.application.settings = session.open(command, 1, 1, ENCIPHERED)[0]


def _get_key_version(session: Session, command: bytes) -> Answer:
    require(command[1] < len(session.application.keys), status.NO_SUCH_KEY)
    return Answer(bytes([session.application.keys[command[1]].version]))


def _key_that_changes(settings: int, target: int) -> int:
    changer = settings >> 4
    require(changer != _FROZEN if target else settings & MASTER_KEY_CHANGEABLE, status.PERMISSION_DENIED)
    if changer == _SAME_KEY:
        return target
    return 0 if target in (0, changer) else changer


def _change_key(session: Session, command: bytes) -> None:
    application, channel = session.application, session.channel
    # Only the card's master key can change its type, which then comes with the key number.
    at_card_level = application is session.store.card
    target, key_type = command[1] & 0x3F, command[1] & 0xC0 if at_card_level else application.key_type
    require(target < len(application.keys), status.NO_SUCH_KEY)
    require(key_type in KEY_SIZES, status.PARAMETER_ERROR)
    if channel is None or channel.key_number != _key_that_changes(application.settings, target):
        raise Refusal(status.AUTHENTICATION_ERROR)
    size, own = KEY_SIZES[key_type], target == channel.key_number
    length = size + (key_type == AES)
    expected = channel.size_on_air(length + (0 if own else channel.crc_size), ENCIPHERED)
    require(len(command) == 2 + expected, status.LENGTH_ERROR)
    data = channel.open(command[:2], command[2:], length, ENCIPHERED)
    secret = data[:size]
    if own:
        session.channel = None
    else:
        # Another key comes XORed with its old value, and with a second CRC that proves the host knew it.
        secret = xored(secret, application.keys[target].secret)
        require(data[length:].startswith(channel.crc(secret)), status.INTEGRITY_ERROR)
    application.key_type = key_type
    application.keys[target] = Key(secret, data[size]) if key_type == AES else Key.of_des(secret)


COMMANDS = {
    0x60: Command(_get_version, [1]),
    0x51: Command(_get_card_uid, [1]),
    0x6E: Command(_free_memory, [1]),
    0xFC: Command(_format, [1]),
    0x5C: Command(_set_configuration, range(2, 64), opens_data=True),
    0xCA: Command(_create_application, range(6, 25)),
    0xDA: Command(_delete_application, [4]),
    0x5A: Command(_select_application, [4]),
    0x6A: Command(_get_application_ids, [1]),
    0x6D: Command(_get_names, [1]),
    0x45: Command(_get_key_settings, [1]),
    0x54: Command(_change_key_settings, [9, 17], opens_data=True),
    0x64: Command(_get_key_version, [2]),
    0xC4: Command(_change_key, range(2, 64), opens_data=True),
}
