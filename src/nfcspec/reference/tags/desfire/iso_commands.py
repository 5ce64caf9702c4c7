"""The ISO/IEC 7816-4 view of a DESFire's applications and data files."""

from nfcspec.reference.tags import iso7816 as iso
from nfcspec.reference.tags.desfire.session import Session
from nfcspec.reference.tags.desfire.status import Refusal
from nfcspec.reference.tags.desfire.store import (
    BACKUP,
    PLAIN,
    READ,
    READ_WRITE,
    WRITE,
    Application,
    File,
    Store,
    number,
)

# The first DESFire had no ISO names. Its NDEF mapping fixes this AID, and numbers the files from E100.
_NDEF_AID_V1 = b"\x10\xee\xee"


def _named(store: Store, name: bytes) -> Application | None:
    if name == iso.NDEF_APPLICATION_V1 and _NDEF_AID_V1 in store.applications:
        return store.applications[_NDEF_AID_V1]
    found = next((app for app in store.applications.values() if name and app.name == name), None)
    return found or (store.card if name == iso.NDEF_APPLICATION_V1 else None)


def _data_files(application: Application) -> dict[int, File]:
    files = application.files.items()
    return {number(file.iso_id) or 0xE100 + index: file for index, file in files if file.kind <= BACKUP}


def ndef_message(store: Store) -> bytes | None:
    application = _named(store, iso.NDEF_APPLICATION) or store.applications.get(_NDEF_AID_V1) or store.card
    return iso.find_ndef({identifier: file.content for identifier, file in _data_files(application).items()})


def select(session: Session, apdu: iso.Apdu) -> bytes:
    store, identifier = session.store, int.from_bytes(apdu.data)
    if apdu.p1 == iso.BY_NAME:
        application = _named(store, apdu.data)
    elif apdu.p1 > 2:
        return iso.WRONG_PARAMETERS
    elif len(apdu.data) not in (0, 2):
        return iso.WRONG_LENGTH
    elif not apdu.data or identifier == iso.MASTER_FILE:
        application = store.card
    elif file := _data_files(session.application).get(identifier):
        session.current_file = file
        return iso.OK
    else:
        application = next(
            (app for app in store.applications.values() if app.iso_id == apdu.data[::-1]), None
        )
    if application is None:
        return iso.NOT_FOUND
    session.select(application)
    return iso.OK


def access(session: Session, apdu: iso.Apdu) -> bytes:
    """READ BINARY and UPDATE BINARY. They carry no MAC, so they reach only what travels plain."""
    if apdu.short_id:
        named = session.application.files.get(apdu.short_id)
        if named is None or named.kind > BACKUP:
            return iso.NOT_FOUND
        session.current_file = named
    file, reads = session.current_file, apdu.ins == iso.READ_BINARY
    if file is None:
        return iso.NO_CURRENT_FILE
    try:
        if session.mode_for(file, READ if reads else WRITE, READ_WRITE) != PLAIN:
            return iso.NOT_PERMITTED
    except Refusal:
        return iso.NOT_PERMITTED
    return iso.read_binary(file.content, apdu) if reads else iso.update_binary(file.content, apdu)
