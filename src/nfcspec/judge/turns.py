"""Exchanges with Direct Transmit and Get Response taken off."""

from nfcspec.logs.messages import KNOWN, Exchange, Payload, within

DIRECT_TRANSMIT, GET_RESPONSE = b"\xff\x00\x00\x00", b"\xff\xc0\x00\x00"
SUCCESS = b"\x90\x00"
MORE_DATA = 0x61
REFUSAL = b"\x7f"
"""The PN532's error frame, without its framing."""
APDU_HEAD = 5


class Turn:
    """A command and its reply. Either may be None, which means only that the log does not show it."""

    __slots__ = (
        "awaits", "chip_command", "chip_line", "chip_reply", "chip_unknown", "command", "fetches", "layer",
        "line", "reply", "whole_command", "whole_reply",
    )  # fmt: skip

    def __init__(self, layer: str, command: bytes | None, reply: bytes | None, line: int = 0) -> None:
        self.layer = layer
        """`apdu`, `pn532`, `atr`, `slot`, or nothing for an exchange without data."""
        self.command, self.reply, self.line = command, reply, line
        self.whole_command, self.whole_reply = command is not None, reply is not None
        """False if any of it is masked, cut or badly framed."""
        self.chip_command: bytes | None = None
        self.chip_reply: bytes | None = None
        self.chip_line = line
        self.chip_unknown = KNOWN
        """The masked positions of `chip_command`."""
        self.awaits = False
        """The reader has announced the chip's answer, and a later turn fetches it."""
        self.fetches = False
        """A Get Response. Its `chip_command` is that of the earlier turn."""


class Unwrapper:
    def __init__(self) -> None:
        self.announced: Turn | None = None

    def turn_of(self, exchange: Exchange) -> Turn:
        command, reply, messages = exchange
        either = command or reply
        turn = Turn(
            either.layer if either else "",
            command.data if command else None,
            reply.data if reply else None,
            (either.message if either else messages[0]).line,
        )
        turn.whole_command, turn.whole_reply = _is_whole(command), _is_whole(reply)
        if command and command.unknown:
            turn.chip_unknown = within(command.unknown, APDU_HEAD * (turn.layer == "apdu"), len(command.data))
        return self.unwrap(turn)

    def unwrap(self, turn: Turn) -> Turn:
        command, reply = turn.command, turn.reply
        if turn.layer == "pn532":
            turn.chip_command, turn.chip_reply = command, reply
        elif turn.layer != "apdu":
            pass
        elif command is None:
            turn.chip_reply = _chip_reply(reply) if reply and reply[0] == 0xD5 else None
        elif command.startswith(DIRECT_TRANSMIT) and len(command) > APDU_HEAD:
            turn.chip_command, turn.chip_reply = command[APDU_HEAD:], _chip_reply(reply)
            turn.awaits = reply is not None and len(reply) == 2 and reply[0] == MORE_DATA
            self.announced = turn if turn.awaits else None
        elif command.startswith(GET_RESPONSE):
            turn.fetches, turn.chip_reply = True, _chip_reply(reply)
            if earlier := self.announced:
                turn.chip_command, turn.chip_line = earlier.chip_command, earlier.line
                turn.chip_unknown, self.announced = earlier.chip_unknown, None
                turn.whole_command = turn.whole_command and earlier.whole_command
        return turn


def _is_whole(payload: Payload | None) -> bool:
    return payload is not None and not (payload.unknown or payload.message.cut or payload.message.fault)


def _chip_reply(reply: bytes | None) -> bytes | None:
    if reply == b"\x63\x7f":
        return REFUSAL
    return reply[:-2] if reply and len(reply) > 2 and reply.endswith(SUCCESS) else None
