"""A reader's LEDs and buzzer. A reference's are read; elsewhere the operator is asked."""

from itertools import pairwise
from typing import TYPE_CHECKING, Any

from pytest_bdd import given, then

from nfcspec.device.driver import ReaderDriver
from nfcspec.errors import UsageError, suggest
from nfcspec.run.host import Host
from nfcspec.run.station import Station
from nfcspec.run.verdicts import Skip
from nfcspec.run.wording import GROUNDS, sentence
from nfcspec.spec.pattern import Pattern
from nfcspec.spec.sentences import Grounds

if TYPE_CHECKING:
    from nfcspec.reference.acr122.indicators import Indicator

_LED = r"(?P<led>the \w+ LED|LED_\d)"
_TIMES = r"(?P<number>\d+) times?(?:, for (?P<each>\d+) ms(?: with (?P<gap>\d+) ms between)?)?"


def _driver(host: Host) -> ReaderDriver:
    if not isinstance(host.driver, ReaderDriver):
        raise UsageError(f"the {host.spec.model.title} has no LEDs and no buzzer")
    return host.driver


def _led(reader: Any, led: str) -> "Indicator":
    name = led.removeprefix("the ").removesuffix(" LED")
    if name not in reader.leds:
        raise UsageError(f"the reader has no LED {name!r}; {suggest(name, reader.leds)}")
    return reader.leds[name]  # type: ignore[no-any-return]


def _times(count: int, each: str | None, gap: str | None) -> str:
    return f"{count}" + f", for {each} ms" * bool(each) + f" with {gap} ms between" * bool(gap)


def _lengths(indicator: "Indicator", *, on: bool) -> str:
    spans = pairwise(indicator.history)
    return " and ".join(dict.fromkeys(f"{(b.at - a.at) * 1000:.0f}" for a, b in spans if a.on == on))


def _seen(indicator: "Indicator", each: str | None, gap: str | None) -> str:
    """An LED that was lit when the watch began counts as blinking once it goes out."""
    states = [change.on for change in indicator.history]
    count = max(states.count(True), states.count(False))
    return _times(count, each and _lengths(indicator, on=True), gap and _lengths(indicator, on=False))


@given(**sentence(r"the LED state is (?P<data>0[0-3])"))
def led_state(host: Host, data: Pattern) -> None:
    """Bit 0 is red and bit 1 green. On the ACR122L they are LED_1 and LED_0, taken from the firmware."""
    _driver(host).set_leds(data.prefix[0])


@given("someone watches the reader")
def someone_watches(station: Station, host: Host) -> None:
    """The bench of a reference, or else the operator. Blinks and beeps are counted from here."""
    _driver(host)
    if station.reference is not None:
        reader: Any = station.reference.reader
        for indicator in (reader.buzzer, *reader.leds.values()):
            indicator.history.clear()
    elif station.operator is None:
        raise Skip("only a person can see or hear it; give --operator", "operator", "give --operator")


@then(**sentence(rf"{_LED} is (?P<state>lit|dark){GROUNDS}"))
def led_is(station: Station, host: Host, led: str, state: str, grounds: Grounds) -> None:
    station.observe(host, led, state, lambda reader: "lit" if _led(reader, led).on else "dark", grounds)


@then(**sentence(rf"{_LED} has blinked {_TIMES}{GROUNDS}"))
def led_has_blinked(
    station: Station, host: Host, led: str, number: int, each: str | None, gap: str | None, grounds: Grounds
) -> None:
    """The milliseconds are those of each blink, and of each pause."""
    what, wanted = f"the number of blinks of {led}", _times(number, each, gap)
    station.observe(host, what, wanted, lambda reader: _seen(_led(reader, led), each, gap), grounds)


@then(**sentence(rf"the buzzer has sounded {_TIMES}{GROUNDS}"))
def buzzer_has_sounded(
    station: Station, host: Host, number: int, each: str | None, gap: str | None, grounds: Grounds
) -> None:
    """The milliseconds are those of each beep, and of each pause."""
    wanted = _times(number, each, gap)
    station.observe(host, "the number of beeps", wanted, lambda r: _seen(r.buzzer, each, gap), grounds)
