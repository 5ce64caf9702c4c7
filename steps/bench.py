"""What only a reference can be made to do."""

from pytest_bdd import given, step

from nfcspec.errors import UsageError
from nfcspec.link.reference import ReferenceLink
from nfcspec.run.cases import BENCH_STEP
from nfcspec.run.station import Station
from nfcspec.run.wording import sentence


@given(**sentence(BENCH_STEP))
def the_bench(reference: ReferenceLink) -> None:
    """Says why no host can provoke what follows. Any other device skips the scenario with that reason."""


@given(**sentence(r"a reference has (?P<options>.+)"))
def reference_has(station: Station, options: dict[str, str]) -> None:
    """Options of the reader itself, such as `sam=none`. Comes before any tag; other devices ignore it."""
    if station.reference is not None:
        station.renew_reference(options)


@given("the device has just been powered up")
def just_powered_up(station: Station, reference: ReferenceLink) -> None:
    """Without the harness's usual set-up. Comes before any tag."""
    station.renew_reference({}, untouched=True)


@step(**sentence(r"the line between the reader and its chip (?P<state>is cut|garbles answers|is sound)"))
def chip_line(reference: ReferenceLink, state: str) -> None:
    line = getattr(reference.reader, "chip_line", None)
    if line is None:
        raise UsageError("a bare PN532 is in no reader")
    line.silent, line.garbled = state == "is cut", state == "garbles answers"
