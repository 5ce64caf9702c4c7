"""The chip behind its host interface: its state, and one command at a time."""

from collections.abc import Callable
from typing import Literal

from nfcspec.reference.clock import Process
from nfcspec.reference.field import Field
from nfcspec.reference.pn532 import activation, companion, diagnose, initiator, miscellaneous, target
from nfcspec.reference.pn532.emulation import Emulation
from nfcspec.reference.pn532.radio import Hardware, Radio
from nfcspec.reference.pn532.registers import CPU_POWER_MODE
from nfcspec.reference.pn532.remote import Remote
from nfcspec.reference.pn532.settings import Settings
from nfcspec.reference.pn532.status import BadSyntax, Failure, Status
from nfcspec.wire.pn532 import FROM_CHIP, MAX_DATA, TO_CHIP

Interface = Literal["hsu", "i2c", "spi"]
WAKE_BY_RF = 0x08
WAKE_BY_HOST = {"hsu": 0x10, "spi": 0x20, "i2c": 0x80}
_COMMAND_TIME = 0.0005
_POWER_DOWN_WHEN_IDLE = 0x02  # Table 6

COMMANDS: dict[int, Callable[["Chip", bytes], bytes | Process[bytes]]] = {
    0x00: diagnose.diagnose,
    0x02: miscellaneous.get_firmware_version,
    0x04: miscellaneous.get_general_status,
    0x06: miscellaneous.read_register,
    0x08: miscellaneous.write_register,
    0x0C: miscellaneous.read_gpio,
    0x0E: miscellaneous.write_gpio,
    0x10: miscellaneous.set_serial_baud_rate,
    0x12: miscellaneous.set_parameters,
    0x14: miscellaneous.sam_configuration,
    0x16: miscellaneous.power_down,
    0x32: miscellaneous.rf_configuration,
    0x58: miscellaneous.rf_regulation_test,
    0x56: activation.in_jump,
    0x46: activation.in_jump,
    0x4A: activation.in_list_passive_target,
    0x60: activation.in_auto_poll,
    0x50: initiator.in_atr,
    0x4E: initiator.in_psl,
    0x40: initiator.in_data_exchange,
    0x42: initiator.in_communicate_thru,
    0x44: initiator.in_deselect,
    0x52: initiator.in_release,
    0x54: initiator.in_select,
    0x8C: target.tg_init_as_target,
    0x92: target.tg_set_general_bytes,
    0x86: target.tg_get_data,
    0x8E: target.tg_set_data,
    0x94: target.tg_set_meta_data,
    0x88: target.tg_get_initiator_command,
    0x90: target.tg_response_to_initiator,
    0x8A: target.tg_get_target_status,
}
"""Table 12. A handler takes the parameters and gives what follows the response code."""


class Chip:
    def __init__(self, field: Field, version: bytes = b"\x32\x01\x06\x07") -> None:
        self.field, self.version = field, version
        self.interface: Interface = "hsu"
        self.hardware = Hardware()
        self.companion = companion.Companion(field)
        self.targets: dict[int, Remote] = {}
        """What the chip holds as initiator, by logical number."""
        self._nfcid3_count = 0
        self._power_up()
        field.carrier_changed.listeners.append(self._on_carrier)

    def _power_up(self) -> None:
        self.radio = Radio(self.field, self.hardware, Settings())
        self.emulation = Emulation(self.field, self.radio, self._note_error)
        self.last_error = 0
        self.wake_sources: int | None = None
        """None while awake; after PowerDown, its WakeUpEnable."""
        self.companion.connect(companion.LOW_VBAT)
        self.companion.take_status()

    def reset(self) -> None:
        """A pulse on RSTPDN. Close any running `execute` first."""
        self.end_sessions()
        self._power_up()

    def execute(self, command: bytes) -> Process[bytes | None]:
        """Takes `D4 ...` and returns `D5 ...`, or None for the error frame. Closing it aborts the command."""
        self.wake_sources = None
        response: bytes | None = None
        if 2 <= len(command) <= MAX_DATA and command[0] == TO_CHIP and command[1] in COMMANDS:
            head = bytes([FROM_CHIP, command[1] + 1])
            try:
                outcome = COMMANDS[command[1]](self, command[2:])
                response = head + (outcome if isinstance(outcome, bytes) else (yield from outcome))
            except Failure as failure:
                self.last_error = failure.status
                response = head + bytes([failure.status])
            except BadSyntax:
                pass
        yield _COMMAND_TIME + self.radio.take_busy()
        return response and response[:MAX_DATA]

    @property
    def senses_field(self) -> bool:
        return self.field.has_other_carrier(self.radio) and not self.hardware.antenna_open

    def end_sessions(self) -> None:
        """Forget both roles and switch the field off."""
        self.targets.clear()
        self.emulation.stop()
        self.radio.switch(False)

    def power_down(self, wake_sources: int) -> None:
        self.targets.clear()
        self.emulation.release()
        self.radio.switch(False)
        self.wake_sources = wake_sources

    @property
    def is_dozing(self) -> bool:
        """In one of the sleeps that 6.3.1 lists beside PowerDown, which any host traffic ends."""
        if self.senses_field or self.radio.is_on:
            return False
        listening = self.emulation in self.field.emulated
        saving = self.radio.registers[CPU_POWER_MODE] == _POWER_DOWN_WHEN_IDLE
        return listening or saving or self.companion.mode in (companion.LOW_VBAT, companion.VIRTUAL_CARD)

    def sense_hardware(self) -> None:
        """Call after a change to `hardware`."""
        self.radio.sense_hardware()
        self.emulation.changed.fire()

    def _note_error(self, status: Status) -> None:
        self.last_error = status

    def _on_carrier(self) -> None:
        if self.wake_sources is not None and self.wake_sources & WAKE_BY_RF and self.senses_field:
            self.wake_sources = None

    def random_nfcid3(self) -> bytes:
        """Different each time, and the same in every run."""
        self._nfcid3_count += 1
        return (self._nfcid3_count * 0x9E3779B97F4A7C15F39D % (1 << 80)).to_bytes(10, "big")
