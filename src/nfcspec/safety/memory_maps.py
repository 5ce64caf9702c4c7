"""Which parts of a tag's memory are user data, and what a write to the others does."""

from nfcspec.safety.hazard import Cell, Hazard
from nfcspec.wire.crc import xor

CLASSIC_BLOCKS = {"classic-mini": 20, "classic-1k": 64, "classic-4k": 256}
TYPE_2_DATA_END = {
    "type-2": 16, "ultralight": 16, "ultralight-c": 40, "ntag213": 40, "ntag215": 130, "ntag216": 226,
}  # fmt: skip
"""The first page after the user data. `type-2` is a tag of which only the family is known."""
TYPE_1_BLOCKS = {"type-1": 15, "topaz": 15, "topaz-512": 64}
TYPE_1_RESERVED = range(0x0D, 0x10)
UNIDENTIFIED = Hazard("irreversible", "a write to a tag that is not identified")
_FELICA_PLAIN_DATA = 0x09
"""The attribute of a service with random access, read and write, that needs no key."""


def trailer_of(block: int) -> int:
    return block | (3 if block < 128 else 15)


def access_condition(trailer: bytes, block: int) -> int | None:
    """C1 C2 C3 of a Classic block. None if the bits disagree with their inverted copies."""
    bits = int.from_bytes(trailer[6:9], "little")
    if bits & 0xFFF != bits >> 12 ^ 0xFFF:
        return None
    group = block % 4 if block < 128 else block % 16 // 5
    return sum((bits >> 12 + 4 * index + group & 1) << 2 - index for index in range(3))


def _user_data(unit: str, numbers: range) -> Hazard:
    place = f"{unit} {numbers[0]}" if len(numbers) == 1 else f"{unit}s {numbers[0]} to {numbers[-1]}"
    return Hazard("writes", f"a write to {place}", tuple(map(Cell, numbers)))


def _beyond(unit: str, number: int, meaning: str, ruins: str = "") -> Hazard:
    return Hazard("irreversible", f"a write to {unit} {number}, {meaning}", ruins=ruins)


