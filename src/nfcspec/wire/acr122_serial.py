"""The CCID-like frames of the ACR122S and ACR122L."""

from typing import Literal, NamedTuple

from nfcspec.wire.crc import xor

STX = 0x02
START_BYTES = (0x02, 0x12, 0x22, 0x32)
"""The ACR122L has one for each SAM and one for the baud change. ETX is always STX + 1."""

POWER_ON, POWER_OFF, XFR_BLOCK = 0x62, 0x63, 0x6F
DATA_BLOCK, SLOT_STATUS = 0x80, 0x81
ACCEPTED, CHECKSUM_ERROR, LENGTH_ERROR, ETX_ERROR, TIMEOUT_ERROR = 0x00, 0xFF, 0xFE, 0xFD, 0xFC

HEADER_SIZE = 10
DATA_OFFSET = 1 + HEADER_SIZE
MAX_DATA = 0x0105
NAK = bytes([STX, *bytes(11), STX + 1])


class Message(NamedTuple):
    """A command or response frame."""

    type: int
    data: bytes = b""
    seq: int = 0
    slot: int = 0
    specific: bytes = bytes(3)
    """The header's last three bytes: in a response bStatus, bError and one more."""
    stx: int = STX

    def encode(self) -> bytes:
        header = bytes([self.type, *len(self.data).to_bytes(4, "little"), self.slot, self.seq])
        return enclose(header + self.specific + self.data, self.stx)

    @classmethod
    def decode(cls, frame: bytes) -> "Message":
        return cls(frame[1], frame[DATA_OFFSET:-2], frame[7], frame[6], frame[8:DATA_OFFSET], frame[0])


class Piece(NamedTuple):
    """A stretch of a byte stream. `fault` names what is wrong with a frame."""

    kind: Literal["status", "message", "noise", "partial"]
    raw: bytes
    fault: Literal["checksum", "length", "etx"] | None = None


def enclose(body: bytes, stx: int = STX) -> bytes:
    """`body` between STX and its checksum and ETX."""
    return bytes([stx, *body, xor(body), stx + 1])


def status_frame(status: int, stx: int = STX) -> bytes:
    return enclose(bytes([status]), stx)


def split(stream: bytes, *, from_host: bool, start_bytes: tuple[int, ...] = START_BYTES) -> list[Piece]:
    """Cut a stream into frames. A frame that has not ended yet comes last, as `partial`."""
    pieces = []
    while stream:
        piece = _first_piece(stream, from_host, start_bytes)
        pieces.append(piece)
        stream = stream[len(piece.raw) :]
    return pieces


def _first_piece(stream: bytes, from_host: bool, start_bytes: tuple[int, ...]) -> Piece:
    if stream[0] not in start_bytes:
        end = next((i for i, byte in enumerate(stream) if byte in start_bytes), len(stream))
        return Piece("noise", stream[:end])
    kind: Literal["status", "message"] = "message"
    if not from_host and len(stream) > 1 and not ACCEPTED < stream[1] < TIMEOUT_ERROR:
        kind, size = "status", 4
    elif len(stream) < DATA_OFFSET:
        return Piece("partial", stream)
    else:
        length = int.from_bytes(stream[2:6], "little")
        # A response holds up to 262 bytes from the tag, and the chip's and the reader's own.
        if length > (MAX_DATA if from_host else 2 * MAX_DATA):
            return Piece("message", stream[:DATA_OFFSET], "length")
        size = DATA_OFFSET + length + 2
    if len(stream) < size:
        return Piece("partial", stream)
    frame = stream[:size]
    if frame[-1] != frame[0] + 1:
        return Piece(kind, frame, "etx")
    return Piece(kind, frame, "checksum" if xor(frame[1:-1]) else None)
