"""The rules of a link: frames, acknowledgements, headers, and whose turn it is."""

from collections.abc import Iterator

from nfcspec.hexbytes import to_hex
from nfcspec.judge.rules import Breach
from nfcspec.logs.messages import Exchange, Message
from nfcspec.logs.sniff import CCID_HEADER
from nfcspec.wire import acr122_serial as serial

_FAULTS = {
    "lcs": "LEN and LCS do not add up to 00",
    "dcs": "the data and DCS do not add up to 00",
    "length": "its length field is wrong or over the limit",
    "checksum": "its checksum is not the XOR of its header and data",
    "etx": "it does not end in the ETX that belongs to its STX",
    "truncated": "it breaks off before the end that its length field gives",
}
_SHOW_ALL_BYTES = ("recording", "libnfc", "nfcpy")
"""The formats in which an acknowledgement that is not there did not come."""
_ANSWERED_BY = {0x62: 0x80, 0x6F: 0x80, 0x63: 0x81, 0x6B: 0x83}
_TYPE, _SLOT, _SEQ, _STATUS = 0, 5, 6, 7
_COMMAND_FAILED = 0x40
_SET_BAUD_RATE, _CHANGE_SPEED = b"\xd4\x10", b"\xff\x00\x44"
_BAUD_RATE_SET = b"\xd5\x11"
_PROMPT = frozenset(b"\x02\x04\x06\x0c\x12\x32")
"""Chip commands that wait for nothing, and after which the chip is awake."""
_MAY_CUT_THE_LINK = (_SET_BAUD_RATE, _CHANGE_SPEED, b"\xd4\x08", b"\xd4\x0e", b"\xd4\x16")
_BACK_TO_BACK, _AMPLE = 0.01, 0.5
"""Seconds."""


def header_of(message: Message) -> bytes:
    """The ten bytes of a CCID or serial ACR122 header, if they are there and can be trusted."""
    start = {"ccid": 0, "acr122-frame": 1}.get(message.layer)
    if start is None or message.fault or any(at < start + CCID_HEADER for at in message.unknown):
        return b""
    header = message.data[start : start + CCID_HEADER]
    return header if len(header) == CCID_HEADER else b""


def has_failed(reply: Message) -> bool:
    """Whether the header says that the command was not carried out."""
    header = header_of(reply)
    return bool(header) and bool(header[_STATUS] & _COMMAND_FAILED)


