"""Black-box runs of the suite against a reader behind the proxy, with a changer and every --allow.

`served_run` is the real thing: `nfcspec run` on a pseudo-terminal or a PC/SC socket. `with_suite` gives the
suite the same view, and no bench, in this process and in the reference's time, so that a wait costs nothing.
"""

import contextlib
import dataclasses
import io
import os
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Callable, Collection, Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple, TypeVar
from unittest import mock

import pytest
from mutation.wire_proxy import Tamper, proxied

from nfcspec import record
from nfcspec.errors import DeviceError
from nfcspec.link.reference import ReferenceLink
from nfcspec.models import RISKS, Model
from nfcspec.reference.bench import Bench
from nfcspec.reference.faults import with_faults
from nfcspec.reference.reader import StreamReader
from nfcspec.report.store import load_run
from nfcspec.run.items import ScenarioItem
from nfcspec.run.launch import Launch
from nfcspec.run.settings import Settings
from nfcspec.run.station import Station
from nfcspec.serve import server
from nfcspec.serve.private import client_environment, private_server
from nfcspec.tagfiles import load_tag

T = TypeVar("T")


class Unit(NamedTuple):
    """A reader to be tested, and the tags that its changer holds."""

    model: Model
    tamper: Tamper = Tamper()
    firmware: str | None = None
    options: Mapping[str, str] = {}
    faults: str = "none"
    tags: Mapping[str, str] = {}
    """For a kind of tag, its options as users type them."""
    named: bool = False
    """Whether the run is given --model."""

    @property
    def address(self) -> str:
        return "pcsc:" if self.model.framing == "apdu" else "serial:proxy"

    def tag(self, kind: str) -> str:
        return ",".join(filter(None, [kind, self.tags.get(kind)]))


class Seen(NamedTuple):
    scenarios: list[record.Scenario]
    error: str | None
    """Why the run ends with exit status 3, if it does."""


class OtherIdentity(Exception):
    """The reader passes for another model or version, to which other scenarios may apply."""


class _Link(ReferenceLink):
    def __init__(self, unit: Unit) -> None:
        self._unit = unit
        super().__init__(
            unit.model, {**unit.options, **({"firmware": unit.firmware} if unit.firmware else {})}
        )
        self._face = proxied(self.reader, unit.model, self.bench, unit.tamper)
        if unit.faults != "none":
            self._face = with_faults(self._face, self.bench, unit.model, unit.faults)
        if isinstance(self._face, StreamReader):
            self._face.on_output = self._hear
            self.framing = None  # for detection to find out

    def move(self, kind: str | None, *, fresh: bool = False) -> str:
        if kind:
            self.bench.place(load_tag(self._unit.tag(kind)))
        else:
            self.bench.remove()
        self.bench.clock.skip_work()
        return ""


@contextlib.contextmanager
def plugged_in(unit: Unit) -> Iterator[_Link]:
    """Meanwhile `unit.address` leads to the unit, and any changer moves its tags."""
    link = _Link(unit)
    with (
        contextlib.redirect_stderr(io.StringIO()),  # where each run says that it saves the tags' contents
        tempfile.TemporaryDirectory() as state,
        mock.patch.dict(os.environ, XDG_STATE_HOME=state),
        mock.patch("nfcspec.device.connect.open_link", lambda address: link),
        mock.patch("nfcspec.run.station.Changer", lambda command: link),
        mock.patch("nfcspec.run.stage._ARRIVAL_LIMIT", 0),
    ):
        yield link


class Collected:
    """The scenarios for one model and version, ready to be run on one unit after another."""

    def __init__(self, session: pytest.Session) -> None:
        self._items = [item for item in session.items if isinstance(item, ScenarioItem)]
        self._first = self._items[0].station
        self._kinds: dict[str, str | None] = {}
        """The tag that each scenario found in a whole run, where several would have done."""

    def run(
        self,
        unit: Unit,
        only: Collection[str] | None = None,
        *,
        until_failure: bool = False,
        announce: Callable[[str], object] = str,
    ) -> Seen:
        """From detection to restoring. `announce` gets each scenario's id as it starts, and "" at the end."""
        first, scenarios = self._first, []
        with plugged_in(unit):
            try:
                station = Station(first.address, first.settings, first.spec.suite, None)
            except DeviceError as error:
                return Seen([], str(error))
            if station.connection.identity != first.connection.identity:
                raise OtherIdentity
            station.spec, station.decoder = first.spec, first.decoder
            station.start()
            for item in self._items:
                if only is None or item.plan.id in only:
                    announce(item.plan.id)
                    scenarios.append(self._run_with_tag(item, station, whole=only is None))
                    if station.error or (until_failure and scenarios[-1].verdict == "fail"):
                        break
            announce("")
            station.close()
        return Seen(scenarios, station.error)

    def _run_with_tag(self, item: ScenarioItem, station: Station, *, whole: bool) -> record.Scenario:
        plan = item.plan
        if whole:
            self._kinds[plan.id] = station.stage.kind
        elif kinds := plan.case.kinds:
            kind = next((each for each in kinds if each == self._kinds.get(plan.id)), kinds[0])
            item.plan = dataclasses.replace(plan, case=dataclasses.replace(plan.case, kinds=(kind,)))
        try:
            return _run_item(item, station)
        finally:
            item.plan = plan