def mifare_write(tag: str | None, first: int, data: bytes, size: int = 1) -> Hazard:
    """A write of `size` bytes, which some firmware spreads over several blocks or pages."""
    if tag in CLASSIC_BLOCKS:
        return _classic(CLASSIC_BLOCKS[tag], range(first, first + max(1, -(-size // 16))), data)
    if tag in TYPE_2_DATA_END:
        return _type_2(tag, range(first, first + max(1, -(-size // 4))), data)
    return UNIDENTIFIED if tag is None else Hazard("irreversible", "a MIFARE write to another kind of tag")


def _classic(count: int, blocks: range, data: bytes) -> Hazard:
    for index, block in enumerate(blocks):
        content = data[16 * index : 16 * index + 16]
        if block >= count:
            return _beyond("block", block, "which the tag should not have")
        if block == 0:
            return _beyond("block", 0, "which holds the UID", _wrong_check_byte(content))
        if block == trailer_of(block):
            malformed = len(content) == 16 and access_condition(content, block) is None
            ruins = "its access bits disagree with their inverted copies, which locks the sector for good"
            return _beyond("block", block, "a sector trailer", ruins * malformed)
    return _user_data("block", blocks)


def _wrong_check_byte(block_0: bytes) -> str:
    # A 7-byte UID has no check byte here; the ATQA after a 4-byte one tells them apart.
    wrong = block_0[6:8] in (b"\x04\x00", b"\x02\x00") and xor(block_0[:5]) != 0
    return "the UID's check byte is wrong, so a tag that takes it can no longer be selected" * wrong


def _type_2(tag: str, pages: range, data: bytes) -> Hazard:
    end = TYPE_2_DATA_END[tag]
    for index, page in enumerate(pages):
        content = data[4 * index : 4 * index + 4]
        locks = "it sets lock bits, which can never be cleared"
        if page < 2:
            return _beyond("page", page, "which holds the UID")
        if page == 2:
            return _beyond("page", page, "which holds lock bits", locks * any(content[2:]))
        if page == 3:
            return _beyond("page", page, "whose bits can be set only once")
        if page == end > 16:
            return _beyond("page", page, "which holds lock bits", locks * any(content[:2]))
        if page >= end:
            return _beyond("page", page, f"{'which may be' if tag == 'type-2' else 'which is'} no user data")
    return _user_data("page", pages)


def type_1_write(tag: str | None, address: int, size: int, data: bytes, *, erase: bool = True) -> Hazard:
    """A write to a Topaz, from a byte's address on."""
    if tag not in TYPE_1_BLOCKS:
        return UNIDENTIFIED if tag is None else Hazard("irreversible", "a Topaz write to another kind of tag")
    blocks = range(address // 8, (address + max(size, 1) - 1) // 8 + 1)
    for block in blocks:
        if block == 0:
            return _beyond("block", 0, "which holds the UID")
        if block in TYPE_1_RESERVED:
            locks = any(
                byte for at, byte in enumerate(data, address) if at in (0x70, 0x71) or 0x7A <= at < 0x80
            )
            ruins = "it sets lock bits, which can never be cleared" * locks
            return _beyond("block", block, "which holds reserved, lock or one-time bits", ruins)
        if block >= TYPE_1_BLOCKS[tag]:
            return _beyond("block", block, "which the tag should not have")
    write = _user_data("block", blocks)
    return write if erase else write._replace(risk="irreversible", what=f"{write.what} without erasing")


def felica_write(tag: str | None, lists: bytes) -> Hazard:
    """Write Without Encryption, from its list of services on."""
    if tag != "felica":
        return (
            UNIDENTIFIED if tag is None else Hazard("irreversible", "a FeliCa write to another kind of tag")
        )
    try:
        cells = _felica_cells(lists)
    except (IndexError, ValueError):
        return Hazard("irreversible", "a malformed FeliCa write")
    for number, service in cells:
        # A FeliCa Lite keeps a one-way register in block 14, and its settings and key from 128 on.
        special = service == 0x0009 and (number == 14 or number >= 128)
        if special or service & 0x3F != _FELICA_PLAIN_DATA:
            return _beyond("block", number, f"of service {service:04X}, which may be no plain data")
    places = ", ".join(f"block {number} of service {service:04X}" for number, service in cells)
    return Hazard("writes", f"a write to {places}", cells)


def _felica_cells(lists: bytes) -> tuple[Cell, ...]:
    services = [lists[at] | lists[at + 1] << 8 for at in range(1, 1 + 2 * lists[0], 2)]
    at, cells = 2 + 2 * len(services), []
    for _ in range(lists[at - 1]):
        short = lists[at] & 0x80
        cells.append(Cell(lists[at + 1] | (0 if short else lists[at + 2] << 8), services[lists[at] & 0x7F]))
        at += 2 if short else 3
    if not cells or len(lists) != at + 16 * len(cells):
        raise ValueError("the data do not match the list of blocks")
    return tuple(cells)


def cell_size(tag: str) -> int:
    return 4 if tag in TYPE_2_DATA_END else 8 if tag in TYPE_1_BLOCKS else 16


def is_user_data(tag: str, cell: Cell) -> bool:
    number, service = cell
    if not (0 <= number <= 0xFFFF and 0 <= service <= 0xFFFF):
        return False
    if tag == "felica":
        return felica_write(tag, felica_lists(cell) + bytes(16)).risk == "writes"
    write = type_1_write(tag, number * 8, 8, b"") if tag in TYPE_1_BLOCKS else mifare_write(tag, number, b"")
    return write.risk == "writes"


def felica_lists(cell: Cell) -> bytes:
    """The lists of services and blocks that name one block."""
    block = bytes([0x80, cell.number]) if cell.number < 256 else b"\x00" + cell.number.to_bytes(2, "little")
    return b"\x01" + cell.service.to_bytes(2, "little") + b"\x01" + block
