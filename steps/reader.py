"""A reader's own state: its SAM, its rate, its polling, its ATR, its LEDs and buzzer."""

from pytest_bdd import given, step, then, when

from nfcspec.device.pcsc import PollingDriver
from nfcspec.hexbytes import to_hex
from nfcspec.run.host import Host
from nfcspec.run.station import Station
from nfcspec.run.verdicts import Skip
from nfcspec.run.wording import GROUNDS, sentence
from nfcspec.spec.pattern import Pattern
from nfcspec.spec.sentences import Grounds
from nfcspec.wire.crc import xor

_CARD_EVENT_LIMIT = 1.5
"""Three rounds of the reader's slowest polling."""


@given("a SAM in the socket")
def sam_in_the_socket(host: Host) -> None:
    if host.driver.atr().data == b"\x3b\x00":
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


@then("the ATR carries the tag's ATS, or its historical bytes")
def atr_carries_ats(host: Host) -> None:
    ats = host.values["ats"]
    historical = ats[2 + (ats[1] & 0x70).bit_count() :] if len(ats) > 1 else b""
    forms = [bytes([0x80 | len(body[:15]), 0x80, 0x01]) + body[:15] for body in (ats, historical)]
    host.expect(" or ".join(f"3B {to_hex(form)} {xor(form):02X}" for form in forms))


@given(**sentence(r"the LED state is (?P<data>0[0-3])"))
def led_state(host: Host, data: Pattern) -> None:
    """Bit 0 is red and bit 1 green."""
    host.driver.send(bytes([0xFF, 0x00, 0x40, 0x0C | data.prefix[0], 4, 0, 0, 0, 0]))


@given("someone watches the reader")
def someone_watches(station: Station) -> None:
    """The bench of a reference, or else the operator."""
    if station.reference is None and station.operator is None:
        raise Skip("only a person can see or hear it; give --operator", "operator", "give --operator")


@then(**sentence(rf"the (?P<name>\w+) LED is (?P<state>lit|dark){GROUNDS}"))
def led_is(station: Station, host: Host, name: str, state: str, grounds: Grounds) -> None:
    station.observe(
        host, f"the {name} LED", state, lambda reader: "lit" if reader.leds[name].on else "dark", grounds
    )


@then(**sentence(rf"the buzzer has sounded (?P<number>\d+) times?{GROUNDS}"))
def buzzer_has_sounded(station: Station, host: Host, number: int, grounds: Grounds) -> None:
    station.observe(
        host, "the number of beeps", str(number), lambda reader: str(len(reader.buzzer.pulses)), grounds
    )


@then(**sentence(rf"the (?P<name>\w+) LED has blinked (?P<number>\d+) times?{GROUNDS}"))
def led_has_blinked(station: Station, host: Host, name: str, number: int, grounds: Grounds) -> None:
    what = f"the number of blinks of the {name} LED"
    station.observe(host, what, str(number), lambda reader: str(len(reader.leds[name].pulses)), grounds)


@when(**sentence(r"the host switches to (?P<number>\d{3,7}) baud"))
def switch_rate(host: Host, number: int) -> None:
    """Without telling the device."""
    host.driver.link.set_baud(number)


@when("the antenna is switched off and on")
def cycle_antenna(host: Host) -> None:
    """Through Direct Transmit, with the reader's own polling left as it is."""
    for state in ("00", "01"):
        host.send(f"FF 00 00 00 04 D4 32 01 {state}")
