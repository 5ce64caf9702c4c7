"""Messages to exchanges: takes the framing off, and puts each reply beside the command above it."""

from collections import deque
from collections.abc import Iterable, Iterator
from typing import Literal

from nfcspec.logs.messages import Exchange, Message, Note, Payload, within
from nfcspec.logs.sniff import CCID_HEADER

_POWER_ON, _XFR_BLOCK, _ESCAPE, _DATA_BLOCK, _ESCAPE_REPLY = 0x62, 0x6F, 0x6B, 0x80, 0x83
_CARRIES: dict[int, Literal["apdu", "atr"]] = {
    _POWER_ON: "atr",
    _XFR_BLOCK: "apdu",
    _ESCAPE: "apdu",
    _DATA_BLOCK: "apdu",
    _ESCAPE_REPLY: "apdu",
}
_MAX_WAITING = 256


def unwrap(message: Message) -> Payload | None:
    """The command or reply in a message. None for acknowledgements, noise, silence and polls."""
    if message.kind != "data":
        return None
    data, layer = message.data, message.layer
    if layer == "pn532-frame":
        start, size = (7, int.from_bytes(data[4:6])) if data[2:4] == b"\xff\xff" else (4, sum(data[2:3]))
        end = len(data) - 1 if message.fault in ("lcs", "length") else start + size
        return Payload("pn532", data[start:end], within(message.unknown, start, end), message)
    if layer == "ccid" or layer == "acr122-frame":
        header = 0 if layer == "ccid" else 1
        start = header + CCID_HEADER
        end = start + int.from_bytes(data[2:6], "little") if header else len(data)
        carried = _CARRIES.get(sum(data[header : header + 1]))
        return Payload(carried or "slot", data[start:end], within(message.unknown, start, end), message)
    return Payload(layer, data, message.unknown, message)


class _Forming:
    def __init__(self, channel: str) -> None:
        self.channels = {channel}
        self.command: Payload | None = None
        self.reply: Payload | None = None
        self.messages: list[Message] = []
        self.open = True

    def is_in_pcscd(self) -> bool:
        """pcscd's `APDU:` and `SW:` enclose the driver's view of the same exchange."""
        message = self.command.message if self.command else None
        return message is not None and message.format == "pcscd" and message.layer == "apdu"


def pair(items: Iterable[Message | Note]) -> Iterator[Exchange | Note]:
    """Every message ends up in exactly one exchange. Exchanges come in the order in which they began."""
    waiting: deque[_Forming | Note] = deque()
    unanswered: list[_Forming] = []
    for item in items:
        if isinstance(item, Note):
            waiting.append(item)
            if item.kind != "fact":
                _close(unanswered)
        else:
            forming = _find_exchange(item, unanswered)
            if not forming.messages:
                waiting.append(forming)
            forming.messages.append(item)
            forming.open = forming.open and len(forming.messages) < _MAX_WAITING
        while waiting and (
            isinstance(head := waiting[0], Note) or not head.open or len(waiting) > _MAX_WAITING
        ):
            yield _finish(waiting.popleft())
        unanswered = [each for each in unanswered if each.open]
    yield from map(_finish, waiting)


def _finish(item: _Forming | Note) -> Exchange | Note:
    if isinstance(item, Note):
        return item
    item.open = False
    return Exchange(item.command, item.reply, tuple(item.messages))


def _close(exchanges: list[_Forming]) -> None:
    for each in exchanges:
        each.open = False


def _find_exchange(message: Message, unanswered: list[_Forming]) -> _Forming:
    payload = unwrap(message)
    ours = [each for each in unanswered if message.channel in each.channels]
    pipelined = message.format == "nfc-pcsc"  # it issues a long read's commands together
    if message.layer == "atr":
        _close(ours if pipelined else [])
        ours = []
    elif message.sender == "host" and payload:
        for each in unanswered:
            twin = each.is_in_pcscd() and message.layer == "ccid" and each.reply is None
            if twin and each.command and each.command.data == payload.data:
                each.channels.add(message.channel)
                return each
        woken = len(ours) == 1 and all(each.kind == "wake-up" for each in ours[0].messages)
        if not woken:
            _close([] if pipelined else ours)
            ours = []
    elif message.kind == "wake-up" and ours and ours[0].messages[-1].kind != "wake-up":
        _close(ours)
        ours = []
    if not ours:
        ours = [_Forming(message.channel)]
        unanswered.append(ours[0])
    forming = ours[0]
    if message.sender == "host":
        forming.command = payload or forming.command
    elif payload:
        powered_on = forming.command and forming.command.layer == "atr" and payload.layer == "apdu"
        forming.reply = payload._replace(layer="atr") if powered_on else payload
        forming.open = forming.is_in_pcscd() and message.layer == "ccid"
    elif message.layer == "atr":
        forming.open = False
    return forming
