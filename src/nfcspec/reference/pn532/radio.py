"""The contactless interface: the carrier, framing by register, and one frame out and back."""

from collections.abc import Callable
from typing import NamedTuple, TypeVar

from nfcspec.reference.air import AirFrame, Technology
from nfcspec.reference.clock import Process, Wait
from nfcspec.reference.field import CRC, Field, Heard, superpose
from nfcspec.reference.pn532 import registers as reg
from nfcspec.reference.pn532 import settings as config
from nfcspec.reference.pn532.status import MAX_PAYLOAD, AirFailure, Failure, Status
from nfcspec.reference.tags.framing import payload_of as without_crc

T = TypeVar("T")

RATES = (106, 212, 424, 848, 1696, 3392, 6784, 13560)
"""kbit/s, by the speed code of TxMode and RxMode."""
PROBE_TIMEOUT = 0.005
TURNAROUND = 0.0002
_TRIES_BEFORE_RESTING = 3
_DAMAGE = {
    "parity": Status.PARITY,
    "framing": Status.FRAMING,
    "start": Status.RF_PROTOCOL,
    "endless": Status.RF_OVERFLOW,
}
# Tables 19 to 22. The seventh setting is Demod again, for when the chip's own field is off.
_ANALOG = (reg.RF_CFG, reg.GS_N_ON, reg.CW_GS_P, reg.MOD_GS_P, reg.DEMOD, reg.RX_THRESHOLD)
_ANALOG_REST = (reg.GS_N_OFF, reg.MOD_WIDTH, reg.MIF_NFC, reg.TX_BIT_PHASE)
_ANALOG_TYPE_B = (reg.GS_N_ON, reg.MOD_GS_P, reg.RX_THRESHOLD)
_ANALOG_FAST_ISO = (reg.RX_THRESHOLD, reg.MOD_WIDTH, reg.MIF_NFC)


class Mode(NamedTuple):
    """A framing, and the speed codes towards the target and back."""

    framing: int
    tx: int = 0
    rx: int = 0


def technology_of(mode_register: int) -> Technology:
    framing = mode_register & 0x03
    if framing == reg.ACTIVE:
        return "F" if mode_register & 0x70 else "A"
    return "F" if framing == reg.FELICA else "B" if framing == reg.TYPE_B else "A"


class Hardware:
    """The chip's physical condition, which the bench sets and a reset does not cure."""

    def __init__(self) -> None:
        self.overheated = False
        self.antenna_shorted = False
        self.antenna_open = False
        self.rom_damaged = False
        self.ram_damaged = False
        self.slow_to_wake = False
        """Every sleep that the manual names then costs the first bytes on HSU, as PowerDown does."""


