"""The commands that find targets: InListPassiveTarget, InJumpForDEP, InJumpForPSL and InAutoPoll."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import TYPE_CHECKING

from nfcspec.reference.clock import Process, Signal, Wait
from nfcspec.reference.pn532 import dep, felica, jewel, type_a, type_b
from nfcspec.reference.pn532.radio import Mode, Radio
from nfcspec.reference.pn532.remote import Remote
from nfcspec.reference.pn532.settings import AUTOMATIC_RATS, FOR_EVER
from nfcspec.reference.pn532.status import OK, AirFailure, Failure, Status, require

if TYPE_CHECKING:
    from nfcspec.reference.pn532.chip import Chip

TYPE_A, FELICA_212, FELICA_424, TYPE_B, JEWEL = range(5)
"""BrTy, and the low bits of an InAutoPoll type."""
GENERIC, MIFARE_OR_FELICA, ISO_DEP, PASSIVE_DEP, ACTIVE_DEP = 0x00, 0x10, 0x20, 0x40, 0x80
_POLL_TYPES = bytes.fromhex("00 01 02 03 04 10 11 12 20 23 40 41 42 80 81 82")
_MODES = (type_a.MODE, felica.mode_at(1), felica.mode_at(2), type_b.MODE, type_a.MODE)
_POLL_PERIOD = 0.15
_MAX_PASSED_OVER = 8
MAX_GENERAL_BYTES = 48


@contextmanager
def _searching(chip: "Chip") -> Iterator[None]:
    """Start afresh, and switch the field off if the search ends or is aborted with no target (3.1.3.10)."""
    chip.emulation.stop()
    if any(target.selected and target.transport for target in chip.targets.values()):
        # A card in the middle of a protocol ignores requests until it loses power.
        chip.radio.switch(False)
    chip.targets.clear()
    try:
        yield
    finally:
        if not chip.targets:
            chip.radio.switch(False)


def _adopt(chip: "Chip", target: Remote) -> None:
    chip.targets[len(chip.targets) + 1] = target


def _gather(chip: "Chip", find: Callable[[], Process[Remote]], most: int) -> Process[None]:
    """Adopt one target, or two: the first then sleeps and the second stays selected."""
    first = yield from find()
    _adopt(chip, first)
    if most == 1:
        return
    yield from first.deselect()
    try:
        _adopt(chip, (yield from chip.radio.persist(1, find)))
    except AirFailure:
        with suppress(Failure):
            yield from first.select()


def in_list_passive_target(chip: "Chip", parameters: bytes) -> Process[bytes]:
    require(len(parameters) >= 2)
    most, kind, data = parameters[0], parameters[1], parameters[2:]
    require(kind <= JEWEL and 1 <= most <= (1 if kind == JEWEL else 2))
    if kind in (FELICA_212, FELICA_424):
        felica.check_polling_payload(data)
    else:
        require(len(data) in {TYPE_A: range(13), TYPE_B: (1, 2), JEWEL: (0,)}[kind])
    radio = chip.radio
    radio.check_current()
    retries = radio.settings.activation_retries
    if any(target.selected for target in chip.targets.values()):
        # A tag that is still selected spends one request on dropping back to idle.
        retries = max(retries, 1)
    with _searching(chip):
        radio.begin_activation(_MODES[kind])
        try:
            yield from radio.persist(retries, lambda: _list(chip, most, kind, data))
        except Failure as failure:
            if failure.status is Status.OVER_CURRENT:
                # Chapter 5: this command is not answered, and the next one reports the event.
                radio.tripped = True
                yield Wait(Signal())
            if failure.status is not Status.TIMEOUT:
                chip.last_error = failure.status
    records = (bytes([number]) + target.description for number, target in chip.targets.items())
    return bytes([len(chip.targets)]) + b"".join(records)


def _list(chip: "Chip", most: int, kind: int, data: bytes) -> Process[None]:
    radio = chip.radio
    if kind == TYPE_A:
        # A second WUPA would only find the same tag again.
        yield from _gather(chip, lambda: _find_type_a(radio, data), 1 if data else most)
    elif kind == TYPE_B:
        yield from _gather(chip, lambda: type_b.find(radio, data[0]), most)
    elif kind == JEWEL:
        _adopt(chip, (yield from jewel.find(radio)))
    else:
        cards = (yield from felica.find_all(radio, kind, data))[:most]
        for card in cards:
            card.selected = card is cards[-1]
            _adopt(chip, card)


def _find_type_a(radio: Radio, known: bytes) -> Process[Remote]:
    tag = yield from type_a.find(radio, known, blank_collided_atqa=True)
    if tag.sak & type_a.SAK_ISO_DEP and radio.settings.flags & AUTOMATIC_RATS:
        yield from tag.start_iso_dep()
    return tag


def _find_suitable(radio: Radio, suits: Callable[[int], object], known: bytes = b"") -> Process[type_a.TypeA]:
    """A Type A tag with the right SAK. Others are halted, so that they stop answering."""
    for _ in range(_MAX_PASSED_OVER):
        tag = yield from type_a.find(radio, known)
        if suits(tag.sak):
            return tag
        tag.halt()
    raise AirFailure(Status.TIMEOUT)


def in_jump(chip: "Chip", parameters: bytes) -> Process[bytes]:
    """InJumpForDEP and InJumpForPSL, which the manual gives the same process (7.3.4)."""
    require(len(parameters) >= 3)
    (active, speed, present), rest = parameters[:3], parameters[3:]
    require(active <= 1 and speed <= 2)
    passive_size = (5 if speed else 4) if present & 0x01 else 0
    fixed_size = passive_size + (10 if present & 0x02 else 0)
    require(0 <= len(rest) - fixed_size <= (MAX_GENERAL_BYTES if present & 0x04 else 0))
    passive_data, general_bytes = rest[:passive_size], rest[fixed_size:]
    nfcid3 = rest[passive_size:fixed_size] or chip.random_nfcid3()
    if speed and not active:
        felica.check_polling_payload(passive_data)
    radio, settings, mode = chip.radio, chip.radio.settings, dep.mode_for(bool(active), speed, speed)
    radio.check_hardware()
    with _searching(chip):
        radio.begin_activation(mode)
        if active:
            target, link = yield from radio.persist(
                settings.atr_retries, lambda: _find_active(radio, mode, nfcid3, general_bytes)
            )
        else:
            target = yield from radio.persist(
                settings.activation_retries, lambda: _find_passive_peer(radio, speed, passive_data)
            )
            link = yield from target.start_dep(nfcid3, general_bytes)
        _adopt(chip, target)
    return OK + b"\x01" + link.atr_res


def _find_active(
    radio: Radio, mode: Mode, nfcid3: bytes, general_bytes: bytes
) -> Process[tuple[Remote, dep.Dep]]:
    target = Remote(radio, mode)
    target.transport = link = yield from dep.request_attributes(radio, nfcid3, general_bytes)
    return target, link


def _find_passive_peer(radio: Radio, speed: int, data: bytes) -> Process[Remote]:
    if not speed:
        return (yield from _find_suitable(radio, lambda sak: sak & type_a.SAK_DEP, data))
    found = yield from felica.find_all(radio, speed, data)
    return max(found, key=lambda target: target.speaks_dep)


def in_auto_poll(chip: "Chip", parameters: bytes) -> Process[bytes]:
    require(3 <= len(parameters) <= 17)
    rounds, period, types = parameters[0], parameters[1], parameters[2:]
    require(rounds and period and all(kind in _POLL_TYPES for kind in types))
    radio = chip.radio
    radio.check_hardware()
    with _searching(chip):
        radio.switch(False)
        while rounds:
            stirrings = radio.field.stirrings
            for kind in types:
                end = radio.field.clock.now + period * _POLL_PERIOD
                with suppress(AirFailure):
                    yield from _poll(chip, kind & 0xF0, kind & 0x0F)
                if chip.targets:
                    records = (_poll_record(kind, *numbered) for numbered in chip.targets.items())
                    return bytes([len(chip.targets)]) + b"".join(records)
                radio.switch(False)
                radio.take_busy()
                yield max(0.0, end - radio.field.clock.now)
            if rounds == FOR_EVER:
                yield from radio.rest(stirrings)
            else:
                rounds -= 1
    return b"\x00"


def _poll(chip: "Chip", family: int, kind: int) -> Process[None]:
    radio = chip.radio
    mode = dep.mode_for(True, kind, kind) if family == ACTIVE_DEP else _MODES[kind]
    radio.begin_activation(mode)
    if family == ACTIVE_DEP:
        target, _ = yield from _find_active(radio, mode, chip.random_nfcid3(), b"")
        _adopt(chip, target)
    elif kind == TYPE_A:
        yield from _gather(chip, lambda: _poll_type_a(chip, family), 2)
    elif kind in (TYPE_B, JEWEL):
        yield from _list(chip, 2, kind, b"\x00")
    else:
        card = (yield from felica.find_all(radio, kind, felica.POLL_ANY))[0]
        if family == (MIFARE_OR_FELICA if card.speaks_dep else PASSIVE_DEP):
            return
        if card.speaks_dep:
            yield from card.start_dep(b"", b"")
        _adopt(chip, card)


def _poll_type_a(chip: "Chip", family: int) -> Process[Remote]:
    has_peer = any(isinstance(target.transport, dep.Dep) for target in chip.targets.values())

    def family_of(sak: int) -> int | None:
        offered = {
            ISO_DEP: sak & type_a.SAK_ISO_DEP,
            PASSIVE_DEP: sak & type_a.SAK_DEP and not has_peer,
            MIFARE_OR_FELICA: sak & type_a.SAK_MIFARE or not sak & (type_a.SAK_ISO_DEP | type_a.SAK_DEP),
        }
        return next((each for each, has in offered.items() if has and family in (each, GENERIC)), None)

    tag = yield from _find_suitable(chip.radio, family_of)
    if family_of(tag.sak) == ISO_DEP:
        yield from tag.start_iso_dep()
    elif family_of(tag.sak) == PASSIVE_DEP:
        yield from tag.start_dep(chip.random_nfcid3(), b"")
    return tag


def _poll_record(polled: int, number: int, target: Remote) -> bytes:
    link = target.transport
    data = b"" if polled & ACTIVE_DEP else bytes([number]) + target.description
    if isinstance(link, dep.Dep):
        data += link.atr_res
    if polled in (TYPE_A, FELICA_212, FELICA_424):
        polled |= PASSIVE_DEP if isinstance(link, dep.Dep) else ISO_DEP if link else MIFARE_OR_FELICA
    return bytes([polled, len(data)]) + data
