"""The CCID-like serial protocol of the ACR122S and the ACR122L."""

from collections.abc import Sequence

from nfcspec.reference.acr122.apdu import FAILED, PSEUDO_CLASS, bare_p2
from nfcspec.reference.acr122.core import COMMAND_TIME, PSEUDO_ATR, Acr122
from nfcspec.reference.acr122.firmware import Firmware
from nfcspec.reference.acr122.receiver import Receiver
from nfcspec.reference.clock import Process, Task
from nfcspec.reference.field import Field
from nfcspec.reference.reader import StreamReader
from nfcspec.reference.sam import Sam
from nfcspec.wire import acr122_serial as wire
from nfcspec.wire.acr122_serial import Message

BAUD_RATES = (9600, 115200)
"""In the order of their codes in Change Communication Speed."""

_ERROR_STATUS = {"checksum": wire.CHECKSUM_ERROR, "length": wire.LENGTH_ERROR, "etx": wire.ETX_ERROR}

# bStatus and bError as CCID has them. The bError of a bad field is its offset in the header.
_INACTIVE, _COMMAND_FAILED = 0x01, 0x40
_UNKNOWN_MESSAGE, _BAD_LENGTH, _BAD_POWER_SELECT, _CARD_MUTE = 0x00, 0x01, 0x07, 0xFE


class Socket:
    def __init__(self, sam: Sam | None) -> None:
        self.sam = sam
        self.powered = False

    @property
    def status(self) -> int:
        return _INACTIVE if self.sam is None else 0


class SerialReader(Acr122, StreamReader):
    start_bytes: tuple[int, ...] = (wire.STX,)

    def __init__(
        self, model: str, firmware: Firmware, field: Field, sams: Sequence[Sam | None], baud: int
    ) -> None:
        super().__init__(model, firmware, field)
        self.baud = self._next_baud = baud
        self.on_output = lambda frame: None
        self.sockets = {stx: Socket(sam) for stx, sam in zip(wire.START_BYTES, sams, strict=False)}
        self.busy = False
        self._receiver = Receiver(field.clock, self.start_bytes, self._on_stall)
        self._last_response = b""

    def receive(self, data: bytes) -> None:
        if self.busy:
            return
        self._receiver.feed(data)
        while not self.busy and (piece := self._receiver.next_frame()):
            stx = piece.raw[0]
            if piece.fault:
                self.on_output(wire.status_frame(_ERROR_STATUS[piece.fault], stx))
            elif not any(piece.raw[1:-1]):
                if self._last_response:
                    self.on_output(self._last_response)
            else:
                self.busy = True
                self._receiver.clear()
                self.on_output(wire.status_frame(wire.ACCEPTED, stx))
                Task(self._clock, self._answer(Message.decode(piece.raw)), self._send_response)

    def _on_stall(self, stx: int) -> None:
        """The host fell silent in the middle of a frame, which has been dropped."""

    def _send_response(self, response: Message) -> None:
        self._last_response = response.encode()
        self.busy = False
        self.on_output(self._last_response)
        self.baud = self._next_baud

    def _answer(self, command: Message) -> Process[Message]:
        yield COMMAND_TIME
        stx = command.stx if command.stx in self.sockets else wire.STX
        socket = self.sockets[stx]
        kind = wire.DATA_BLOCK if command.type in (wire.POWER_ON, wire.XFR_BLOCK) else wire.SLOT_STATUS
        data, error = b"", self._objection(command)
        if error is not None:
            status = _COMMAND_FAILED | (
                socket.status if socket.powered and error != _CARD_MUTE else _INACTIVE
            )
            return Message(kind, data, command.seq, command.slot, bytes([status, error, 0]), stx)
        if command.type == wire.XFR_BLOCK:
            data = yield from self._transfer(command.stx, command.data)
        else:
            socket.powered = command.type == wire.POWER_ON
            if socket.powered:
                data = PSEUDO_ATR if socket.sam is None else socket.sam.atr
        return Message(kind, data, command.seq, command.slot, bytes([socket.status, 0, 0]), stx)

    def _objection(self, command: Message) -> int | None:
        """The bError of a message that will not be carried out."""
        socket = self.sockets.get(command.stx)
        if command.type == wire.XFR_BLOCK:
            # The first socket opens the way to the reader's own commands, whichever STX they come with.
            own = socket is None or command.data.startswith(PSEUDO_CLASS)
            powered = (socket is not None and socket.powered) or (own and self.sockets[wire.STX].powered)
            return None if powered else _CARD_MUTE
        if socket is None or command.type not in (wire.POWER_ON, wire.POWER_OFF):
            return _UNKNOWN_MESSAGE
        if command.data:
            return _BAD_LENGTH
        return _BAD_POWER_SELECT if command.type == wire.POWER_ON and command.specific[0] > 3 else None

    def _transfer(self, stx: int, apdu: bytes) -> Process[bytes]:
        if apdu.startswith(PSEUDO_CLASS):
            return (yield from self._pseudo_apdu(apdu))
        sam = self.sockets[stx].sam
        return FAILED if sam is None else sam.transmit(apdu)

    def _change_speed(self, apdu: bytes) -> bytes:
        """The reply still leaves at the old rate (erratum S-29)."""
        code = bare_p2(apdu, range(len(BAUD_RATES)))
        self._next_baud = BAUD_RATES[code]
        return bytes([0x90, code])