class Radio:
    def __init__(self, field: Field, hardware: Hardware, settings: config.Settings) -> None:
        self.field = field
        """Where frames go: the air, or in Wired Card mode the wire to the SAM."""
        self.hardware, self.settings = hardware, settings
        self.registers = reg.Registers(reg.AFTER_RESET)
        self.fifo = bytearray()
        self.unsent = bytearray()
        """What the CIU's Transmit command has sent of a frame that is not finished."""
        self.tripped = False
        """An over-current that no command has reported yet."""
        self.busy = 0.0
        """Air time not yet spent on the clock. Paying it late saves a timer for every frame."""

    @property
    def is_on(self) -> bool:
        return bool(self.registers[reg.TX_CONTROL] & reg.DRIVERS_ON)

    def switch(self, on: bool) -> None:
        on = on and not self.hardware.overheated
        self.registers[reg.TX_CONTROL] &= ~reg.DRIVERS_ON
        self.registers[reg.TX_CONTROL] |= reg.DRIVERS_ON if on else 0
        self.field.set_carrier(self, on and not self.hardware.antenna_open)

    def sense_hardware(self) -> None:
        """React to a change in `hardware`."""
        self.tripped |= self._over_current()
        self.switch(self.is_on and not self.tripped)
        self.field.stir()

    def check_current(self) -> None:
        if self.tripped or (self.hardware.antenna_shorted and self._over_current()):
            self.tripped = False
            self.switch(False)
            raise Failure(Status.OVER_CURRENT)

    def check_hardware(self) -> None:
        self.check_current()
        if self.hardware.overheated:
            raise Failure(Status.OVERHEATED)

    def _over_current(self) -> bool:
        return self.hardware.antenna_shorted and bool(self.registers[reg.IEN1] & reg.OVER_CURRENT_INTERRUPT)

    def tune(self, mode: Mode, *, crc: bool = True) -> None:
        """Set the framing as the firmware does, undoing what a host left in the registers."""
        registers, common = self.registers, mode.framing | (reg.CRC_ENABLE if crc else 0)
        registers[reg.TX_MODE], registers[reg.RX_MODE] = common | mode.tx << 4, common | mode.rx << 4
        registers[reg.MANUAL_RCV] &= ~reg.PARITY_OFF
        registers[reg.BIT_FRAMING] = 0

    def begin_activation(self, mode: Mode) -> None:
        self.tune(mode)
        self.load_analog_settings(mode)
        self.set_cipher(False)
        self.switch(True)

    def load_analog_settings(self, mode: Mode) -> None:
        analog = self.settings.analog
        like_felica = technology_of(mode.framing | mode.tx << 4) == "F"
        values = analog[config.ANALOG_FELICA if like_felica else config.ANALOG_106A]
        self.registers.update(zip(_ANALOG + _ANALOG_REST, values[:6] + values[7:], strict=False))
        if mode.framing == reg.ACTIVE:
            self.registers[reg.DEMOD] = values[6]
        elif mode.framing == reg.TYPE_B:
            self.registers.update(zip(_ANALOG_TYPE_B, analog[config.ANALOG_TYPE_B], strict=True))
        elif mode.framing == reg.MIFARE and mode.tx:
            fast = analog[config.ANALOG_FAST_ISO][3 * mode.tx - 3 :]
            self.registers.update(zip(_ANALOG_FAST_ISO, fast, strict=False))

    def set_cipher(self, on: bool) -> None:
        self.registers[reg.STATUS2] &= ~reg.CRYPTO1_ON
        self.registers[reg.STATUS2] |= reg.CRYPTO1_ON if on else 0

    def frame(self, data: bytes, last_bits: int = 0, *, crc: bool = True) -> AirFrame:
        """`data` as the registers would send it. With `crc` false it gets no CRC whatever they say."""
        mode = self.registers[reg.TX_MODE]
        technology = technology_of(mode)
        if crc and mode & reg.CRC_ENABLE and not last_bits:
            data += CRC[technology](data)
        ciphered = bool(self.registers[reg.STATUS2] & reg.CRYPTO1_ON)
        return AirFrame(technology, data, last_bits, RATES[mode >> 4 & 7], ciphered, mode & 3 == reg.ACTIVE)

    def reaches_targets(self) -> bool:
        return self.is_on and not self.hardware.antenna_open

    def transmit(self, frame: AirFrame) -> list[Heard]:
        """Send, and return the answers that come at once."""
        self.check_hardware()
        answers = self.field.broadcast(frame) if self.reaches_targets() else []
        size = len(frame.data) + (len(answers[0].frame.data) if answers else 0)
        self.busy += TURNAROUND + size * 0.009 / frame.rate
        return answers

    def collect(
        self, frame: AirFrame | None, timeout: float | None, *, extended: bool = False
    ) -> Process[list[Heard]]:
        """Send, and wait for at least one answer.

        `extended` follows a waiting time extension, which a target renews until its host has answered.
        """
        if frame is not None and (answers := self.transmit(frame)):
            return answers
        field = self.field
        while True:
            if frame is not None and (answers := field.take_late_answers()):
                return answers
            if timeout is not None and field.answering is None:
                yield timeout + self.take_busy()
                break
            if not (yield Wait(field.stirred, None if extended else timeout, on_host=True)):
                break
            self.check_hardware()
        self.check_hardware()
        raise AirFailure(Status.TIMEOUT)

    def hear(
        self, frame: AirFrame | None, timeout: float | None, *, extended: bool = False
    ) -> Process[Heard]:
        """The answer with its collisions, which only anticollision can use."""
        heard = superpose((yield from self.collect(frame, timeout, extended=extended)))
        check_damage(heard)
        return heard

    def exchange(self, data: bytes, timeout: float | None, *, extended: bool = False) -> Process[bytes]:
        """One frame out and back, each with its CRC."""
        return payload_of((yield from self.hear(self.frame(data), timeout, extended=extended)))

    def persist(self, retries: int, attempt: Callable[[], Process[T]]) -> Process[T]:
        """Try, and retry. Endless retries rest while nothing in the field changes."""
        failures, stirrings, status = 0, self.field.stirrings, Status.TIMEOUT
        while True:
            try:
                return (yield from attempt())
            except AirFailure as failure:
                failures += 1
                # A bad answer tells more than the silence of the tag that it upset.
                status = status if failure.status is Status.TIMEOUT else failure.status
                if retries != config.FOR_EVER and failures > retries:
                    raise AirFailure(status) from None
            if retries == config.FOR_EVER and failures % _TRIES_BEFORE_RESTING == 0:
                yield from self.rest(stirrings)
                stirrings = self.field.stirrings

    def rest(self, stirrings: int) -> Process[None]:
        """Wait for a change in the field, unless there has been one since it counted `stirrings`."""
        if self.field.stirrings == stirrings:
            yield Wait(self.field.stirred)
        self.check_hardware()

    def take_busy(self) -> float:
        busy, self.busy = self.busy, 0.0
        return busy


def check_damage(heard: Heard) -> None:
    if heard.damage is not None:
        raise AirFailure(_DAMAGE[heard.damage])
    if len(heard.frame.data) > MAX_PAYLOAD + 2:
        raise AirFailure(Status.BUFFER_TOO_SMALL)


def payload_of(heard: Heard) -> bytes:
    check_damage(heard)
    if heard.collision is not None and heard.frame.technology == "A":
        raise AirFailure(Status.COLLISION)
    data = without_crc(heard.frame)
    if data is None:
        raise AirFailure(Status.CRC)
    return data
