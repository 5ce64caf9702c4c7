"""The two ways in which a command fails: a status byte (7.1), or the error frame (6.2.2.2)."""

from enum import IntEnum

OK = b"\x00"
NAD_PRESENT, MORE_INFORMATION = 0x80, 0x40
MAX_PAYLOAD = 262


class Status(IntEnum):
    TIMEOUT = 0x01
    CRC = 0x02
    PARITY = 0x03
    BIT_COUNT = 0x04
    FRAMING = 0x05
    COLLISION = 0x06
    BUFFER_TOO_SMALL = 0x07
    RF_OVERFLOW = 0x09
    NO_PEER_FIELD = 0x0A
    RF_PROTOCOL = 0x0B
    OVERHEATED = 0x0D
    INTERNAL_OVERFLOW = 0x0E
    INVALID_PARAMETER = 0x10
    UNSUPPORTED_DEP_COMMAND = 0x12
    BAD_FORMAT = 0x13
    AUTHENTICATION = 0x14
    BAD_BCC = 0x23
    WRONG_STATE = 0x25
    NOT_ALLOWED = 0x26
    WRONG_CONTEXT = 0x27
    RELEASED = 0x29
    CARD_SWAPPED = 0x2A
    CARD_GONE = 0x2B
    NFCID3_MISMATCH = 0x2C
    OVER_CURRENT = 0x2D
    NAD_MISSING = 0x2E


class Failure(Exception):
    """Ends a command with a status byte."""

    def __init__(self, status: Status) -> None:
        self.status = status


class AirFailure(Failure):
    """No answer or a bad one: a failure that another try may cure."""


class BadSyntax(Exception):
    """Ends a command with the error frame."""


def require(condition: object) -> None:
    if not condition:
        raise BadSyntax
