"""The PN532's frames, as they cross HSU, I2C and SPI."""

from typing import Literal, NamedTuple

START_CODE = b"\x00\xff"
ACK = bytes.fromhex("00 00 FF 00 FF 00")
NACK = bytes.fromhex("00 00 FF FF 00 00")
ERROR_FRAME = bytes.fromhex("00 00 FF 01 FF 7F 81 00")
WAKE_UP = b"\x55\x55" + bytes(14)

TO_CHIP, FROM_CHIP, SYNTAX_ERROR = 0xD4, 0xD5, 0x7F
MAX_DATA = 265
"""The most that a frame carries, TFI included."""
I2C_ADDRESS = 0x24
"""The manual's 48, without the direction bit."""
SPI_WRITE, SPI_STATUS, SPI_READ = 0b01, 0b10, 0b11


class Piece(NamedTuple):
    """A stretch of a byte stream: one frame with whatever came before its start code.

    A frame ends at its DCS, so a postamble leads the next piece or is left over as `padding`.
    """

    kind: Literal["data", "ack", "nack", "padding", "partial"]
    raw: bytes
    data: bytes = b""
    """TFI and packet data. The error frame is the one byte 7F."""
    fault: Literal["lcs", "dcs", "length"] | None = None


def encode(data: bytes, *, extended: bool = False) -> bytes:
    """The frame that carries `data` (TFI first): a normal one if it fits."""
    size = len(data)
    if extended or size > 0xFF:
        head = [0xFF, 0xFF, size >> 8, size & 0xFF, -((size >> 8) + size) & 0xFF]
    else:
        head = [size, -size & 0xFF]
    return bytes([0, 0, 0xFF, *head, *data, -sum(data) & 0xFF, 0])


def split(stream: bytes) -> list[Piece]:
    """Cut a stream into frames. A frame that has not ended yet comes last, as `partial`."""
    pieces = []
    while stream:
        piece = _first_piece(stream)
        pieces.append(piece)
        stream = stream[len(piece.raw) :]
    return pieces


def _first_piece(stream: bytes) -> Piece:
    start = stream.find(START_CODE)
    if start < 0:
        return Piece("padding", stream)
    body = start + 4
    if len(stream) < body:
        return Piece("partial", stream)
    size, check = stream[body - 2], stream[body - 1]
    # ACK and NACK break the LCS rule, so they are matched first.
    if (size, check) == (0x00, 0xFF):
        return Piece("ack", stream[:body])
    if (size, check) == (0xFF, 0x00):
        return Piece("nack", stream[:body])
    if (size, check) == (0xFF, 0xFF):
        body += 3
        if len(stream) < body:
            return Piece("partial", stream)
        size = stream[body - 3] << 8 | stream[body - 2]
        check = stream[body - 3] + stream[body - 1]
    if (size + check) & 0xFF:
        return Piece("data", stream[: start + 2], fault="lcs")
    if not 0 < size <= MAX_DATA:
        return Piece("data", stream[: start + 2], fault="length")
    end = body + size + 1
    if len(stream) < end:
        return Piece("partial", stream)
    return Piece(
        "data", stream[:end], stream[body : end - 1], "dcs" if sum(stream[body:end]) & 0xFF else None
    )
