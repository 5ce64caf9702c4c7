"""The messages between pcsc-lite's client library and its daemon, and the values that they carry.

A request is a header and a body. Its reply is the same body with the outputs filled in, the result
last. Fields are in the host's byte order.
"""

from enum import IntEnum
from struct import Struct

MAJOR = 4
MINORS = range(2, 7)
DEFAULT_SLOTS = 16
MAX_SLOTS = 255
MAX_DATA = 65548
MAX_ATR = 33
MAX_NAME = 127


class Message(IntEnum):
    ESTABLISH_CONTEXT = 0x01
    RELEASE_CONTEXT = 0x02
    CONNECT = 0x04
    RECONNECT = 0x05
    DISCONNECT = 0x06
    BEGIN_TRANSACTION = 0x07
    END_TRANSACTION = 0x08
    TRANSMIT = 0x09
    CONTROL = 0x0A
    STATUS = 0x0B
    CANCEL = 0x0D
    GET_ATTRIBUTE = 0x0F
    SET_ATTRIBUTE = 0x10
    VERSION = 0x11
    READERS_STATE = 0x12
    WAIT = 0x13
    STOP_WAITING = 0x14
    READER_EVENTS = 0x15
    TABLE_SIZE = 0x16
    TABLE = 0x17


HEADER = Struct("=2I")
"""Size of the body, message number."""
PAIR = Struct("=2I")
"""A value and a result: a wake-up, or the count of reader events."""
COUNT = Struct("=I")
TABLE_ROW = Struct("=128sIIi33s3xII")
"""Name, event counter, state, sharing, ATR, its length, protocol."""

BODIES: dict[int, Struct] = {
    Message.ESTABLISH_CONTEXT: Struct("=3I"),  # scope, context
    Message.RELEASE_CONTEXT: Struct("=2I"),  # context
    Message.CONNECT: Struct("=I128s5I"),  # context, name, share mode, protocols, handle, protocol
    Message.RECONNECT: Struct("=6I"),  # handle, share mode, protocols, disposition, protocol
    Message.DISCONNECT: Struct("=3I"),  # handle, disposition
    Message.BEGIN_TRANSACTION: Struct("=2I"),  # handle
    Message.END_TRANSACTION: Struct("=3I"),  # handle, disposition
    Message.TRANSMIT: Struct("=8I"),  # handle, then protocol, PCI size and length for each direction
    Message.CONTROL: Struct("=6I"),  # handle, code, length sent, room, length returned
    Message.STATUS: Struct("=2I"),  # handle
    Message.CANCEL: Struct("=2I"),  # context
    Message.GET_ATTRIBUTE: Struct("=2I264s2I"),  # handle, attribute, value, length
    Message.SET_ATTRIBUTE: Struct("=2I264s2I"),
    Message.VERSION: Struct("=3I"),  # major, minor
}
DATA_LENGTH_FIELD: dict[int, int] = {Message.TRANSMIT: 3, Message.CONTROL: 2}
"""These bodies are followed by data that the header's size leaves out."""

SUCCESS = 0
INTERNAL_ERROR = 0x80100001
CANCELLED = 0x80100002
INVALID_HANDLE = 0x80100003
NO_MEMORY = 0x80100006
INSUFFICIENT_BUFFER = 0x80100008
UNKNOWN_READER = 0x80100009
SHARING_VIOLATION = 0x8010000B
NO_CARD = 0x8010000C
PROTOCOL_MISMATCH = 0x8010000F
INVALID_VALUE = 0x80100011
NOT_TRANSACTED = 0x80100016
READER_UNAVAILABLE = 0x80100017
SERVICE_STOPPED = 0x8010001E
UNSUPPORTED_FEATURE = 0x8010001F
CARD_WAS_RESET = 0x80100068
CARD_WAS_REMOVED = 0x80100069

SCOPES = range(4)
EXCLUSIVE, SHARED, DIRECT = SHARE_MODES = (1, 2, 3)
LEAVE, RESET, UNPOWER, EJECT = DISPOSITIONS = (0, 1, 2, 3)
NO_PROTOCOL, T0, T1, RAW, ANY_PROTOCOL = 0, 1, 2, 4, 0x1000
ABSENT, PRESENT, POWERED, NEGOTIABLE = 0x02, 0x04, 0x10, 0x20


class Refusal(Exception):
    """Ends a request with a PC/SC result other than success."""

    def __init__(self, result: int) -> None:
        self.result = result