def _run_item(item: ScenarioItem, station: Station) -> record.Scenario:
    """Without pytest's reports, which take longer than the scenario."""
    item.station, item.result = station, None
    item._initrequest()
    stack = item.session._setupstate
    stack.setup(item)
    with contextlib.suppress(pytest.fail.Exception, pytest.skip.Exception):
        item.runtest()
    stack.teardown_exact(None)
    assert item.result is not None
    return item.result


class _Launch(Launch):
    work: Callable[[Collected], None]

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        for item in session.items:
            item.interruption = self.interruption  # type: ignore[attr-defined]
        if session.items:
            self.work(Collected(session))
        return True


def with_suite(unit: Unit, work: Callable[[Collected], T], shuffle: int | None = None) -> T:
    """Calls `work` with what applies to `unit`. Raises DeviceError if that is not identified."""
    launch = _Launch(
        Settings(
            [unit.address], unit.model if unit.named else None, allow=RISKS, changer="rig", shuffle=shuffle
        )
    )
    done: list[T] = []
    raised: list[BaseException] = []

    def guarded(collected: Collected) -> None:
        try:
            done.append(work(collected))
        except BaseException as error:  # pytest would turn it into one line
            raised.append(error)

    launch.work = guarded
    with plugged_in(unit):
        run = launch.run()
    if raised or run.interrupted:
        raise raised[0] if raised else KeyboardInterrupt
    if not done:
        raise DeviceError(run.devices[0].error or "no scenario applies")
    return done[0]


def whole_run(unit: Unit, *, until_failure: bool = False, shuffle: int | None = None) -> Seen:
    try:
        return with_suite(unit, lambda suite: suite.run(unit, until_failure=until_failure), shuffle)
    except DeviceError as error:
        return Seen([], str(error))


def reference_run(model: Model, *, shuffle: int | None = None) -> Seen:
    """Not a black box: the suite has the bench."""
    device = Launch(Settings([f"ref:{model.name}"], shuffle=shuffle)).run().devices[0]
    return Seen(device.scenarios, device.error)


def served_run(unit: Unit, *, shuffle: int | None = None) -> Seen:
    add_reader = Bench.add_reader

    def add_proxy(bench: Bench, *settings: Any) -> object:
        return proxied(add_reader(bench, *settings), unit.model, bench, unit.tamper)

    settings = server.Settings(
        unit.model.name, firmware=unit.firmware, faults=[unit.faults], options=unit.options
    )
    with contextlib.ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        with mock.patch.object(Bench, "add_reader", add_proxy):
            served = stack.enter_context(private_server(settings))
        stack.enter_context(mock.patch("nfcspec.serve.table.load_tag", lambda kind: load_tag(unit.tag(kind))))
        served.start()
        nfcspec = [sys.executable, "-m", "nfcspec"]
        options = [f"--out={folder / 'run'}", f"--changer={shlex.join([*nfcspec, 'control'])}"]
        options += [f"--allow={risk}" for risk in RISKS] + [f"--model={unit.model.name}"] * unit.named
        options += [f"--shuffle={shuffle}"] * (shuffle is not None)
        environment = {**os.environ, **client_environment(served), "XDG_STATE_HOME": str(folder / "state")}
        done = subprocess.run(
            [*nfcspec, "run", served.stations[0].device, *options],
            env=environment,
            capture_output=True,
            text=True,
        )
        if not (folder / "run/results.json").exists():
            raise RuntimeError(f"nfcspec run ended with status {done.returncode}: {done.stderr}")
        device = load_run(folder / "run").devices[0]
    return Seen(device.scenarios, device.error)
