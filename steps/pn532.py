"""The PN532's link and state, as any host can reach them."""

from collections.abc import Callable

from pytest_bdd import given, step, then, when

from nfcspec.device.pn532 import ChipDriver
from nfcspec.errors import UsageError
from nfcspec.hexbytes import parse_hex
from nfcspec.run.host import Host
from nfcspec.run.procedures import list_tag
from nfcspec.run.stage import Stage
from nfcspec.run.station import Station
from nfcspec.run.verdicts import Skip
from nfcspec.run.wording import GROUNDS, sentence
from nfcspec.spec.sentences import Expectation, Grounds, Request
from nfcspec.spec.suite import encode

_INTERFACES = r"(?P<interfaces>(?:HSU|I2C|SPI)(?: or (?:HSU|I2C|SPI))?)"
_READ_TX_CONTROL = "D4 06 63 04"
_DRIVERS_ON = 0x03


def _bare(host: Host) -> ChipDriver:
    if not isinstance(host.driver, ChipDriver):
        raise UsageError("this step is for a bare PN532: a reader keeps the chip's link to itself")
    host.settle()
    return host.driver


def _bytes_of(host: Host, message: Request) -> bytes:
    if message.command:
        return encode(host.spec.command(message.command), dict(message.values), host.values)[0]
    if message.body is None:
        raise UsageError("a PN532 has no ATR")
    return message.body.build(host.values)[0]


def _interface(station: Station) -> str:
    if station.reference is not None:
        return station.reference.reader.chip.interface.upper()
    scheme = station.connection.address.scheme
    return scheme.upper() if scheme in ("i2c", "spi") else "HSU"


@given(**sentence(rf"the link is {_INTERFACES}"))
def link_is(station: Station, interfaces: str) -> None:
    """A chip that is wired otherwise skips the scenario, and that does not count against it."""
    if _interface(station) not in interfaces:
        raise Skip(f"it applies to {interfaces}, and the chip is wired for {_interface(station)}", "bench")


@given(**sentence(r"a reference's chip is wired for (?P<interface>I2C|SPI)"))
def wired_for(station: Station, interface: str) -> None:
    """As its pins I0 and I1 would tell it. Other devices stay as they are."""
    if station.reference is not None:
        station.reference.reader.chip.interface = "i2c" if interface == "I2C" else "spi"


@then(**sentence(rf"on {_INTERFACES} the reply is (?P<expected>.+)"))
def reply_on_link(station: Station, host: Host, interfaces: str, expected: Expectation) -> None:
    """On another interface it checks nothing."""
    if _interface(station) in interfaces:
        host.expect(expected)


@step(**sentence(r"the host starts (?P<message>.+)"))
def start(host: Host, message: Request) -> None:
    """A command that may wait for ever. The ACK must come; with no prompt answer the reply is `nothing`."""
    host.take(_bare(host).start(_bytes_of(host, message)), must_answer=False)


@when("the host waits for the answer")
def wait_for_answer(host: Host) -> None:
    """To the command that it started. An answer that came at once counts too."""
    host.take(_bare(host).finish())


@when("the host aborts the command")
def abort(host: Host) -> None:
    """With the wake-up preamble and an ACK frame. The reply is whatever comes back."""
    host.take(_bare(host).abort(), must_answer=False)


@step(**sentence(r"the host wakes the chip with (?P<message>.+)"))
def wake_with(host: Host, message: Request) -> None:
    """Sends a command after the wake-up preamble, or on a bus after that bus's own wake-up."""
    host.take(_bare(host).send_waking(_bytes_of(host, message)))


@then(**sentence(r"bits (?P<mask>[0-9A-Fa-f]{2}) of (?P<name>\w+) are (?P<expected>.+)"))
def bits_are(host: Host, mask: str, name: str, expected: Expectation) -> None:
    """A field of the reply, with the bits outside the mask cleared."""
    host.expect_field(name, expected, parse_hex(mask)[0])


@then(**sentence(rf"the chip's field is (?P<state>on|off){GROUNDS}"))
def field_is(host: Host, state: str, grounds: Grounds) -> None:
    """By the antenna drivers' bits in the register CIU_TxControl."""
    host.send(_READ_TX_CONTROL)
    offset = host.field("VAL1", grounds).offset
    drivers = (host.reply.data or b"")[offset] & _DRIVERS_ON
    host.require("the chip's field", "on" if drivers else "off", state, grounds)


def _bind_what_lasts(host: Host, look: Callable[[], None]) -> None:
    """Identifiers may be drawn afresh at each power-up, so only what two looks agree on is bound."""
    before, seen = host.values, []
    for _ in range(2):
        host.values = dict(before)
        host.driver.reset_field()
        look()
        seen.append(host.values)
    host.values = dict(seen[0].items() & seen[1].items())
    host.driver.reset_field()


@given("the lasting part of the tag's identity is known")
def lasting_identity(host: Host, stage: Stage) -> None:
    """As `the tag's identity is known`, but a random UID stays unbound."""
    _bind_what_lasts(host, lambda: list_tag(host, stage.kind))


@given("the DEP peer's attributes are known")
def peer_attributes(host: Host) -> None:
    """By a raw ATR_REQ. Binds `<nfcid2>`, `<pad>`, `<nfcid3>`, `<bs>`, `<br>`, `<to>`, `<pp>` and `<gt>`."""

    def look() -> None:
        host.send("D4 4A 01 01 00 FF FF 00 00")
        host.expect("D5 4B 01 01 12 01 <nfcid2:8> <pad:8>")
        host.send("D4 42 11 D4 00 <nfcid2> 00 00 00 00 00 00")
        host.expect("D5 43 00 ?? D5 01 <nfcid3:10> 00 <bs> <br> <to> <pp> <gt:0..47>")

    _bind_what_lasts(host, look)


@given("the DEP peer echoes its data")
def peer_echoes(host: Host) -> None:
    """A precondition, tried with the bytes of a harmless APDU. The peer is then as if just placed."""
    host.send("D4 56 00 00 00")
    host.expect("D5 57 00 01 <attributes:*>")
    del host.values["attributes"]
    host.send("D4 40 01 00 B0 00 00")
    host.expect("D5 41 00 00 B0 00 00")
    host.send("D4 52 00")
    host.settle()
