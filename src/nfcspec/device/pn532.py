"""The host's side of a bare PN532."""

from nfcspec.device.driver import Driver
from nfcspec.device.patience import QUIET, REPLY_LIMIT
from nfcspec.device.trace import Breach, Crossing, Reply, TracedLink
from nfcspec.errors import UsageError
from nfcspec.hexbytes import to_hex
from nfcspec.models import Model
from nfcspec.wire import pn532 as wire

RATES = (9600, 19200, 38400, 57600, 115200, 230400, 460800, 921600, 1288000)
"""By the value of SetSerialBaudRate's parameter."""
NORMAL_MODE = bytes.fromhex("D4 14 01")
GET_VERSION = bytes.fromhex("D4 02")
SET_BAUD = bytes.fromhex("D4 10")


def answered(received: bytes) -> bool:
    """A frame with data has come, and its postamble too unless the chip is set to send no preamble."""
    pieces = wire.split(received)
    for index, piece in enumerate(pieces):
        if piece.kind == "data":
            return index + 1 < len(pieces) or not received.startswith(b"\x00\x00")
    return False


class ChipDriver(Driver):
    def __init__(self, link: TracedLink, model: Model) -> None:
        super().__init__(link, model)
        self._home_rate = link.baud

    def _send(self, message: bytes, timeout: float, header: bytes | None, lead: bytes = b"") -> Reply:
        if header is not None:
            raise UsageError("a PN532 takes no `HEADER | DATA` frames")
        frame = lead + wire.encode(message)
        crossing = self.link.cross(frame, timeout, answered)
        data, at, breach = _read_answer(crossing)
        if data == b"\xd5\x11" and message[:2] == SET_BAUD and message[2:] and message[2] < len(RATES):
            # The chip changes its rate when the host acknowledges.
            self.link.cross(wire.ACK, 0, lambda _: True)
            self.link.set_baud(RATES[message[2]])
        return Reply("chip", message, data, crossing, len(frame) - 2 - len(message), at, breach)

    def chip(self, command: bytes) -> Reply:
        return self.send(command)

    def send_raw(self, frames: bytes, wait: float | None = None) -> Reply:
        for piece in wire.split(frames):
            self._note(piece.data)
        crossing = self.link.cross(frames, wait or REPLY_LIMIT, None if wait else answered)
        return Reply(None, frames, crossing.received, crossing)

    def atr(self, timeout: float = REPLY_LIMIT) -> Reply:
        raise UsageError("a PN532 has no ATR")

    def wake(self, timeout: float = REPLY_LIMIT) -> Reply:
        reply = self._send(NORMAL_MODE, timeout, None, wire.WAKE_UP)
        reply.crossing.reply = reply
        return reply

    def tidy(self) -> None:
        if any(command[:2] in (b"\xd4\x14", b"\xd4\x16", b"\xd4\x8c") for command in self._chip_commands):
            self.wake()
        if self.link.baud != self._home_rate and self._home_rate in RATES:
            self.send(SET_BAUD + bytes([RATES.index(self._home_rate)]))
        super().tidy()

    def resynchronise(self) -> bool:
        for rate in (self.link.baud, self.link.baud, self._home_rate):
            if rate:
                self.link.set_baud(rate)
            self.link.cross(wire.WAKE_UP + wire.ACK, QUIET)
            if self.wake(REPLY_LIMIT / 2).data is not None:
                return True
        return False


def _read_answer(crossing: Crossing) -> tuple[bytes | None, int, Breach | None]:
    """The data of the answer, their offset, and the first thing that is wrong with how they came."""
    received = crossing.received or b""
    pieces = wire.split(received)
    end, answer = 0, None
    for piece in pieces:
        end += len(piece.raw)
        if piece.kind == "data":
            answer = piece
            break
    data = answer.data if answer and answer.data else None
    at = end - 1 - len(data or b"")
    kinds = [piece.kind for piece in pieces if piece.kind != "padding"]
    if received and kinds[:1] != ["ack"]:
        return data, at, Breach.at(received, "the ACK frame", 0, 6, to_hex(wire.ACK), "ack")
    if kinds in ([], ["ack"]):
        return None, 0, None
    if kinds != ["ack", "data"] or answer is None or answer.fault in ("lcs", "length"):
        return data, at, Breach.at(received, "the answer", 6, len(received), "one whole frame", "normal")
    if answer.fault:
        return data, at, Breach.at(received, "DCS", end - 1, 1, f"{-sum(answer.data) & 0xFF:02X}", "normal")
    return data, at, None
