"""The commands of the target role (7.3.14 to 7.3.21)."""

from typing import TYPE_CHECKING

from nfcspec.reference.clock import Process, Wait
from nfcspec.reference.field import Heard
from nfcspec.reference.pn532 import companion, raw
from nfcspec.reference.pn532 import registers as reg
from nfcspec.reference.pn532.emulation import DEP_ONLY, PICC_ONLY, Identity
from nfcspec.reference.pn532.picc_session import PiccSession
from nfcspec.reference.pn532.radio import RATES, check_damage
from nfcspec.reference.pn532.session import Session
from nfcspec.reference.pn532.settings import EMULATE_PICC
from nfcspec.reference.pn532.status import MAX_PAYLOAD, OK, Failure, Status, require

if TYPE_CHECKING:
    from nfcspec.reference.pn532.chip import Chip

_MAX_GENERAL_BYTES, _MAX_HISTORICAL_BYTES = 47, 48
_STATES = {"released": 0x00, "activated": 0x01, "deselected": 0x02}
_AS_PICC = 0x80
_DEP_START = b"\xf0"


def _counted(data: bytes, most: int) -> tuple[bytes, bytes]:
    """The bytes that a length byte announces, and the rest."""
    require(data and data[0] <= most and data[0] < len(data))
    return data[1 : 1 + data[0]], data[1 + data[0] :]


def tg_init_as_target(chip: "Chip", parameters: bytes) -> Process[bytes]:
    general_bytes, rest = _counted(parameters[35:], _MAX_GENERAL_BYTES)
    historical_bytes, rest = _counted(rest, _MAX_HISTORICAL_BYTES)
    accepts, radio, emulation = parameters[0], chip.radio, chip.emulation
    require(not rest)
    if accepts & PICC_ONLY:
        require(not accepts & DEP_ONLY and radio.settings.flags & EMULATE_PICC)
    radio.check_current()
    chip.end_sessions()
    emulation.start(
        Identity(
            accepts, parameters[1:7], parameters[7:25], parameters[25:35], general_bytes, historical_bytes
        ),
        reachable=chip.companion.mode not in (companion.VIRTUAL_CARD, companion.WIRED_CARD),
    )
    try:
        # After an over-current this command is not answered (chapter 5).
        while emulation.activation is None or radio.tripped:
            yield Wait(emulation.changed)
    except GeneratorExit:
        emulation.stop()
        raise
    return emulation.activation


def _check_activated(chip: "Chip") -> None:
    if chip.emulation.is_active:
        chip.radio.check_hardware()
    if chip.emulation.released:
        raise Failure(Status.RELEASED)
    if chip.emulation.activation is None:
        raise Failure(Status.WRONG_STATE)


def _session(chip: "Chip") -> Session:
    """The session, or whatever has gone wrong with it since the last command."""
    session = chip.emulation.session
    if session is not None and session.error is not None:
        error, session.error = session.error, None
        raise Failure(error)
    _check_activated(chip)
    if session is None:
        raise Failure(Status.WRONG_STATE)
    chip.emulation.raw = False
    return session


def tg_set_general_bytes(chip: "Chip", general_bytes: bytes) -> bytes:
    emulation = chip.emulation
    require(len(general_bytes) <= _MAX_GENERAL_BYTES and not _is_card(chip))
    _check_activated(chip)
    if emulation.attribute_request is None:
        raise Failure(Status.WRONG_STATE)
    emulation.respond(emulation.answer_attribute_request(emulation.attribute_request, general_bytes))
    return OK


def _is_card(chip: "Chip") -> bool:
    return isinstance(chip.emulation.session, PiccSession) and not chip.emulation.released


def tg_get_data(chip: "Chip", parameters: bytes) -> Process[bytes]:
    require(not parameters)
    while (answer := _session(chip).take_data()) is None:
        yield Wait(chip.emulation.changed)
    chip.emulation.unread = None
    chip.emulation.resume()
    return answer


def tg_set_data(chip: "Chip", data: bytes, *, ends: bool = True) -> Process[bytes]:
    _check_size(data)
    session = _session(chip)
    session.give_data(data, ends=ends)
    chip.emulation.resume()
    while not session.has_sent_all:
        if _session(chip) is not session or session.state != "activated":
            raise Failure(Status.WRONG_STATE)
        yield Wait(chip.emulation.changed)
    return OK


def tg_set_meta_data(chip: "Chip", data: bytes) -> Process[bytes]:
    require(not _is_card(chip))
    return tg_set_data(chip, data, ends=False)


def _check_size(data: bytes) -> None:
    if len(data) > MAX_PAYLOAD:
        raise Failure(Status.INVALID_PARAMETER)


def _start_byte(chip: "Chip", mode_register: int) -> bytes:
    """What the CIU puts before a DEP frame at 106 kbit/s, and takes off again."""
    registers = chip.radio.registers
    at_106 = not registers[mode_register] & 0x70
    return _DEP_START if at_106 and registers[reg.MODE] & reg.DETECT_SYNC else b""


def tg_get_initiator_command(chip: "Chip", parameters: bytes) -> Process[bytes]:
    require(not parameters)
    emulation = chip.emulation
    while True:
        _check_activated(chip)
        emulation.raw = True
        if emulation.unread is not None:
            break
        yield Wait(emulation.changed)
    heard, emulation.unread = Heard(emulation.unread), None
    check_damage(heard)
    return OK + raw.incoming(chip.radio, heard).removeprefix(_start_byte(chip, reg.RX_MODE))


def tg_response_to_initiator(chip: "Chip", data: bytes) -> bytes:
    _check_size(data)
    _check_activated(chip)
    chip.emulation.raw = True
    if data and (frame := raw.outgoing(chip.radio, _start_byte(chip, reg.TX_MODE) + data)):
        chip.emulation.respond(frame)
    return OK


def tg_get_target_status(chip: "Chip", parameters: bytes) -> bytes:
    require(not parameters)
    session, (rate_in, rate_out) = chip.emulation.session, chip.emulation.rates
    state = _STATES[session.state] if session else 0
    if isinstance(session, PiccSession):
        state |= _AS_PICC
    return bytes([state, RATES.index(rate_in) << 4 | RATES.index(rate_out)])
