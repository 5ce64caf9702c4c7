"""Runs of the suite over serial lines on which bytes and work take their real time."""

import contextlib
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from benchmarks.measure import NFCSPEC, Figure, Scale, fresh_path, medians, require, seconds_of
from nfcspec.report.store import load_run
from nfcspec.serve.private import private_server
from nfcspec.serve.server import Settings
from nfcspec.serve.stations import SerialStation
from nfcspec.serve.uart import BITS_PER_BYTE

_TINY_SELECTION = "acr122s/bounds/icc-power-on/bseq-00"
_CHIP_SCENARIOS = "pn532/"
"""They never wait for an LED to blink, so they keep a host busier than the whole suite does."""
_LINES = (("acr122s", 9600, 1.1), ("acr122s", 115200, 1.5), ("pn532", 115200, 1.5))


class Meter:
    """A tap that adds up the time which no host could save. Times are on the reference's clock.

    An exchange lasts from its first byte to its last, either way. What of that is not wire time is the
    device's, so work that the device does while it sends its acknowledgement counts once. Silence after
    the last byte is the host's.
    """

    def __init__(self, rate: Callable[[], int]) -> None:
        self.wire = self.busy = 0.0
        self.exchanges = 0
        self.first_byte: float | None = None
        """By `time.perf_counter`."""
        self._rate = rate
        self._until = 0.0

    def sent(self, data: bytes, at: float) -> None:
        self.first_byte = self.first_byte or time.perf_counter()
        self.exchanges += 1
        seconds = self._on_wire(data)
        self.busy += seconds
        self._until = max(self._until, at) + seconds

    def received(self, data: bytes, at: float) -> None:
        self._on_wire(data)
        self.busy += max(0.0, at - self._until)
        self._until = max(self._until, at)

    def atr(self, data: bytes | None, at: float) -> None:
        """A serial line has none."""

    def _on_wire(self, data: bytes) -> float:
        seconds = len(data) * BITS_PER_BYTE / self._rate()
        self.wire += seconds
        return seconds


@contextlib.contextmanager
def _metered(model: str, baud: int) -> Iterator[tuple[str, Meter]]:
    """A reader with a field and a tag of its own."""
    settings = Settings(model, tags=["classic-1k"], timing="real", options={"baud": str(baud)})
    with private_server(settings) as server:
        (station,) = server.stations
        assert isinstance(station, SerialStation)
        meter = Meter(lambda: station.host_baud() or baud)
        station.add_tap(meter)
        server.start()
        yield station.device, meter


def _run(scale: Scale, devices: list[str], select: str = "") -> tuple[float, Path]:
    folder = fresh_path(scale)
    select = scale.pick(select, _TINY_SELECTION)
    return seconds_of([*NFCSPEC, "run", *devices, "--out", folder, "-k", select]), folder


def _passes(folder: Path) -> list[int]:
    return [sum(each.verdict == "pass" for each in device.scenarios) for device in load_run(folder).devices]


def _warm_up(scale: Scale) -> None:
    """Compiles the modules and fills the cache, as any earlier run has."""
    if not scale.tiny:
        with _metered("acr122s", 9600) as (first, _), _metered("pn532", 115200) as (second, _):
            _run(scale, [first, second], "/bounds/ and maxtg")


def link(scale: Scale) -> Iterator[Figure]:
    """A whole default run over a link."""
    _warm_up(scale)
    for model, baud, target in scale.pick(_LINES, _LINES[:1]):
        figures = []
        for _ in range(scale.pick(3, 1)):
            with _metered(model, baud) as (device, meter):
                seconds, folder = _run(scale, [device])
            require(_passes(folder)[0], f"no scenario passed on the {model}")
            what = f"A run on the {model.upper()} at {baud} baud"
            against = f"wire time ({meter.wire:.1f} s) plus device time"
            figures.append(Figure(what, against, seconds, meter.busy, target, work=meter.exchanges))
        yield sorted(figures, key=lambda figure: figure.ratio)[len(figures) // 2]


def readers(scale: Scale) -> Iterator[Figure]:
    """Eight readers at once, from the last worker's first byte until the reports are written."""
    _warm_up(scale)
    count = scale.pick(8, 2)
    passes: set[int] = set()

    def run(number: int) -> float:
        with contextlib.ExitStack() as stack:
            lines = [stack.enter_context(_metered("acr122s", 9600)) for _ in range(number)]
            _, folder = _run(scale, [device for device, _ in lines], _CHIP_SCENARIOS)
            ended = time.perf_counter()
        passes.update(_passes(folder))
        return ended - max(meter.first_byte or ended for _, meter in lines)

    many, one = medians(scale.pick(3, 1), lambda: run(count), lambda: run(1))
    require(len(passes) == 1 and 0 not in passes, f"the readers passed {sorted(passes)} scenarios")
    yield Figure(f"{count} readers at 9600 baud at once", "one", many, one, 1.5, work=passes.pop())
