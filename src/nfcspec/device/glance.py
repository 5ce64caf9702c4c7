"""Identifies a tag for `send`, and leaves the session that earlier commands built up as it is."""

from collections.abc import Callable

from nfcspec.device.driver import FINITE_RETRIES, RELEASE_ALL, Driver
from nfcspec.device.pcsc import PollingDriver
from nfcspec.device.tags import (
    ASK_VERSION,
    EXCHANGE,
    EXCHANGED,
    find_tag,
    kind_by_atr,
    ntag_kind,
    poll_for,
    type_1_kind,
)
from nfcspec.safety.gate import GET_UID
from nfcspec.safety.targets import FoundTag
from nfcspec.wire.crc import xor

_READ_STATUS_2, _CRYPTO1_ON = bytes.fromhex("D4 06 63 38"), 0x08
_ATTENTION, _STILL_THERE = bytes.fromhex("D4 00 06"), bytes.fromhex("D5 01 00")
_NO_SUCH_TARGET = bytes.fromhex("D5 41 27")


def identify(driver: Driver, suffices: Callable[[str], bool], *, polls_first: bool) -> FoundTag | None:
    """`suffices` says whether a family is enough to know. `polls_first`: there is no session to keep."""
    found, listed = None, False
    if isinstance(driver, PollingDriver) and not polls_first and (atr := driver.atr(0).data):
        answer = driver.send(GET_UID).data or b""
        found = FoundTag(kind_by_atr(atr), answer[:-2] if answer.endswith(b"\x90\x00") else b"")
    elif not polls_first:
        found, listed = _in_session(driver)
    if found and found.kind in ("type-1", "type-2") and not suffices(found.kind):
        found = _narrow(driver, found)
    if found:
        return found
    if isinstance(driver, PollingDriver):
        driver.remember()
        found = find_tag(driver)
        driver.tidy()
        driver.restore()
        driver.atr(1)
    else:
        driver.insist(FINITE_RETRIES)
        found = find_tag(driver)
        if not listed:
            driver.insist(RELEASE_ALL)
            driver.reset_field()
    if found and found.kind and listed:
        if not driver.self_polling:
            driver.reset_field()
        driver.carry(poll_for(found.kind))
    return found


def _in_session(driver: Driver) -> tuple[FoundTag | None, bool]:
    """The tag, if its session holds more than a new poll would give back, and whether one is listed."""
    status = driver.carry(_READ_STATUS_2).data or b""
    if status.startswith(b"\xd5\x07") and status[-1] & _CRYPTO1_ON:
        # The smaller Classic tags have the first part of this one's memory map.
        return FoundTag("classic-4k", b""), True
    if driver.carry(_ATTENTION).data == _STILL_THERE:
        return FoundTag("iso14443-4a", b""), True  # or another that has no memory map
    answer = driver.carry(EXCHANGE + b"\x30\x00").data or b""
    pages = answer[3:] if answer.startswith(EXCHANGED) else b""
    if len(pages) == 16 and xor(b"\x88" + pages[:4]) == xor(pages[4:9]) == 0:
        return FoundTag("type-2", pages[:3] + pages[4:8]), True
    return None, answer != _NO_SUCH_TARGET


def _narrow(driver: Driver, found: FoundTag) -> FoundTag | None:
    if found.kind == "type-1":
        kind = type_1_kind((driver.carry(EXCHANGE + b"\x00").data or b"")[3:])
    else:
        kind = ntag_kind(driver.carry(ASK_VERSION).data or b"")
    return found._replace(kind=kind) if kind else None
