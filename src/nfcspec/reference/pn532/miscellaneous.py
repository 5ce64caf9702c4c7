"""The commands of 7.2, but for Diagnose, and the two RF commands that belong to neither role."""

from typing import TYPE_CHECKING

from nfcspec.reference.clock import Process, Signal, Wait
from nfcspec.reference.pn532 import companion, raw
from nfcspec.reference.pn532 import registers as reg
from nfcspec.reference.pn532.settings import timeout_seconds
from nfcspec.reference.pn532.status import OK, Failure, Status, require

if TYPE_CHECKING:
    from nfcspec.reference.pn532.chip import Chip

BAUD_RATES = (9600, 19200, 38400, 57600, 115200, 230400, 460800, 921600, 1288000)
_INTERFACE_PINS = {"hsu": 0b00, "i2c": 0b01, "spi": 0b10}
_P3_PINS, _P7_PINS, _VALIDATE = 0x3F, 0x06, 0x80
_RF_FIELD, _TIMINGS, _EXCHANGE_RETRIES, _RETRIES = 0x01, 0x02, 0x04, 0x05
_ITEM_SIZES = {_RF_FIELD: 1, _TIMINGS: 3, _EXCHANGE_RETRIES: 1, _RETRIES: 3, 10: 11, 11: 8, 12: 3, 13: 9}
_FIELD_ON, _AVOID_COLLISION = 0x01, 0x02


def get_firmware_version(chip: "Chip", parameters: bytes) -> bytes:
    require(not parameters)
    return chip.version


def get_general_status(chip: "Chip", parameters: bytes) -> bytes:
    require(not parameters)
    status = [chip.last_error, int(chip.senses_field), len(chip.targets)]
    for number, target in chip.targets.items():
        status += [number, target.mode.rx, target.mode.tx, target.modulation]
    chip.last_error = 0
    return bytes([*status, chip.companion.take_status()])


def _addresses(parameters: bytes, step: int) -> list[int]:
    require(parameters and len(parameters) % step == 0)
    addresses = [parameters[at] << 8 | parameters[at + 1] for at in range(0, len(parameters), step)]
    require(all(address < 0xFF00 or address in reg.SPECIAL_FUNCTION for address in addresses))
    return addresses


def read_register(chip: "Chip", parameters: bytes) -> bytes:
    return bytes(raw.read_register(chip.radio, address) for address in _addresses(parameters, 2))


def write_register(chip: "Chip", parameters: bytes) -> bytes:
    for address, value in zip(_addresses(parameters, 3), parameters[2::3], strict=True):
        raw.write_register(chip.radio, address, value)
    return b""


def read_gpio(chip: "Chip", parameters: bytes) -> bytes:
    require(not parameters)
    registers = chip.radio.registers
    return bytes(
        [registers[reg.P3] & _P3_PINS, registers[reg.P7] & _P7_PINS, _INTERFACE_PINS[chip.interface]]
    )


def write_gpio(chip: "Chip", parameters: bytes) -> bytes:
    require(len(parameters) == 2)
    registers = chip.radio.registers
    for port, pins, value in zip((reg.P3, reg.P7), (_P3_PINS, _P7_PINS), parameters, strict=True):
        if value & _VALIDATE:
            registers[port] = registers[port] & ~pins | value & pins
    return b""


def set_serial_baud_rate(chip: "Chip", parameters: bytes) -> bytes:
    """The HSU makes the change, once the host has acknowledged this answer."""
    require(len(parameters) == 1 and parameters[0] < len(BAUD_RATES) and chip.interface == "hsu")
    return b""


def set_parameters(chip: "Chip", parameters: bytes) -> bytes:
    require(len(parameters) == 1)
    chip.radio.settings.flags = parameters[0]
    return b""


def sam_configuration(chip: "Chip", parameters: bytes) -> bytes:
    require(1 <= len(parameters) <= 3 and companion.NORMAL <= parameters[0] <= companion.DUAL_CARD)
    mode = parameters[0]
    require(mode != companion.VIRTUAL_CARD or len(parameters) >= 2)
    if mode in (companion.VIRTUAL_CARD, companion.WIRED_CARD) or chip.companion.mode == companion.WIRED_CARD:
        chip.end_sessions()
    chip.radio.field = chip.companion.wire if mode == companion.WIRED_CARD else chip.field
    chip.companion.connect(mode, 0.05 * parameters[1] if mode == companion.VIRTUAL_CARD else 0.0)
    return b""


def power_down(chip: "Chip", parameters: bytes) -> bytes:
    require(1 <= len(parameters) <= 2)
    if chip.companion.mode == companion.VIRTUAL_CARD:  # 6.3.2.5
        raise Failure(Status.NOT_ALLOWED)
    chip.power_down(parameters[0])
    return OK


def rf_configuration(chip: "Chip", parameters: bytes) -> bytes:
    require(parameters and _ITEM_SIZES.get(parameters[0]) == len(parameters) - 1)
    item, data, settings = parameters[0], parameters[1:], chip.radio.settings
    if item == _RF_FIELD:
        gives_way = data[0] & _AVOID_COLLISION and chip.senses_field and not chip.radio.is_on
        chip.radio.switch(bool(data[0] & _FIELD_ON) and not gives_way)
    elif item == _TIMINGS:
        require(max(data[1:]) <= 0x10)
        settings.atr_timeout, settings.retry_timeout = timeout_seconds(data[1]), timeout_seconds(data[2])
    elif item == _EXCHANGE_RETRIES:
        settings.exchange_retries = data[0]
    elif item == _RETRIES:
        settings.atr_retries, settings.psl_retries, settings.activation_retries = data
    else:
        settings.analog[item] = data
    return b""


def rf_regulation_test(chip: "Chip", parameters: bytes) -> Process[bytes]:
    require(len(parameters) == 1)
    chip.end_sessions()
    chip.radio.registers[reg.TX_MODE] = parameters[0]
    chip.radio.switch(True)
    try:
        while True:
            yield Wait(Signal())
    finally:
        chip.radio.switch(False)
