"""Diagnose (7.2.1)."""

from typing import TYPE_CHECKING

from nfcspec.reference.air import AirFrame, Tag
from nfcspec.reference.clock import Process, Signal, Timer, Wait
from nfcspec.reference.field import CRC, Field
from nfcspec.reference.pn532 import felica
from nfcspec.reference.pn532 import registers as reg
from nfcspec.reference.pn532.radio import RATES, technology_of
from nfcspec.reference.pn532.status import OK, AirFailure, Failure, Status, require
from nfcspec.reference.tags.framing import payload_of as without_crc

if TYPE_CHECKING:
    from nfcspec.reference.pn532.chip import Chip

_LINE, _ROM, _RAM, _POLLING, _ECHO_BACK, _PRESENCE, _ANTENNA = 0, 1, 2, 4, 5, 6, 7
_PARAMETER_SIZES = {_ROM: 0, _RAM: 0, _POLLING: 1, _ECHO_BACK: 3, _PRESENCE: 0, _ANTENNA: 1}
_NOT_GOOD = b"\xff"


def diagnose(chip: "Chip", parameters: bytes) -> bytes | Process[bytes]:
    require(parameters)
    test, data, hardware = parameters[0], parameters[1:], chip.hardware
    if test == _LINE:
        return parameters
    require(_PARAMETER_SIZES.get(test) == len(data))
    if test == _POLLING:
        return _count_failed_polls(chip, data[0])
    if test == _ECHO_BACK:
        return _echo_back(chip, data)
    if test == _PRESENCE:
        return _check_presence(chip)
    if test == _ANTENNA:
        chip.radio.registers[reg.ANTENNA_DETECTOR] = data[0]
        return _NOT_GOOD if hardware.antenna_open or hardware.antenna_shorted else OK
    return _NOT_GOOD if (hardware.rom_damaged if test == _ROM else hardware.ram_damaged) else OK


def _count_failed_polls(chip: "Chip", speed: int) -> Process[bytes]:
    require(speed in (1, 2))
    chip.emulation.stop()
    chip.radio.begin_activation(felica.mode_at(speed))
    failures = 0
    for _ in range(128):
        try:
            yield from felica.poll(chip.radio, felica.POLL_ANY)
        except Failure:
            failures += 1
    chip.radio.switch(bool(chip.targets))
    return bytes([failures])


def _check_presence(chip: "Chip") -> Process[bytes]:
    for target in chip.targets.values():
        if target.selected and (link := target.transport):
            chip.radio.tune(target.mode)
            yield from chip.radio.persist(1, link.check_presence)
            return OK
    raise AirFailure(Status.WRONG_CONTEXT)


class _Echo(Tag):
    kind = "echo"

    def __init__(self, field: Field, delay: float, tx_mode: int, rx_mode: int) -> None:
        self.uid, self.memory = b"", bytearray()
        self._field, self._delay, self._tx_mode, self._rx_mode = field, delay, tx_mode, rx_mode
        self._timer: Timer | None = None

    def receive(self, frame: AirFrame) -> AirFrame | None:
        tx_mode, rx_mode = self._tx_mode, self._rx_mode
        data = without_crc(frame) if rx_mode & reg.CRC_ENABLE else frame.data
        if not data or (frame.technology, frame.rate) != (technology_of(rx_mode), RATES[rx_mode >> 4 & 7]):
            return None
        if tx_mode & reg.CRC_ENABLE:
            data += CRC[technology_of(tx_mode)](data)
        echo = AirFrame(technology_of(tx_mode), data, frame.last_bits, RATES[tx_mode >> 4 & 7])
        if not self._delay:
            return echo
        self._cancel()
        self._field.answering = self
        self._timer = self._field.clock.call_later(self._delay, lambda: self._field.answer_late(self, echo))
        return None

    def _cancel(self) -> None:
        if self._timer is not None:
            self._timer.cancel()

    def power_off(self) -> None:
        self._cancel()
        self._field.answer_late(self, None)


def _echo_back(chip: "Chip", data: bytes) -> Process[bytes]:
    chip.end_sessions()
    echo = _Echo(chip.field, data[0] * 0.0005, data[1], data[2])
    chip.field.emulated.append(echo)
    chip.field.stir()
    try:
        while True:
            yield Wait(Signal())
    finally:
        echo.power_off()
        chip.field.emulated.remove(echo)
