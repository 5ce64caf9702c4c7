"""The host's side of the ACR122S and ACR122L."""

from nfcspec.device.driver import GET_VERSION, ReaderDriver
from nfcspec.device.patience import QUIET, REPLY_LIMIT, STALL_LIMIT, working_time
from nfcspec.device.trace import Breach, Crossing, Reply, TracedLink
from nfcspec.hexbytes import to_hex
from nfcspec.models import Model
from nfcspec.spec.decode import Layer
from nfcspec.wire import acr122_serial as wire
from nfcspec.wire.acr122_serial import DATA_OFFSET, Message
from nfcspec.wire.crc import xor

RATES = (9600, 115200)
CHANGE_SPEED = bytes.fromhex("FF 00 44")
_SPEED_STX = {"acr122l": 0x32}


def answered(received: bytes) -> bool:
    """A response frame has come, or a status frame that says that none will."""
    return any(
        piece.kind == "message" or (piece.kind == "status" and piece.raw[1] != wire.ACCEPTED)
        for piece in wire.split(received, from_host=False)
    )


class SerialReaderDriver(ReaderDriver):
    def __init__(self, link: TracedLink, model: Model) -> None:
        super().__init__(link, model)
        self._seq = 0
        self._powered = False
        self._home_rate = link.baud

    def message(self, kind: int, data: bytes = b"", stx: int = wire.STX) -> Message:
        self._seq = (self._seq + 1) & 0xFF
        return Message(kind, data, self._seq, stx=stx)

    def _send(self, message: bytes, timeout: float, header: bytes | None) -> Reply:
        if header is not None:
            return self.transact(Message.decode(header + message + bytes(2)), timeout)
        stx = _SPEED_STX.get(self.model.name, wire.STX) if message.startswith(CHANGE_SPEED) else wire.STX
        return self.transact(self.message(wire.XFR_BLOCK, message, stx), timeout)

    def transact(self, message: Message, timeout: float = REPLY_LIMIT) -> Reply:
        frame = message.encode()
        crossing = self.link.cross(frame, timeout, answered)
        response, at, breach = _read_response(message, crossing)
        body = None if response is None else response[1:-2]
        whole = Reply("frame", frame[1:-2], body, crossing, 1, at + 1, breach)
        data = None if response is None else response[DATA_OFFSET:-2]
        layer: Layer | None = "apdu" if message.type == wire.XFR_BLOCK else None
        self._follow(message, data)
        crossing.reply = Reply(
            layer, message.data, data, crossing, DATA_OFFSET, at + DATA_OFFSET, breach, whole
        )
        return crossing.reply

    def _follow(self, message: Message, data: bytes | None) -> None:
        if message.type != wire.XFR_BLOCK and message.stx == wire.STX:
            self._powered = message.type == wire.POWER_ON
        if message.data.startswith(CHANGE_SPEED) and data in (b"\x90\x00", b"\x90\x01"):
            self.link.set_baud(RATES[data[1]])

    def send_raw(self, frames: bytes, wait: float | None = None) -> Reply:
        messages = [Message.decode(p.raw) for p in wire.split(frames, from_host=True) if _is_sound(p)]
        limit = REPLY_LIMIT + sum(working_time(message.data) for message in messages)
        if self.model.name == "acr122l" and not messages:
            limit = STALL_LIMIT
        crossing = self.link.cross(frames, wait or limit, None if wait else answered)
        for message in messages:
            self._note(message.data)
            if message.type:
                response = _read_response(message, crossing)[0]
                self._follow(message, response and response[DATA_OFFSET:-2])
        return Reply(None, frames, crossing.received, crossing)

    def atr(self, timeout: float = REPLY_LIMIT) -> Reply:
        """Powers the SAM with automatic voltage selection, which harms none."""
        return self.transact(self.message(wire.POWER_ON), timeout)

    def wake(self) -> Reply:
        return self.atr()

    def begin(self) -> None:
        super().begin()
        self._seq = 0

    def tidy(self) -> None:
        if not self._powered:
            self.atr()
        if self.link.baud != self._home_rate and self._home_rate in RATES:
            self.send(CHANGE_SPEED + bytes([RATES.index(self._home_rate), 0]))
        super().tidy()

    def resynchronise(self) -> bool:
        rates = [self.link.baud, *(rate for rate in RATES if self.link.baud not in (None, rate))]
        for rate in [*rates[:1], *rates]:
            if rate:
                self.link.set_baud(rate)
            self.link.cross(b"", QUIET)
            if self.atr(REPLY_LIMIT / 2).data is not None:
                return True
        if rates[0]:
            self.link.set_baud(rates[0])
        return self.send(GET_VERSION).data is not None


def _is_sound(piece: wire.Piece) -> bool:
    return piece.kind == "message" and piece.fault is None


def _read_response(request: Message, crossing: Crossing) -> tuple[bytes | None, int, Breach | None]:
    """The response frame, its offset, and the first thing that is wrong with how it came."""
    received = crossing.received or b""
    pieces = wire.split(received, from_host=False)
    at, response = 0, None
    for piece in pieces:
        if piece.kind == "message" and piece.fault != "length":
            response = piece.raw
            break
        at += len(piece.raw)
    if not received:
        return None, 0, None
    # The ACR122L takes the baud change with a pair of its own, and answers with the usual one.
    stx = wire.STX if request.stx == 0x32 else request.stx
    accepted = wire.status_frame(wire.ACCEPTED, stx)
    if received[:4] not in (accepted, wire.status_frame(wire.ACCEPTED, request.stx)):
        return response, at, Breach.at(received, "the status frame", 0, 4, to_hex(accepted), "accepted")
    if response is None and len(received) == 4:
        return None, 0, None
    if response is None or at != 4:
        return (
            response,
            at,
            Breach.at(received, "the response frame", 4, len(received), "a whole frame", "response"),
        )
    frame = "slot-status" if request.type == wire.POWER_OFF else "data-block"
    end = len(response)
    for name, offset, allowed, rule in (
        ("STX", 0, [stx], "response"),
        ("ETX", end - 1, [stx + 1], "response"),
        ("the checksum", end - 2, [xor(response[1:-2])], "response"),
        ("bMessageType", 1, [wire.SLOT_STATUS if request.type == wire.POWER_OFF else wire.DATA_BLOCK], frame),
        ("bSlot", 6, [request.slot], frame),
        ("bSeq", 7, [request.seq], frame),
        ("bStatus", 8, [0, 1], frame),
        ("bError", 9, [0], frame),
    ):
        if response[offset] not in allowed:
            expected = " or ".join(f"{value:02X}" for value in allowed)
            return response, at, Breach.at(received, name, at + offset, 1, expected, rule)
    if at + end < len(received):
        return (
            response,
            at,
            Breach.at(received, "what follows ETX", at + end, len(received), "nothing", "response"),
        )
    return response, at, None
