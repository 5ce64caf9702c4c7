"""The native commands on files. All but standard files change only at CommitTransaction."""

from nfcspec.reference.tags.desfire import status
from nfcspec.reference.tags.desfire.session import FREE_CREATION, FREE_LISTING, Answer, Command, Session
from nfcspec.reference.tags.desfire.status import require
from nfcspec.reference.tags.desfire.store import (
    BACKUP,
    CHANGE,
    CYCLIC,
    ENCIPHERED,
    FREE,
    LINEAR,
    PLAIN,
    READ,
    READ_WRITE,
    STANDARD,
    VALUE,
    WRITE,
    File,
    number,
    signed,
)

_CREATED_BY = {0xCD: STANDARD, 0xCB: BACKUP, 0xCC: VALUE, 0xC1: LINEAR, 0xC0: CYCLIC}
_CREDIT, _DEBIT, _LIMITED_CREDIT = 0x0C, 0xDC, 0x1C
_VALUE_RIGHTS = {
    _CREDIT: [READ_WRITE],
    _LIMITED_CREDIT: [WRITE, READ_WRITE],
    _DEBIT: [READ, WRITE, READ_WRITE],
}
_LIMITED_CREDIT_ALLOWED, _FREE_GET_VALUE = 1, 2


def _file(session: Session, command: bytes, *kinds: int) -> File:
    session.require_card_level(False)
    file = session.application.file(command[1])
    require(not kinds or file.kind in kinds, status.PARAMETER_ERROR)
    return file


def _get_file_ids(session: Session, _: bytes) -> Answer:
    session.require_card_level(False)
    session.require_master_key(FREE_LISTING)
    return Answer(bytes(session.application.files))


def _get_iso_file_ids(session: Session, _: bytes) -> Answer:
    session.require_card_level(False)
    session.require_master_key(FREE_LISTING)
    return Answer(b"".join(file.iso_id for file in session.application.files.values()), frame_sizes=[54])


