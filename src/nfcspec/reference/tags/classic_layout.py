"""How MIFARE Classic memory is laid out: sectors, access bits, value blocks and the NDEF mapping."""

from typing import NamedTuple

from nfcspec.reference.tags import ndef
from nfcspec.reference.tags.options import Options
from nfcspec.wire.crc import xor

BLOCK_COUNTS = {"classic-mini": 20, "classic-1k": 64, "classic-4k": 256}
TRANSPORT_TRAILER = bytes.fromhex("FFFFFFFFFFFF FF078069 FFFFFFFFFFFF")


class DataRights(NamedTuple):
    """Which of the keys A and B may do each thing. `decrement` covers transfer and restore."""

    read: str
    write: str
    increment: str
    decrement: str


class TrailerRights(NamedTuple):
    """Key A can never be read, and the access bits can be read with any key that opens the sector."""

    write_keys: str
    write_access: str
    read_key_b: str


# Both by the access condition C1 C2 C3.
DATA_RIGHTS = {
    0b000: DataRights("AB", "AB", "AB", "AB"),
    0b010: DataRights("AB", "", "", ""),
    0b100: DataRights("AB", "B", "", ""),
    0b110: DataRights("AB", "B", "B", "AB"),
    0b001: DataRights("AB", "", "", "AB"),
    0b011: DataRights("B", "B", "", ""),
    0b101: DataRights("B", "", "", ""),
    0b111: DataRights("", "", "", ""),
}
TRAILER_RIGHTS = {
    0b000: TrailerRights("A", "", "A"),
    0b010: TrailerRights("", "", "A"),
    0b100: TrailerRights("B", "", ""),
    0b110: TrailerRights("", "", ""),
    0b001: TrailerRights("A", "A", "A"),
    0b011: TrailerRights("B", "B", ""),
    0b101: TrailerRights("", "B", ""),
    0b111: TrailerRights("", "", ""),
}


def sector_blocks(sector: int) -> range:
    first, count = (sector * 4, 4) if sector < 32 else (128 + (sector - 32) * 16, 16)
    return range(first, first + count)


def sector_of(block: int) -> int:
    return block // 4 if block < 128 else 32 + (block - 128) // 16


def trailer_of(block: int) -> int:
    return block | (3 if block < 128 else 15)


def access_condition(trailer: bytes, block: int) -> int | None:
    """C1 C2 C3 of a block. None if the bits and their inverted copies disagree."""
    c1, c2, c3 = trailer[7] >> 4, trailer[8] & 15, trailer[8] >> 4
    if (trailer[6] & 15, trailer[6] >> 4, trailer[7] & 15) != (c1 ^ 15, c2 ^ 15, c3 ^ 15):
        return None
    group = block % 4 if block < 128 else block % 16 // 5
    return (c1 >> group & 1) << 2 | (c2 >> group & 1) << 1 | c3 >> group & 1


def value_block(value: int, address: bytes) -> bytes:
    plain, inverted = ((number % 2**32).to_bytes(4, "little") for number in (value, ~value))
    return plain + inverted + plain + address


def stored_value(block: bytes) -> int | None:
    """None if the block is not a well-formed value block."""
    value = int.from_bytes(block[:4], "little")
    return value if block == value_block(value, bytes([block[12], block[12] ^ 0xFF]) * 2) else None


def uid_in(block_0: bytes) -> bytes:
    """The ATQA after the UID tells its length, where the maker stored one. Else the check byte must."""
    if block_0[6:8] in (b"\x04\x00", b"\x02\x00") and xor(block_0[:5]) == 0:
        return block_0[:4]
    return block_0[:7] if block_0[8:10] in (b"\x44\x00", b"\x42\x00") or xor(block_0[:5]) else block_0[:4]


_NDEF_APPLICATION = b"\x03\xe1"
_DIRECTORY_TRAILER = bytes.fromhex("A0A1A2A3A4A5 787788C1 FFFFFFFFFFFF")
_NDEF_TRAILER = bytes.fromhex("D3F7D3F7D3F7 7F078840 FFFFFFFFFFFF")
_GENERAL_PURPOSE_BYTE = 57
# The MIFARE Application Directory, versions 1 and 2: where each starts, and the sectors it lists.
_DIRECTORIES = ((16, range(1, 16)), (1024, range(17, 40)))


def _directory_crc(data: bytes) -> int:
    crc = 0xC7
    for byte in data:
        crc ^= byte
        for _ in range(8):
            crc = (crc << 1 ^ (0x1D if crc & 0x80 else 0)) & 0xFF
    return crc


def _has_sector(memory: bytearray, sector: int) -> bool:
    return sector_blocks(sector).start * 16 < len(memory)


def _ndef_addresses(memory: bytearray) -> list[int]:
    addresses: list[int] = []
    for start, sectors in _DIRECTORIES[: memory[_GENERAL_PURPOSE_BYTE] & 3]:
        for index, sector in enumerate(sectors, 1):
            entry = memory[start + 2 * index : start + 2 * index + 2]
            if entry == _NDEF_APPLICATION and _has_sector(memory, sector):
                blocks = sector_blocks(sector)
                addresses += range(blocks[0] * 16, blocks[-1] * 16)
    return addresses


def store_ndef(options: Options, memory: bytearray, message: bytes) -> None:
    """Give every sector to NDEF, under the public keys of that mapping."""
    directories = [(start, sectors) for start, sectors in _DIRECTORIES if start < len(memory)]
    for start, sectors in directories:
        present = [sector for sector in sectors if _has_sector(memory, sector)]
        entries = (b"\x01" + _NDEF_APPLICATION * len(present)).ljust(1 + 2 * len(sectors), b"\0")
        directory = bytes([_directory_crc(entries)]) + entries + _DIRECTORY_TRAILER
        memory[start : start + len(directory)] = directory
        for sector in present:
            end = sector_blocks(sector).stop * 16
            memory[end - 16 : end] = _NDEF_TRAILER
    memory[_GENERAL_PURPOSE_BYTE] = 0xC0 | len(directories)
    ndef.store_tlv(options, memory, _ndef_addresses(memory), message)


def find_ndef(memory: bytearray) -> bytes | None:
    if not memory[_GENERAL_PURPOSE_BYTE] & 0x80:
        return None
    return ndef.find_tlv(bytes(memory[address] for address in _ndef_addresses(memory)))
