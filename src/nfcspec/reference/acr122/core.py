"""What all ACR122 firmwares share: the chip, two LEDs, a buzzer and three pseudo-APDUs."""

from nfcspec.reference.acr122 import indicators
from nfcspec.reference.acr122.apdu import (
    CHIP_REFUSED,
    FAILED,
    OK,
    Handler,
    Refused,
    bare_p2,
    data_of,
    require,
)
from nfcspec.reference.acr122.chip_line import ChipLine
from nfcspec.reference.acr122.firmware import Firmware
from nfcspec.reference.clock import Process
from nfcspec.reference.field import Field
from nfcspec.reference.pn532 import Chip

PSEUDO_ATR = b"\x3b\x00"
"""Stands in for the ATR of an empty SAM socket."""
COMMAND_TIME = 0.001


class Acr122:
    model: str
    led_names: tuple[str, ...] = ("red", "green")
    """The first two are those of LED and Buzzer Control, from its low bit up."""

    def __init__(self, model: str, firmware: Firmware, field: Field) -> None:
        self.model = model
        self.firmware = firmware.name
        self.chip = Chip(field, firmware.chip_version)
        self.chip_line = ChipLine(field.clock, self.chip)
        self.leds = {name: indicators.Indicator(field.clock) for name in self.led_names}
        self.buzzer = indicators.Indicator(field.clock)
        self._traits = firmware
        self._clock = field.clock
        # By INS and P1.
        self._commands: dict[tuple[int, int], Handler] = {
            (0x00, 0x00): self._direct_transmit,
            (0x00, 0x40): self._control_leds,
            (0x00, 0x48): self._get_version,
        }

    def _pseudo_apdu(self, apdu: bytes) -> Process[bytes]:
        handler = self._commands.get((apdu[1], apdu[2])) if len(apdu) >= 5 else None
        return self._run(handler, apdu)

    @staticmethod
    def _run(handler: Handler | None, apdu: bytes) -> Process[bytes]:
        if handler is None:
            return FAILED
        try:
            outcome = handler(apdu)
            return outcome if isinstance(outcome, bytes) else (yield from outcome)
        except Refused as refusal:
            return refusal.reply

    def _direct_transmit(self, apdu: bytes) -> Process[bytes]:
        require(apdu[3] == 0)
        return (yield from self._pass_to_chip(data_of(apdu))) + OK

    def _pass_to_chip(self, command: bytes) -> Process[bytes]:
        answer = yield from self.chip_line.exchange(command)
        if answer is None:
            raise Refused(CHIP_REFUSED)
        return answer

    def _control_leds(self, apdu: bytes) -> Process[bytes]:
        low, high = self.led_names[:2]
        return indicators.control(apdu, (self.leds[low], self.leds[high]), self.buzzer)

    def _get_version(self, apdu: bytes) -> bytes:
        bare_p2(apdu, (0,))
        return self.firmware.encode()
