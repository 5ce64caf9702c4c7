"""Finds the tag in the field and tells its kind, by reading only."""

from nfcspec.device.driver import Driver
from nfcspec.safety.targets import FoundTag, listed_tag

_POLLS = {
    "A": bytes.fromhex("D4 4A 01 00"),
    "B": bytes.fromhex("D4 4A 01 03 00"),
    "F": bytes.fromhex("D4 4A 01 01 00 FF FF 01 00"),
    "J": bytes.fromhex("D4 4A 01 04"),
}
_TECHNOLOGY = {"iso14443-4b": "B", "felica": "F", "topaz": "J", "topaz-512": "J", "type-1": "J"}
_BY_STORAGE_SIZE = {0x0F: "ntag213", 0x11: "ntag215", 0x13: "ntag216"}
_BY_HEADER_ROM = {0x11: "topaz", 0x12: "topaz-512"}
_BY_CARD_NAME = {
    "0001": "classic-1k", "0002": "classic-4k", "0026": "classic-mini", "ff88": "classic-1k",
    "0003": "type-2", "f004": "type-1", "f011": "felica", "f012": "felica",
}  # fmt: skip
_MEMORY_CARD_ATR = bytes.fromhex("3B 8F 80 01 80 4F 0C A0 00 00 03 06")
EXCHANGE, EXCHANGED = bytes.fromhex("D4 40 01"), bytes.fromhex("D5 41 00")
UNSEEN = FoundTag(None, b"")
"""What is known of a field that the device cannot poll."""
ASK_VERSION = bytes.fromhex("D4 42 60")


def poll_for(kind: str) -> bytes:
    """The InListPassiveTarget that finds a tag of this kind."""
    return _POLLS[_TECHNOLOGY.get(kind, "A")]


def kind_by_atr(atr: bytes | None) -> str | None:
    """The kind, or the family, of what a reader's own polling reports. Smart cards all pass as Type A."""
    if atr and atr.startswith(_MEMORY_CARD_ATR):
        return _BY_CARD_NAME.get(atr[13:15].hex())
    return "iso14443-4a" if atr else None


def select(driver: Driver, poll: bytes) -> FoundTag | None:
    """Power the tag anew and list it."""
    driver.reset_field()
    return listed_tag(poll, driver.insist(poll) or b"")


def ask(driver: Driver, command: bytes) -> bytes | None:
    """The listed tag's answer. None if it gave none."""
    answer = driver.insist(EXCHANGE + command) or b""
    return answer[3:] if answer.startswith(EXCHANGED) else None


def find_tag(driver: Driver, likely: str | None = None) -> FoundTag | None:
    """None only if the chip says that the field is empty."""
    answered = False
    for poll in dict.fromkeys([poll_for(likely or ""), *_POLLS.values()]):
        driver.reset_field()
        answer = driver.insist(poll) or b""
        answered |= answer.startswith(b"\xd5\x4b")
        if (found := listed_tag(poll, answer)) is None:
            continue
        if found.kind == "type-2":
            return found._replace(kind=_type_2_kind(driver))
        if found.kind == "type-1":
            return found._replace(kind=type_1_kind(ask(driver, b"\x00")))
        return found
    return None if answered else UNSEEN


def type_1_kind(memory: bytes | None) -> str | None:
    """By the answer to RALL."""
    return _BY_HEADER_ROM.get(memory[0]) if memory else None


def ntag_kind(answer: bytes) -> str | None:
    """By the chip's answer to ASK_VERSION."""
    is_ntag = answer.startswith(b"\xd5\x43\x00") and answer[4:7] == b"\x04\x04\x02" and len(answer) >= 11
    return _BY_STORAGE_SIZE.get(answer[9]) if is_ntag else None


def _type_2_kind(driver: Driver) -> str | None:
    version = driver.insist(ASK_VERSION) or b""
    if version.startswith(b"\xd5\x43\x00") and len(version) >= 11:
        return ntag_kind(version)
    for page, kind in ((0x2B, "ultralight-c"), (0x10, None), (0x0F, "ultralight")):
        # A tag drops out after a command that it refuses.
        select(driver, _POLLS["A"])
        if ask(driver, bytes([0x30, page])):
            return kind
    return None
