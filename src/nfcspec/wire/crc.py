"""The CRCs of the air interface, each in the byte order in which it is sent."""

from binascii import crc_hqx

REVERSED_BITS = bytes(int(f"{byte:08b}"[::-1], 2) for byte in range(256))


def _reflected(data: bytes, preset: int, final: int) -> bytes:
    # ISO 14443 sends the lowest bit first: mirroring every byte lets the C routine do the work.
    crc = crc_hqx(data.translate(REVERSED_BITS), preset) ^ final
    return crc.to_bytes(2, "big").translate(REVERSED_BITS)


def crc_a(data: bytes) -> bytes:
    return _reflected(data, 0xC6C6, 0)


def crc_b(data: bytes) -> bytes:
    """Also the CRC of Topaz and Jewel commands."""
    return _reflected(data, 0xFFFF, 0xFFFF)


def crc_f(data: bytes) -> bytes:
    """Over a FeliCa frame's length byte and payload."""
    return crc_hqx(data, 0).to_bytes(2, "big")


def xor(data: bytes) -> int:
    """A UID's BCC, an ATR's TCK and an ACR122 serial frame's checksum."""
    result = 0
    for byte in data:
        result ^= byte
    return result
