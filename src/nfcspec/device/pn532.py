"""The host's side of a bare PN532."""

from nfcspec.device.driver import Driver
from nfcspec.device.patience import QUIET, REPLY_LIMIT, working_time
from nfcspec.device.trace import Breach, Reply, TracedLink
from nfcspec.errors import UsageError
from nfcspec.hexbytes import to_hex
from nfcspec.models import Model
from nfcspec.wire import pn532 as wire

RATES = (9600, 19200, 38400, 57600, 115200, 230400, 460800, 921600, 1288000)
"""By the value of SetSerialBaudRate's parameter."""
NORMAL_MODE = bytes.fromhex("D4 14 01")
GET_VERSION = bytes.fromhex("D4 02")
SET_BAUD = bytes.fromhex("D4 10")
SILENCE = 0.1
"""How long a command that should go on waiting is listened to."""
_SLEEPERS = (b"\xd4\x14", b"\xd4\x16", b"\xd4\x8c")
_SETTLING = 0.002
"""The chip needs 1 ms to fall asleep, and 0.2 ms to change its rate."""


def answered(received: bytes) -> bool:
    """A frame with data has come, and its postamble too if it had a preamble."""
    pieces = wire.split(received)
    for index, piece in enumerate(pieces):
        if piece.kind == "data":
            # SetParameters can take the two away between an ACK and the answer, or bring them back.
            acks_postamble = index > 0 and received.startswith(b"\x00\x00")
            return index + 1 < len(pieces) or piece.raw.find(wire.START_CODE) <= acks_postamble
    return False


def _acknowledged(received: bytes) -> bool:
    return len(received) >= len(wire.ACK) or received.startswith(wire.ACK[1:-1])


class ChipDriver(Driver):
    def __init__(self, link: TracedLink, model: Model) -> None:
        super().__init__(link, model)
        self._home_rate = link.baud
        self._offered_rate: int | None = None
        self._pending: bytes | None = None
        """The command that the chip may still be working on."""
        self._prompt_reply: Reply | None = None
        """To a started command that the chip answered at once, until `finish` hands it over."""

    def _send(self, message: bytes, timeout: float, header: bytes | None, lead: bytes = b"") -> Reply:
        if header is not None:
            raise UsageError("a PN532 takes no `HEADER | DATA` frames")
        frame = lead + wire.encode(message)
        crossing = self.link.cross(frame, timeout, answered)
        data, at, breach = _read_answer(crossing.received or b"")
        self._follow(message, data)
        if self._offered_rate:
            self.link.cross(wire.ACK, 0, lambda _: True)
            self._follow_ack()
        return Reply("chip", message, data, crossing, len(frame) - 2 - len(message), at, breach)

    def _follow(self, command: bytes, answer: bytes | None) -> None:
        self._pending, self._prompt_reply = command if answer is None else None, None
        offered = answer == b"\xd5\x11" and command[:2] == SET_BAUD and command[2:3]
        self._offered_rate = RATES[offered[0]] if offered and offered[0] < len(RATES) else None
        if answer == b"\xd5\x17\x00" or command.startswith(b"\xd4\x14\x02"):
            self.link.pause(_SETTLING)

    def _follow_ack(self) -> None:
        """The host's ACK aborts a command, and makes the chip take the rate that it was offered."""
        if self._offered_rate:
            self.link.set_baud(self._offered_rate)
            self.link.pause(_SETTLING)
        self._pending = self._offered_rate = self._prompt_reply = None

    def chip(self, command: bytes) -> Reply:
        return self.send(command)

    def send_raw(self, frames: bytes, wait: float | None = None) -> Reply:
        """After a sound command, `wait` counts from its ACK, so that a slow link cannot lose that."""
        pieces = wire.split(frames)
        commands = [piece.data for piece in pieces if piece.kind == "data" and not piece.fault]
        for piece in pieces:
            self._note(piece.data)
        only_ack = {piece.kind for piece in pieces} - {"padding"} == {"ack"}
        wait = wait or (SILENCE if only_ack else None)
        if wait and commands:
            crossing = self.link.cross(frames, REPLY_LIMIT, _acknowledged)
            rest = self.link.cross(b"", wait).received or b""
            received = (crossing.received or b"") + rest or None
        else:
            limit = wait or self.patience.limit(b"".join(commands[-1:])) + sum(
                map(working_time, commands[:-1])
            )
            crossing = self.link.cross(frames, limit, None if wait else answered)
            received = crossing.received
        answer = next((piece.data for piece in wire.split(received or b"") if piece.kind == "data"), None)
        if only_ack:
            self._follow_ack()
        elif commands:
            self._follow(commands[-1], answer)
        return Reply(None, frames, received, crossing)

    def start(self, command: bytes) -> Reply:
        """A command that may take for ever. Its reply has no data if only the ACK has come."""
        raw = self.send_raw(wire.encode(command), SILENCE)
        data, at, breach = _read_answer(raw.data or b"")
        if raw.data is None:
            breach = Breach.at(b"", "the ACK frame", 0, 0, to_hex(wire.ACK), "ack")
        reply = Reply("chip", command, data, raw.crossing, len(raw.request) - 2 - len(command), at, breach)
        if self._pending is None:
            self._prompt_reply = reply
        return reply

    def finish(self) -> Reply:
        """The answer to the command that was started, also if it came at once."""
        if (reply := self._prompt_reply) is not None:
            self._prompt_reply = None
            return reply
        if (command := self._pending) is None:
            raise UsageError("no command is waiting for its answer")
        crossing = self.link.cross(b"", self.patience.limit(command), answered)
        data, at, breach = _read_answer(wire.ACK + (crossing.received or b""))
        self._follow(command, data)
        return Reply("chip", command, data, crossing, 0, max(0, at - len(wire.ACK)), breach)

    def abort(self) -> Reply:
        """The chip sleeps while it waits for an initiator, so the ACK follows a wake-up."""
        return self.send_raw(wire.WAKE_UP + wire.ACK)

    def send_waking(self, command: bytes, timeout: float = REPLY_LIMIT) -> Reply:
        self._note(command)
        reply = self._send(command, timeout, None, wire.WAKE_UP)
        reply.crossing.reply = reply
        return reply

    def atr(self, timeout: float = REPLY_LIMIT) -> Reply:
        raise UsageError("a PN532 has no ATR")

    def wake(self, timeout: float = REPLY_LIMIT) -> Reply:
        return self.send_waking(NORMAL_MODE, timeout)

    def begin(self) -> None:
        super().begin()
        self._pending = self._offered_rate = self._prompt_reply = None

    def tidy(self) -> None:
        if self._pending is not None:
            self.abort()
        if any(command.startswith(_SLEEPERS) for command in self._chip_commands):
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


def _read_answer(received: bytes) -> tuple[bytes | None, int, Breach | None]:
    """The data of the answer, their offset, and the first thing that is wrong with how they came."""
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
