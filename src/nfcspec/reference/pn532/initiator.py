"""The commands that work with targets already found."""

from typing import TYPE_CHECKING

from nfcspec.reference.clock import Process
from nfcspec.reference.pn532 import raw
from nfcspec.reference.pn532.activation import MAX_GENERAL_BYTES
from nfcspec.reference.pn532.dep import Dep
from nfcspec.reference.pn532.remote import Remote
from nfcspec.reference.pn532.status import MORE_INFORMATION, OK, AirFailure, Failure, Status, require
from nfcspec.reference.pn532.type_b import TypeB

if TYPE_CHECKING:
    from nfcspec.reference.pn532.chip import Chip


def _known(chip: "Chip", number: int) -> Remote:
    chip.radio.check_hardware()
    if number not in chip.targets:
        raise Failure(Status.WRONG_CONTEXT)
    return chip.targets[number]


def _select(chip: "Chip", target: Remote) -> Process[None]:
    if not target.selected:
        for other in chip.targets.values():
            yield from other.deselect()
        yield from target.select()
    chip.radio.tune(target.mode, crc=target.uses_crc)


def in_data_exchange(chip: "Chip", parameters: bytes) -> Process[bytes]:
    require(parameters)
    target = _known(chip, parameters[0] & ~MORE_INFORMATION)
    more = bool(parameters[0] & MORE_INFORMATION)
    if more and not isinstance(target.transport, Dep):
        raise Failure(Status.INVALID_PARAMETER)
    yield from _select(chip, target)
    if target.transport is None:
        return OK + (yield from target.exchange(parameters[1:]))
    try:
        return (yield from target.transport.exchange(parameters[1:], more=more))
    except AirFailure:
        yield from target.deselect()
        raise


def in_communicate_thru(chip: "Chip", data: bytes) -> Process[bytes]:
    radio = chip.radio
    radio.check_hardware()
    return OK + (
        yield from radio.persist(radio.settings.exchange_retries, lambda: raw.communicate(radio, data))
    )


def in_atr(chip: "Chip", parameters: bytes) -> Process[bytes]:
    require(len(parameters) >= 2)
    target, present, rest = _known(chip, parameters[0]), parameters[1], parameters[2:]
    nfcid3_size = 10 if present & 0x01 else 0
    if not 0 <= len(rest) - nfcid3_size <= (MAX_GENERAL_BYTES if present & 0x02 else 0):
        raise Failure(Status.INVALID_PARAMETER)
    if target.transport is not None:
        raise Failure(Status.WRONG_CONTEXT)
    yield from _select(chip, target)
    link = yield from target.start_dep(rest[:nfcid3_size] or chip.random_nfcid3(), rest[nfcid3_size:])
    return OK + link.atr_res


def in_psl(chip: "Chip", parameters: bytes) -> Process[bytes]:
    require(len(parameters) == 3 and max(parameters[1:]) <= 2)
    target, radio = _known(chip, parameters[0]), chip.radio
    if isinstance(target, TypeB) or (target.speaks_dep and target.transport is None):
        raise Failure(Status.WRONG_CONTEXT)
    yield from _select(chip, target)
    link = target.transport
    if link is None or link.rates_negotiated:
        raise Failure(Status.NOT_ALLOWED)
    target.mode = yield from radio.persist(
        radio.settings.psl_retries, lambda: link.change_rates(target.mode, parameters[1], parameters[2])
    )
    link.rates_negotiated = True
    radio.tune(target.mode)
    radio.load_analog_settings(target.mode)
    return OK


def in_select(chip: "Chip", parameters: bytes) -> Process[bytes]:
    require(len(parameters) == 1)
    yield from _select(chip, _known(chip, parameters[0]))
    return OK


def _addressed(chip: "Chip", parameters: bytes) -> dict[int, Remote]:
    """Target 0 stands for all."""
    require(len(parameters) == 1)
    chip.radio.check_hardware()
    return {parameters[0]: _known(chip, parameters[0])} if parameters[0] else dict(chip.targets)


def in_deselect(chip: "Chip", parameters: bytes) -> Process[bytes]:
    for target in _addressed(chip, parameters).values():
        yield from target.deselect()
    return OK


def in_release(chip: "Chip", parameters: bytes) -> Process[bytes]:
    for number, target in _addressed(chip, parameters).items():
        del chip.targets[number]
        yield from target.deselect(release=True)
    if not chip.targets:
        chip.emulation.stop()
        chip.radio.switch(False)
    return OK
