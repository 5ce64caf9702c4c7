"""Reference readers in one field, served to other programs."""

import contextlib
import threading
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, Self, TypeVar

from nfcspec.errors import NfcspecError, UsageError
from nfcspec.models import Timing, find_model
from nfcspec.reference.bench import Bench
from nfcspec.reference.faults import FaultyStreamReader, parse_faults, with_faults
from nfcspec.serve.control import ControlServer
from nfcspec.serve.loop import Loop
from nfcspec.serve.sockets import parse_listen
from nfcspec.serve.stations import PcscStation, SerialStation, Station
from nfcspec.serve.table import Table

T = TypeVar("T")


class Settings(NamedTuple):
    """The options of `nfcspec serve`, as typed."""

    model: str
    links: Sequence[Path] = ()
    listen: Sequence[str] = ()
    tags: Sequence[str] = ()
    firmware: str | None = None
    faults: Sequence[str] = ()
    record: Path | None = None
    control: Path | None = None
    timing: Timing = "instant"
    pcsc_strict: bool = False
    pcsc_slots: int = 16
    options: Mapping[str, str] = {}
    """Of the reader itself, as `Bench.add_reader` takes them."""


class Server:
    """Clients can connect once this is made, and are answered after `run` or `start`.

    After `start`, touch the bench, the table and the stations only through `call`.
    """

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.model = find_model(settings.model)
        self.bench = Bench()
        self.stations: list[Station] = []
        """One for each link, then one for each TCP port."""
        self.table = Table(self.bench, self.model, self.stations)
        self.failure: NfcspecError | None = None
        """Why the recording is incomplete, if it is."""
        self._thread: threading.Thread | None = None
        self._begun = False
        self.loop = Loop(self.bench.clock, settings.timing)
        with contextlib.ExitStack() as made:
            made.callback(self.loop.close)
            self._open(made)
            self._made = made.pop_all()

    def run(self) -> None:
        """Serve in this thread until `loop.stop`."""
        self._begun = True
        self.loop.run()
        # What a client sent just before it ended still belongs in the recording.
        for station in self.stations:
            if isinstance(station, SerialStation):
                station.drain()
        self.loop.catch_up()

    def start(self) -> Self:
        """Serve in a background thread until `close`."""
        self._begun = True
        self._thread = threading.Thread(target=self.run, name="nfcspec-server", daemon=True)
        self._thread.start()
        return self

    def call(self, function: Callable[[], T]) -> T:
        """From any thread: run `function` on the loop, and return or raise as it did."""
        return self.loop.call(function) if self._begun else function()

    def close(self) -> None:
        """Stop, and remove every link and socket. Harmless a second time."""
        self.loop.stop()
        if self._thread is not None:
            self._thread.join()
        self._made.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _open(self, made: contextlib.ExitStack) -> None:
        settings = self.settings
        places: list[Path | tuple[str, int]] = [*settings.links, *map(parse_listen, settings.listen)]
        if settings.listen and self.model.framing == "apdu":
            raise UsageError(f"--listen is for serial models; {self.model.name} is served on a PC/SC socket")
        _refuse_repeats([*settings.links, settings.control, *self._record_paths(len(places))])
        faults = [fault for spec in settings.faults for fault in parse_faults(spec, self.model)]
        for tag in settings.tags:
            self.table.place(tag, add=True)
        for place in places:
            self.stations.append(self._add_station(place))
            made.callback(self.stations[-1].close)
            self.stations[-1].injector.set(faults)
        # The readers have been on for a while, with these tags on them, when the first client comes.
        self.bench.clock.skip_work()
        if settings.control is not None:
            made.callback(ControlServer(self.loop, settings.control, self.table).close)
        # Last, so that a start which fails leaves an earlier recording alone.
        for station, path in zip(self.stations, self._record_paths(len(places)), strict=False):
            from nfcspec.serve.recording import RecordingTap

            tap = RecordingTap(path, station, self.model, self._fail)
            made.callback(tap.close)
            station.add_tap(tap)

    def _add_station(self, place: Path | tuple[str, int]) -> Station:
        reader = self.bench.add_reader(self.model.name, self.settings.firmware, self.settings.options)
        faulty = with_faults(reader, self.bench, self.model)
        if isinstance(faulty, FaultyStreamReader):
            return SerialStation(self.loop, faulty, place)
        assert isinstance(place, Path)
        return PcscStation(self.loop, faulty, place, self.settings.pcsc_strict, self.settings.pcsc_slots)

    def _record_paths(self, count: int) -> list[Path]:
        first = self.settings.record
        if first is None:
            return []
        return [first, *(first.parent / f"{first.stem}-{n}{first.suffix}" for n in range(2, count + 1))]

    def _fail(self, error: NfcspecError) -> None:
        self.failure = self.failure or error


def _refuse_repeats(paths: list[Path | None]) -> None:
    seen = set()
    for path in filter(None, paths):
        if path.absolute() in seen:
            raise UsageError(f"{path}: is given twice; each link, socket and recording needs its own path")
        seen.add(path.absolute())