def _get_file_settings(session: Session, command: bytes) -> Answer:
    session.require_master_key(FREE_LISTING)
    file = _file(session, command)
    details = file.dimensions
    if file.kind == VALUE:
        details = details[:8] + file.content[4:] + details[12:]
    elif file.kind >= LINEAR:
        details += (len(file.content) // file.size).to_bytes(3, "little")
    return Answer(bytes([file.kind]) + file.settings + details)


def _change_file_settings(session: Session, command: bytes) -> None:
    file = _file(session, command)
    session.mode_for(file, CHANGE)
    file.change_settings(
        session.open(command, 2, 3, PLAIN if file.keys_for(CHANGE) == [FREE] else ENCIPHERED)
    )


def _create_file(session: Session, command: bytes) -> None:
    session.require_master_key(FREE_CREATION)
    session.store.create_file(session.application, command[1], _CREATED_BY[command[0]], command[2:])


def _delete_file(session: Session, command: bytes) -> None:
    session.require_master_key(FREE_CREATION)
    _file(session, command)
    session.current_file = None
    del session.application.files[command[1]]


def _read(session: Session, command: bytes, *kinds: int) -> Answer:
    file = _file(session, command, *kinds)
    mode = session.mode_for(file, READ, READ_WRITE)
    unit = file.size if file.kind >= LINEAR else 1
    offset, asked = number(command[2:5]) * unit, number(command[5:8]) * unit
    length = asked or len(file.content) - offset
    require(0 < length <= len(file.content) - offset, status.BOUNDARY_ERROR)
    if file.kind >= LINEAR:  # records are counted back from the newest
        offset = len(file.content) - offset - length
    return Answer(bytes(file.content[offset : offset + length]), mode, padding=b"\x00" if asked else b"\x80")


def _data_to_write(session: Session, command: bytes, file: File) -> tuple[slice, bytes]:
    mode = session.mode_for(file, WRITE, READ_WRITE)
    offset, length = number(command[2:5]), number(command[5:8])
    require(length, status.PARAMETER_ERROR)
    require(offset + length <= file.size, status.BOUNDARY_ERROR)
    return slice(offset, offset + length), session.open(command, 8, length, mode, chained=True)


def _write_data(session: Session, command: bytes) -> None:
    file = _file(session, command, STANDARD, BACKUP)
    where, data = _data_to_write(session, command, file)
    target = file.content if file.kind == STANDARD else session.uncommitted.setdefault(file, file.content[:])
    target[where] = data


def _write_record(session: Session, command: bytes) -> None:
    file = _file(session, command, LINEAR, CYCLIC)
    where, data = _data_to_write(session, command, file)
    if file not in session.uncommitted:  # all writes of one transaction go to the same new record
        full = len(file.content) == file.most_records * file.size
        require(not full or file.kind == CYCLIC, status.BOUNDARY_ERROR)
        session.uncommitted[file] = file.content[file.size if full else 0 :] + bytes(file.size)
    records = session.uncommitted[file]
    require(records, status.PERMISSION_DENIED)  # cleared in this transaction
    newest = len(records) - file.size
    records[newest + where.start : newest + where.stop] = data


def _clear_records(session: Session, command: bytes) -> None:
    file = _file(session, command, LINEAR, CYCLIC)
    session.mode_for(file, READ_WRITE)
    session.uncommitted[file] = bytearray()


def _get_value(session: Session, command: bytes) -> Answer:
    file = _file(session, command, VALUE)
    rights = _VALUE_RIGHTS[_DEBIT]
    free = file.dimensions[12] & _FREE_GET_VALUE and session.key_number not in file.keys_for(*rights)
    return Answer(bytes(file.content[:4]), PLAIN if free else session.mode_for(file, *rights))


def _change_value(session: Session, command: bytes) -> None:
    code, file = command[0], _file(session, command, VALUE)
    amount = signed(session.open(command, 2, 4, session.mode_for(file, *_VALUE_RIGHTS[code])))
    require(amount >= 0, status.PARAMETER_ERROR)
    before = session.uncommitted.get(file, file.content)
    value = signed(before[:4]) + (-amount if code == _DEBIT else amount)
    refundable, allowed = signed(before[4:]), file.dimensions[12] & _LIMITED_CREDIT_ALLOWED
    if code == _LIMITED_CREDIT:
        require(allowed, status.PERMISSION_DENIED)
        require(amount <= refundable, status.BOUNDARY_ERROR)
        refundable = 0
    elif code == _DEBIT and allowed:  # a limited credit may give back what the last transaction took
        refundable = min(max(signed(file.content[:4]) - value, 0), 2**31 - 1)
    require(value in file.limits, status.BOUNDARY_ERROR)
    parts = (part.to_bytes(4, "little", signed=True) for part in (value, refundable))
    session.uncommitted[file] = bytearray(b"".join(parts))


def _commit(session: Session, _: bytes) -> None:
    session.require_card_level(False)
    for file, content in session.uncommitted.items():
        file.content = content
    session.abort_transaction()


def _abort(session: Session, _: bytes) -> None:
    session.require_card_level(False)
    session.abort_transaction()


_ANY_WRITE = range(8, 2**24)
COMMANDS = {
    0x6F: Command(_get_file_ids, [1]),
    0x61: Command(_get_iso_file_ids, [1]),
    0xF5: Command(_get_file_settings, [2]),
    0x5F: Command(_change_file_settings, [5, 10, 18], opens_data=True),
    **dict.fromkeys(_CREATED_BY, Command(_create_file, range(8, 19))),
    0xDF: Command(_delete_file, [2]),
    0xBD: Command(lambda session, command: _read(session, command, STANDARD, BACKUP), [8]),
    0x3D: Command(_write_data, _ANY_WRITE, opens_data=True),
    0xBB: Command(lambda session, command: _read(session, command, LINEAR, CYCLIC), [8]),
    0x3B: Command(_write_record, _ANY_WRITE, opens_data=True),
    0xEB: Command(_clear_records, [2]),
    0x6C: Command(_get_value, [2]),
    **dict.fromkeys(_VALUE_RIGHTS, Command(_change_value, range(6, 19), opens_data=True)),
    0xC7: Command(_commit, [1]),
    0xA7: Command(_abort, [1]),
}
