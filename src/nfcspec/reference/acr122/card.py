"""A card as the ACR122T's own polling finds it, and the ATR that is made up for it."""

from typing import NamedTuple

from nfcspec.wire.crc import xor


class CardType(NamedTuple):
    bit: int
    """In the PICC operating parameter."""
    poll: bytes
    """InListPassiveTarget's BrTy and InitiatorData."""
    name: bytes = b""
    """In the ATR, where the SAK does not decide."""


TYPE_A = CardType(0x01, b"\x00")
TYPE_B = CardType(0x02, b"\x03\x00")
TOPAZ = CardType(0x04, b"\x04", b"\xf0\x04")
FELICA_212 = CardType(0x08, bytes.fromhex("01 00 FF FF 01 00"), b"\xf0\x11")
FELICA_424 = CardType(0x10, bytes.fromhex("02 00 FF FF 01 00"), b"\xf0\x12")
CARD_TYPES = (TYPE_A, TYPE_B, TOPAZ, FELICA_212, FELICA_424)

_NAME_BY_SAK = {0x08: b"\x00\x01", 0x18: b"\x00\x02", 0x00: b"\x00\x03", 0x09: b"\x00\x26"}
_BEFORE_NAME = bytes.fromhex("80 4F 0C A0 00 00 03 06 03")
_MOST_HISTORICAL_BYTES = 15
_CASCADE_TAG = b"\x88"


class Card(NamedTuple):
    type: CardType
    uid: bytes
    sak: int = 0
    ats: bytes = b""
    atqb: bytes = b""

    @classmethod
    def parse(cls, card_type: CardType, target: bytes) -> "Card":
        """`target` is what InListPassiveTarget gives after Tg."""
        if card_type is TYPE_A:
            end = 4 + target[3]
            return cls(card_type, target[4:end], sak=target[2], ats=target[end:])
        if card_type is TYPE_B:
            return cls(card_type, target[1:5], atqb=target[:12])
        return cls(card_type, target[2:10])  # A Topaz has only four of these bytes.

    @property
    def takes_apdus(self) -> bool:
        return bool(self.ats or self.atqb)

    @property
    def is_memory_card(self) -> bool:
        return self.type is TYPE_A and not self.ats

    @property
    def poll(self) -> bytes:
        """As `CardType.poll`, but for this card alone where the chip can do that."""
        if self.type is not TYPE_A:
            return self.type.poll
        cascade, rest = b"", self.uid
        while len(rest) > 4:
            cascade, rest = cascade + _CASCADE_TAG + rest[:3], rest[3:]
        return self.type.poll + cascade + rest

    def atr(self, whole_ats: bool) -> bytes:
        if self.atqb:
            historical = self.atqb
        elif not self.ats:
            name = self.type.name or _NAME_BY_SAK.get(self.sak, bytes([0xFF, self.sak]))
            historical = _BEFORE_NAME + name + bytes(4)
        elif whole_ats and len(self.ats) <= _MOST_HISTORICAL_BYTES:
            historical = self.ats
        else:
            interface_bytes = (int.from_bytes(self.ats[1:2]) & 0x70).bit_count()
            historical = self.ats[2 + interface_bytes :][:_MOST_HISTORICAL_BYTES]
        body = bytes([0x80 | len(historical), 0x80, 0x01]) + historical
        return b"\x3b" + body + bytes([xor(body)])