class Framing:
    def __init__(self, exercised: set[str], *, fresh: bool) -> None:
        self._exercised = exercised
        self._powered: dict[int, bool] = dict.fromkeys(serial.START_BYTES, False) if fresh else {}
        self._previous: Exchange | None = None
        self._waiting: Exchange | None = None
        self._link_in_doubt = False
        self.crossed = False
        """The reply logged with the latest command may be an earlier command's."""
        self.earlier_seq = False
        """The latest reply bears the sequence number of the command before."""

    def see(self, exchange: Exchange) -> Iterator[Breach]:
        command, reply, messages = exchange
        self.crossed = self.earlier_seq = False
        for message in messages:
            if message.fault or message.kind == "noise":
                yield from self._see_damage(message)
        yield from self._see_baud_change(exchange)
        if command is None:
            self._waiting = None if reply else self._waiting
            self._previous = exchange
            return
        layer = command.message.layer
        waiting, self.crossed = self._waiting, self._waiting is not None
        if waiting and waiting.command and _was_dropped(waiting, exchange):
            detail = "the command before this one was acknowledged, but never answered"
            yield Breach("no-answer", detail, line=command.message.line)
        if layer == "acr122-frame":
            yield from self._see_serial(exchange, waiting)
        if layer in ("acr122-frame", "pn532-frame"):
            self._exercised.add("malformed-frame")
            yield from self._see_acknowledgement(exchange)
        if reply and reply.message.layer in ("pn532-frame", "acr122-frame", "ccid"):
            self._exercised.add("malformed-reply")
        if reply and not self.crossed:
            yield from self._see_headers(command.message, reply.message)
        refused = command.message.fault or _first(exchange, "status")
        self._waiting = None if reply or refused else exchange
        self._link_in_doubt = command.data.startswith(_MAY_CUT_THE_LINK) or (
            self._link_in_doubt and not reply
        )
        self._previous = exchange

    def _see_damage(self, message: Message) -> Iterator[Breach]:
        rule = "malformed-frame" if message.sender == "host" else "malformed-reply"
        if message.fault:
            rule = "wrong-length" if (rule, message.layer) == ("malformed-frame", "ccid") else rule
            yield Breach(rule, f"the frame is bad: {_FAULTS[message.fault]}", line=message.line)
        # A PN532 ignores whatever comes between frames, and only some logs show a line's bytes as they were.
        elif message.format in _SHOW_ALL_BYTES and (message.sender, message.layer) != ("host", "pn532-frame"):
            shown = to_hex(message.data[:8]) + " ..." * (len(message.data) > 8)
            yield Breach(rule, f"the bytes {shown} are outside any frame", line=message.line)

    def _see_serial(self, exchange: Exchange, waiting: Exchange | None) -> Iterator[Breach]:
        assert exchange.command
        message = exchange.command.message
        self._exercised.add("frame-to-busy-reader")
        if (
            waiting
            and waiting.command
            and message.format in _SHOW_ALL_BYTES
            and _overtakes(exchange, waiting)
        ):
            yield Breach("frame-to-busy-reader", "the command before this one has not been answered yet")
        if not (header := header_of(message)):
            return
        stx, kind = message.data[0], header[_TYPE]
        if kind in (serial.POWER_ON, serial.POWER_OFF):
            self._powered[stx] = kind == serial.POWER_ON
        elif kind != serial.XFR_BLOCK:
            yield Breach("out-of-range", f"bMessageType is {kind:02X}, not 62, 63 or 6F")
        else:
            # The first SAM's interface also opens the way to the reader's own commands.
            ways = {stx, serial.STX} if exchange.command.data.startswith(b"\xff") else {stx}
            states = [self._powered.get(each) for each in ways]
            if any(states) or None not in states:
                self._exercised.add("apdu-before-power-on")
                if not any(states):
                    yield Breach("apdu-before-power-on", "an APDU is sent while the SAM interface is off")

    def _see_acknowledgement(self, exchange: Exchange) -> Iterator[Breach]:
        command, reply, _ = exchange
        assert command
        message = command.message
        if message.format not in _SHOW_ALL_BYTES or message.cut or self.crossed or self._follows_damage():
            return
        accepted, refused = _first(exchange, "ack"), _first(exchange, "status")
        if accepted and reply:
            self._exercised.update(("wrong-acknowledgement", "no-answer"))
        if message.fault:
            if accepted and message.fault in ("dcs", "checksum"):
                yield Breach(
                    "wrong-acknowledgement", "a frame with a bad checksum is accepted", line=accepted.line
                )
        elif refused and not refused.fault and not message.unknown:
            detail = f"a good frame is refused with the status {to_hex(refused.data[1:2])}"
            yield Breach("wrong-acknowledgement", detail, line=refused.line)
        elif reply and not accepted and not any(each.fault for each in exchange.messages):
            detail = "the reply comes with no acknowledgement before it"
            yield Breach("wrong-acknowledgement", detail, line=reply.message.line)
        elif (
            not reply and (silence := _first(exchange, "silence")) and self._is_owed(exchange, bool(accepted))
        ):
            detail = "the command is acknowledged, but not answered" if accepted else "nothing comes back"
            yield Breach("no-answer", detail, line=silence.line)

    def _follows_damage(self) -> bool:
        """The device may have taken the start of this frame for the rest of a broken one."""
        messages = self._previous.messages if self._previous else ()
        return any(each.sender == "host" and (each.fault or each.kind == "noise") for each in messages)

    def _is_owed(self, exchange: Exchange, accepted: bool) -> bool:
        assert exchange.command
        data, previous = exchange.command.data, self._previous
        if exchange.command.message.layer == "acr122-frame":
            return not accepted and not self._link_in_doubt
        if accepted:
            return len(data) > 1 and data[1] in _PROMPT
        if self._link_in_doubt or data[:1] != b"\xd4":
            return False
        # A chip may be asleep, and healthy ones miss the command that follows an abort.
        if previous and previous.command and previous.reply and not _first(previous, "ack", "host"):
            return sum(previous.command.data[1:2]) in _PROMPT
        return previous is None and _first(exchange, "wake-up", "host") is not None

    def _see_baud_change(self, exchange: Exchange) -> Iterator[Breach]:
        previous = self._previous
        if not (previous and previous.reply and previous.reply.data == _BAUD_RATE_SET):
            return
        if _first(exchange, "ack", "host"):
            self._exercised.add("baud-change-not-confirmed")
        # Only a host's own log can tell: on a pseudo-terminal the ACK is often lost.
        elif exchange.command and exchange.command.message.format in ("libnfc", "nfcpy"):
            yield Breach("baud-change-not-confirmed", "a command comes in place of the ACK")

    def _see_headers(self, command: Message, reply: Message) -> Iterator[Breach]:
        asked, given = header_of(command), header_of(reply)
        if not asked or not given:
            return
        self._exercised.add("wrong-header")
        earlier = self._previous.command if self._previous else None
        if asked[_SEQ] != given[_SEQ]:
            self.earlier_seq = bool(
                earlier and header_of(earlier.message)[_SEQ : _SEQ + 1] == given[_SEQ:][:1]
            )
        wanted = _ANSWERED_BY.get(asked[_TYPE], given[_TYPE])
        for name, found, right in (
            ("bSeq", given[_SEQ], asked[_SEQ]),
            ("bSlot", given[_SLOT], asked[_SLOT]),
            ("bMessageType", given[_TYPE], given[_TYPE] if has_failed(reply) else wanted),
        ):
            if found != right:
                yield Breach("wrong-header", f"{name} is {found:02X}, not {right:02X}", line=reply.line)
                return


