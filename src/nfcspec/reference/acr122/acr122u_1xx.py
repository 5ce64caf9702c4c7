"""The ACR122U with firmware 1xx: a T=0 contact reader whose pseudo-APDUs reach the PN532."""

from nfcspec.reference.acr122.apdu import FAILED, PSEUDO_CLASS, require
from nfcspec.reference.acr122.core import COMMAND_TIME, PSEUDO_ATR
from nfcspec.reference.acr122.firmware import Firmware
from nfcspec.reference.acr122.usb_reader import Acr122Usb
from nfcspec.reference.clock import Process
from nfcspec.reference.field import Field
from nfcspec.reference.sam import Sam


class Acr122U1xx(Acr122Usb):
    pcsc_name = "ACS ACR122U PCSC Interface 00 00"
    protocol = "T=0"

    def __init__(self, model: str, firmware: Firmware, field: Field, sam: Sam | None) -> None:
        super().__init__(model, firmware, field)
        self.sam = sam
        self.atr = PSEUDO_ATR if sam is None else sam.atr
        self._response = b""
        self._commands[0xC0, 0x00] = self._get_response

    def reset_card(self) -> Process[None]:
        """The slot is the SAM's: the chip and the field are not touched."""
        yield COMMAND_TIME
        self._response = b""

    def transmit(self, apdu: bytes) -> Process[bytes]:
        return self._in_turn(self._answer(apdu))

    def escape(self, apdu: bytes) -> Process[bytes | None]:
        yield COMMAND_TIME
        return None

    def _answer(self, apdu: bytes) -> Process[bytes]:
        yield COMMAND_TIME
        if apdu.startswith(PSEUDO_CLASS):
            return (yield from self._pseudo_apdu(apdu))
        return FAILED if self.sam is None else self.sam.transmit(apdu)

    def _direct_transmit(self, apdu: bytes) -> Process[bytes]:
        self._response = b""
        self._response = yield from super()._direct_transmit(apdu)
        return bytes([0x61, min(len(self._response), 0xFF)])

    def _get_response(self, apdu: bytes) -> bytes:
        """What a short Le leaves stays for the next Get Response, so even 267 bytes can be fetched."""
        require(len(apdu) == 5 and apdu[3] == 0 and self._response)
        size = apdu[4] or 256
        part, self._response = self._response[:size], self._response[size:]
        return part
