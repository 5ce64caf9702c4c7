"""A reader's own state: its SAM, its rate, its polling and its ATR."""

from pytest_bdd import given, step, then, when

from nfcspec.device.pcsc import PollingDriver
from nfcspec.hexbytes import to_hex
from nfcspec.judge.atr import atr_parts
from nfcspec.run.host import Host
from nfcspec.run.verdicts import Skip
from nfcspec.run.wording import GROUNDS, sentence
from nfcspec.spec.sentences import Grounds
from nfcspec.wire import acr122_serial
from nfcspec.wire.crc import xor

_CARD_EVENT_LIMIT = 1.5
"""Three rounds of the reader's slowest polling."""


@given(**sentence(r"a SAM in (?:the socket|socket (?P<socket>[23]))"))
def sam_in_the_socket(host: Host, socket: str | None) -> None:
    """The ACR122L has sockets 2 and 3 as well. The SAM is left powered, at a voltage of its own choice."""
    power_on = f"{int(socket) - 1}2 62 00 00 00 00 00 01 00 00 00 |" if socket else "atr"
    if host.send(power_on).data == b"\x3b\x00":
        raise Skip("it needs a SAM; fit one", "precondition", "fit a SAM")


@given("a link whose baud rate can be changed")
def link_has_a_rate(host: Host) -> None:
    if host.driver.link.baud is None:
        raise Skip("this link cannot follow a change of rate", "precondition", "use a port or rfc2217://")


@then(**sentence(rf"the link runs at (?P<number>\d+) baud{GROUNDS}"))
def link_runs_at(host: Host, number: int, grounds: Grounds) -> None:
    """The host follows the rate that the device reports."""
    host.require("the baud rate", str(host.driver.link.baud), str(number), grounds)


@step("the reader's own polling is stopped")
def polling_is_stopped(host: Host) -> None:
    """On the ACR122T and firmware 2xx. A chip command does the same by itself."""
    if isinstance(host.driver, PollingDriver):
        host.driver.take_chip()


@then(**sentence(rf"the reader reports (?P<presence>a|no) card{GROUNDS}"))
def card_is_reported(host: Host, presence: str, grounds: Grounds) -> None:
    """To PC/SC, once the reader has had time to poll."""
    host.settle()
    atr = host.take(host.driver.await_card(presence == "a", _CARD_EVENT_LIMIT), must_answer=False).data
    host.require("what PC/SC sees", "a card" if atr else "no card", f"{presence} card", grounds)


@then(**sentence(rf"the ATR ends in its check byte{GROUNDS}"))
def atr_check_byte(host: Host, grounds: Grounds) -> None:
    atr = host.reply.data or b""
    host.require("TCK", to_hex(atr[-1:]), f"{xor(atr[1:-1]):02X}", grounds)


@then(**sentence(rf"each frame has its checksum{GROUNDS}"))
def frames_have_checksums(host: Host, grounds: Grounds) -> None:
    """Those that a serial reader sent in answer to a frame sent as it is."""
    for piece in acr122_serial.split(host.reply.data or b"", from_host=False):
        host.require("the checksum", to_hex(piece.raw[-2:-1]), f"{xor(piece.raw[1:-2]):02X}", grounds)


@then(**sentence(rf"the ATR is whole{GROUNDS}"))
def atr_is_whole(host: Host, grounds: Grounds) -> None:
    """It starts with 3B or 3F, and has just the bytes that it announces by ISO 7816-3."""
    atr = host.reply.data or b""
    parts = [part for part in atr_parts(atr) if part.name != "TCK"]
    checked = any(part.name.startswith("TD") and part.meaning != "T=0" for part in parts)
    size = parts[-1].offset + parts[-1].length + checked
    host.require("TS", to_hex(atr[:1]), "3F" if atr[:1] == b"\x3f" else "3B", grounds)
    host.require("the ATR's length", str(len(atr)), str(size), grounds)
    if checked:
        atr_check_byte(host, grounds)


@then("the ATR carries the tag's ATS, or its historical bytes")
def atr_carries_ats(host: Host) -> None:
    ats = host.values["ats"]
    historical = ats[2 + (ats[1] & 0x70).bit_count() :] if len(ats) > 1 else b""
    forms = [bytes([0x80 | len(body[:15]), 0x80, 0x01]) + body[:15] for body in (ats, historical)]
    host.expect(" or ".join(f"3B {to_hex(form)} {xor(form):02X}" for form in forms))


@when(**sentence(r"the host switches to (?P<number>\d{3,7}) baud"))
def switch_rate(host: Host, number: int) -> None:
    """Without telling the device."""
    host.driver.link.set_baud(number)


@when("the antenna is switched off and on")
def cycle_antenna(host: Host) -> None:
    """Through Direct Transmit, with the reader's own polling left as it is."""
    for state in ("00", "01"):
        host.send(f"FF 00 00 00 04 D4 32 01 {state}")
