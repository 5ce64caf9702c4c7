"""What the faults need to know of the two serial framings."""

from collections.abc import Callable
from typing import NamedTuple

from nfcspec.models import Framing
from nfcspec.wire import acr122_serial, pn532

Found = tuple[list[tuple[int, bytes]], bytes]
"""Each good command beside the offset at which its frame ends, and the start of a frame that is left over."""


class Dialect(NamedTuple):
    commands: Callable[[bytes], Found]
    is_reply: Callable[[bytes], bool]
    """As opposed to an acknowledgement."""
    emptied: Callable[[bytes], bytes]
    patience: float
    """The silence after which the reader forgets an unfinished frame."""


def _pn532_commands(stream: bytes) -> Found:
    commands: list[tuple[int, bytes]] = []
    end = 0
    for piece in pn532.split(stream):
        end += len(piece.raw)
        if piece.kind == "partial":
            return commands, piece.raw[piece.raw.index(pn532.START_CODE) :]
        if piece.kind == "padding":
            return commands, piece.raw[-1:]
        if piece.kind == "data" and not piece.fault:
            commands.append((end, piece.data))
    return commands, b""


def _pn532_emptied(frame: bytes) -> bytes:
    # A PN532 frame cannot be empty, so the frame identifier and the reply code stay.
    return pn532.encode(pn532.split(frame)[0].data[:2])


def _acr122_commands(stream: bytes) -> Found:
    commands: list[tuple[int, bytes]] = []
    end = 0
    for piece in acr122_serial.split(stream, from_host=True):
        end += len(piece.raw)
        if piece.kind == "partial":
            return commands, piece.raw
        if piece.kind == "message" and not piece.fault and any(piece.raw[1:-1]):  # a NAK is all zeros
            commands.append((end, acr122_serial.Message.decode(piece.raw).data))
    return commands, b""


def _acr122_emptied(frame: bytes) -> bytes:
    return acr122_serial.Message.decode(frame)._replace(data=b"").encode()


DIALECTS: dict[Framing, Dialect] = {
    "pn532": Dialect(_pn532_commands, lambda frame: frame != pn532.ACK, _pn532_emptied, 0.089),
    "acr122-serial": Dialect(_acr122_commands, lambda frame: len(frame) > 4, _acr122_emptied, 0.1),
}
