"""What an ATR says: the reader's made-up ones for tags, and any other by ISO 7816-3."""

from nfcspec.spec.decode import Part
from nfcspec.wire.crc import xor

_MEMORY_CARD = bytes.fromhex("3B 8F 80 01 80 4F 0C A0 00 00 03 06")
_CARDS = {
    "0001": ("MIFARE Classic 1K", "classic-1k"),
    "0002": ("MIFARE Classic 4K", "classic-4k"),
    "0003": ("MIFARE Ultralight", "type-2"),
    "0026": ("MIFARE Mini", "classic-mini"),
    "f004": ("Topaz or Jewel", "type-1"),
    "f011": ("FeliCa at 212 kbps", None),
    "f012": ("FeliCa at 424 kbps", None),
}


def card_in(atr: bytes) -> tuple[str, str | None]:
    """The name of the card that an ATR stands for, and its kind if it is a memory card."""
    if atr.startswith(_MEMORY_CARD) and len(atr) >= 15:
        other = f"a Type A card with SAK {atr[14]:02X}" if atr[13] == 0xFF else "a card that is not listed"
        return _CARDS.get(atr[13:15].hex(), (other, None))
    if atr == b"\x3b\x00":
        return "the reader itself, with no SAM", None
    return "an ISO 14443-4 card" if atr[2:4] == b"\x80\x01" and atr[1] >> 4 == 8 else "", None


def atr_parts(atr: bytes) -> list[Part]:
    """May run past the end of an ATR that is cut short."""
    parts = [Part("TS", 0, 1, {b"\x3b": "direct convention", b"\x3f": "inverse convention"}.get(atr[:1], ""))]
    historical = sum(atr[1:2]) & 0x0F
    parts.append(Part("T0", 1, 1, f"{historical} historical byte{'s' * (historical != 1)}"))
    at, flags, level = 2, sum(atr[1:2]) >> 4, 1
    while flags and at < len(atr):
        present, flags = [letter for bit, letter in enumerate("ABCD") if flags >> bit & 1], 0
        for letter in present:
            value = sum(atr[at : at + 1])
            parts.append(Part(f"T{letter}{level}", at, 1, f"T={value & 0x0F}" if letter == "D" else ""))
            at, flags = at + 1, value >> 4 if letter == "D" else 0
        level += 1
    if atr.startswith(_MEMORY_CARD):
        sizes = {
            "category": 1,
            "identifier tag": 1,
            "length": 1,
            "RID": 5,
            "standard": 1,
            "card name": 2,
            "RFU": 4,
        }
    else:
        sizes = {"historical bytes": historical}
    for name, size in sizes.items():
        parts.append(
            Part(name, at, size, card_in(atr)[0] if name in ("card name", "historical bytes") else "")
        )
        at += size
    if len(atr) == at + 1:
        parts.append(Part("TCK", at, 1, "does not match" if xor(atr[1:]) else ""))
    return parts
