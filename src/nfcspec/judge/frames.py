"""The fields that a frame or a CCID message puts around its data."""

from nfcspec.logs.exchanges import unwrap
from nfcspec.logs.messages import Message
from nfcspec.spec.decode import Part

_MESSAGE_TYPES = {
    0x50: "NotifySlotChange", 0x62: "IccPowerOn", 0x63: "IccPowerOff", 0x65: "GetSlotStatus", 0x6B: "Escape",
    0x6F: "XfrBlock", 0x80: "DataBlock", 0x81: "SlotStatus", 0x83: "Escape",
}  # fmt: skip
_SPECIFIC = {
    0x62: (("bPowerSelect", 1), ("abRFU", 2)),
    0x6F: (("bBWI", 1), ("wLevelParameter", 2)),
    0x80: (("bStatus", 1), ("bError", 1), ("bChainParameter", 1)),
    0x81: (("bStatus", 1), ("bError", 1), ("bClockStatus", 1)),
    0x83: (("bStatus", 1), ("bError", 1), ("bRFU", 1)),
}
_VOLTAGES = {0: "automatic", 1: "5 V", 2: "3 V", 3: "1.8 V"}
_OUTCOMES = {1: "the command failed", 2: "more time is needed"}
_STATUSES = {
    0x00: "accepted",
    0xFF: "checksum error",
    0xFE: "length error",
    0xFD: "ETX error",
    0xFC: "time-out",
}
_AT_FAULT = {"lcs": "LCS", "dcs": "DCS", "checksum": "checksum", "etx": "ETX"}


def around(message: Message, size: int, inner: list[Part]) -> list[Part]:
    """All the parts of a message whose `size` bytes of data have the parts `inner`."""
    data = message.data
    before: list[tuple[str, int]] = []
    after: list[tuple[str, int]] = []
    if message.layer == "pn532-frame":
        extended = [("extended frame", 2), ("LEN", 2)] if data[2:4] == b"\xff\xff" else [("LEN", 1)]
        before, after = [("start code", 2), *extended, ("LCS", 1)], [("DCS", 1)]
    elif message.layer == "ccid":
        before = _header(sum(data[:1]))
    elif message.layer == "acr122-frame":
        before, after = [("STX", 1), *_header(sum(data[1:2]))], [("checksum", 1), ("ETX", 1)]
    start = sum(length for _, length in before)
    inside = [
        part._replace(offset=start + part.offset, length=min(part.length, size - part.offset))
        for part in inner or [Part("data", 0, size)]
    ]
    return [*_named(message, before, 0), *inside, *_named(message, after, start + size)]


def parts_of_signal(message: Message) -> list[Part]:
    """Of a message that is neither the command nor the reply of its exchange."""
    if message.layer == "acr122-frame" and message.kind in ("ack", "status"):
        return _named(message, [("STX", 1), ("status", 1), ("checksum", 1), ("ETX", 1)], 0)
    if message.layer == "ccid" and len(message.data) >= 10:
        payload = unwrap(message)
        return around(message, len(payload.data) if payload else 0, [])
    return []


def _header(kind: int) -> list[tuple[str, int]]:
    return [
        ("bMessageType", 1),
        ("dwLength", 4),
        ("bSlot", 1),
        ("bSeq", 1),
        *_SPECIFIC.get(kind, [("abRFU", 3)]),
    ]


def _named(message: Message, sizes: list[tuple[str, int]], at: int) -> list[Part]:
    parts = []
    for name, size in sizes:
        wrong = _AT_FAULT.get(message.fault or "") == name
        parts.append(Part(name, at, size, "wrong" if wrong else _meaning(name, message.data[at : at + size])))
        at += size
    return parts


def _meaning(name: str, value: bytes) -> str:
    number = int.from_bytes(value, "big" if name == "LEN" else "little")
    if name in ("LEN", "dwLength"):
        return f"{number} byte{'s' * (number != 1)}"
    if name == "bStatus":
        return _OUTCOMES.get(number >> 6, "")
    names = {"bMessageType": _MESSAGE_TYPES, "bPowerSelect": _VOLTAGES, "status": _STATUSES}
    return names.get(name, {}).get(number, "")