def _first(exchange: Exchange, kind: str, sender: str = "device") -> Message | None:
    return next((each for each in exchange.messages if each.kind == kind and each.sender == sender), None)


def _was_dropped(waiting: Exchange, exchange: Exchange) -> bool:
    """A served reader's recording notes no silence, so only the next command shows it."""
    assert exchange.command
    assert waiting.command
    now, then = exchange.command.message, waiting.command.message
    if now.format != "recording" or _first(waiting, "silence") or not _first(waiting, "ack"):
        return False
    if now.layer == "acr122-frame":  # a reader that takes a frame has finished with the last
        return [each.kind for each in exchange.messages[1:2]] == ["ack"]
    waited = now.at is not None and then.at is not None and now.at - then.at > _AMPLE
    return waited and sum(waiting.command.data[1:2]) in _PROMPT and not _first(waiting, "ack", "host")


def _overtakes(exchange: Exchange, waiting: Exchange) -> bool:
    """Whether the reader was still at work, as opposed to the earlier frame or its reply having been lost."""
    assert exchange.command
    assert waiting.command
    if _first(waiting, "ack"):
        return not (_first(exchange, "ack") or _first(exchange, "status"))
    now, then = exchange.command.message, waiting.command.message
    if now.at is not None and then.at is not None and now.at - then.at < _BACK_TO_BACK:
        return True
    numbers = [header_of(each)[_SEQ : _SEQ + 1] for each in (now, then)]
    given = header_of(exchange.reply.message)[_SEQ : _SEQ + 1] if exchange.reply else b""
    return now.line == then.line or (bool(given) and numbers[0] != given == numbers[1])
