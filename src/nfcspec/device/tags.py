"""Finds the tag in the field and tells its kind, by reading only."""

from typing import NamedTuple

from nfcspec.device.driver import Driver

_POLLS = {
    "A": bytes.fromhex("D4 4A 01 00"),
    "B": bytes.fromhex("D4 4A 01 03 00"),
    "F": bytes.fromhex("D4 4A 01 01 00 FF FF 01 00"),
    "J": bytes.fromhex("D4 4A 01 04"),
}
_TECHNOLOGY = {"iso14443-4b": "B", "felica": "F", "topaz": "J", "topaz-512": "J"}
_BY_SEL_RES = {0x08: "classic-1k", 0x88: "classic-1k", 0x09: "classic-mini", 0x18: "classic-4k"}
_BY_STORAGE_SIZE = {0x0F: "ntag213", 0x11: "ntag215", 0x13: "ntag216"}
_BY_HEADER_ROM = {0x11: "topaz", 0x12: "topaz-512"}
_EXCHANGED = bytes.fromhex("D5 41 00")


class FoundTag(NamedTuple):
    kind: str | None
    """None if something answers that is none of the known kinds."""
    uid: bytes


def poll_for(kind: str) -> bytes:
    """The InListPassiveTarget that finds a tag of this kind."""
    return _POLLS[_TECHNOLOGY.get(kind, "A")]


def find_tag(driver: Driver) -> FoundTag | None:
    for technology, poll in _POLLS.items():
        driver.chip(bytes.fromhex("D4 32 01 00"))
        answer = driver.chip(poll).data or b""
        if not answer.startswith(b"\xd5\x4b\x01") or len(answer) < 10:
            continue
        target = answer[4:]
        if technology == "A":
            return FoundTag(_type_a_kind(driver, target), target[4 : 4 + target[3]])
        if technology == "B":
            return FoundTag("iso14443-4b", target[1:5])
        if technology == "F":
            return FoundTag("dep-peer" if target[2:4] == b"\x01\xfe" else "felica", target[2:10])
        memory = _ask(driver, b"\x00")
        return FoundTag(_BY_HEADER_ROM.get(memory[0]) if memory else None, target[2:6])
    return None


def _ask(driver: Driver, command: bytes) -> bytes | None:
    answer = driver.chip(b"\xd4\x40\x01" + command).data or b""
    return answer[3:] if answer.startswith(_EXCHANGED) else None


def _type_a_kind(driver: Driver, target: bytes) -> str | None:
    sens_res, sel_res, ats = target[:2], target[2], target[4 + target[3] :]
    if sel_res in _BY_SEL_RES:
        return _BY_SEL_RES[sel_res]
    if sel_res & 0x20:
        return (
            "desfire"
            if sens_res == b"\x03\x44" and ats[1:] == bytes.fromhex("75 77 81 02 80")
            else "iso14443-4a"
        )
    if sel_res & 0x40:
        return "dep-peer"
    return _type_2_kind(driver) if sel_res == 0 else None


def _type_2_kind(driver: Driver) -> str | None:
    def relist() -> None:
        # A tag drops out after a command that it refuses.
        driver.chip(bytes.fromhex("D4 32 01 00"))
        driver.chip(_POLLS["A"])

    version = driver.chip(bytes.fromhex("D4 42 60")).data or b""
    if version.startswith(b"\xd5\x43\x00") and len(version) >= 11:
        return _BY_STORAGE_SIZE.get(version[9]) if version[4:7] == b"\x04\x04\x02" else None
    relist()
    if _ask(driver, b"\x30\x2b"):
        return "ultralight-c"
    relist()
    if _ask(driver, b"\x30\x10"):
        return None
    relist()
    return "ultralight" if _ask(driver, b"\x30\x0f") else None
