"""The pytest side of a run: opens the devices, collects their scenarios, and reports the results."""

import contextlib
from collections.abc import Generator, Iterator, Sequence
from pathlib import Path

import msgspec
import pytest

from nfcspec import record
from nfcspec.errors import DeviceError, UsageError
from nfcspec.link.open import parse_address
from nfcspec.run.attempt import unrun
from nfcspec.run.describe import describe
from nfcspec.run.generated import Features
from nfcspec.run.interruption import Interruption
from nfcspec.run.items import FeatureFile, ScenarioItem
from nfcspec.run.ledger import Closed, Finished, Planned, Refused, Report
from nfcspec.run.plan import Plan, in_running_order, plan_for
from nfcspec.run.settings import Settings, split_gateway
from nfcspec.run.station import Station
from nfcspec.spec.suite import Suite
from nfcspec.terminal import printable


class Conductor:
    def __init__(
        self, config: pytest.Config, settings: Settings, report: Report, interruption: Interruption
    ) -> None:
        self.settings, self.interruption, self._report = settings, interruption, report
        self.suite = Suite(settings.specs)
        self.devices: dict[Station, record.Device] = {}
        """As they were planned, and after the run as they ended."""
        self._opened: dict[str, Station | record.Device] | None = None
        self._selected: dict[Station, list[ScenarioItem]] = {}
        self._started: set[Station] = set()
        self._places: dict[tuple[str, str], str] = {}
        self._problem: UsageError | None = None
        for address in settings.devices:
            parse_address(split_gateway(address)[0])
        self._features = Features(self.suite)
        config.add_cleanup(self._features.close)
        if not settings.collects:
            config.args += map(str, self._features.of_user_specs())

    @property
    def stations(self) -> list[Station]:
        """Opened when the first feature is collected, so that a run of other tests touches no device."""
        if self._opened is None:
            self._opened = {}
            own = self.settings.devices if self.settings.own is None else self.settings.own
            with (
                contextlib.suppress(KeyboardInterrupt) if self.settings.collects else contextlib.nullcontext()
            ):
                for address in own:
                    self._opened[address] = self._open(address)
        return [station for station in self._opened.values() if isinstance(station, Station)]

    def _open(self, address: str) -> Station | record.Device:
        settings = self.settings.for_device(address)
        try:
            with self.interruption.allowed():
                station = Station(split_gateway(address)[0], settings, self.suite, settings.record)
        except DeviceError as error:
            device = record.Device(address, None, None, "incomplete", [], error=str(error))
            self._report(Closed(device))
            return device
        station.address = address
        return station

    @pytest.hookimpl(tryfirst=True)
    def pytest_make_collect_report(self, collector: pytest.Collector) -> pytest.CollectReport | None:
        """For `nfcspec run`, whose files are not pytest's arguments: a worker may have them elsewhere."""
        if not self.settings.collects or not isinstance(collector, pytest.Session):
            return None
        try:
            bundled = self._features.bundled(
                name for each in self.stations for name in each.spec.model.documents
            )
        except UsageError as error:
            bundled, self._problem = [], error
        paths = [*bundled, *self._features.of_user_specs(), *self.settings.features]
        files: list[pytest.Item | pytest.Collector] = [
            FeatureFile.from_parent(
                collector, path=path, name="feature", nodeid=str(index), plans=self._plans
            )
            for index, path in enumerate(dict.fromkeys(paths))
        ]
        return pytest.CollectReport(collector.nodeid, "passed", None, files)

    def pytest_collect_file(self, file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
        if file_path.suffix.lower() != ".feature":
            return None
        return FeatureFile.from_parent(parent, path=file_path, plans=self._plans)

    def _plans(self, path: Path) -> Iterator[tuple[Station, Plan]]:
        try:
            for case in self._features.cases(path) if self.stations and not self._problem else ():
                for station in self.stations:
                    if plan := plan_for(case, station.spec):
                        first = self._places.setdefault((station.address, plan.id), case.place)
                        if first != case.place:
                            raise UsageError(
                                f"{case.place}: repeated scenario id {plan.id!r}: {first} has it too"
                            )
                        yield station, plan
        except UsageError as error:
            self._problem = error

    @pytest.hookimpl(wrapper=True)
    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> Generator[None]:
        collected = _scenarios(items)
        try:
            yield
            for item in collected:
                if not self._features.is_bundled(item.path):
                    item.check_steps(each for each in collected if self._features.is_bundled(each.path))
        except (UsageError, pytest.UsageError) as error:
            self._problem = self._problem or UsageError(str(error))
        if self._problem:
            if not self.settings.collects:
                raise pytest.UsageError(printable(str(self._problem)))
            self._report(Refused(str(self._problem)))
            items.clear()
        selected = _scenarios(items)
        items[:] = [item for item in items if not isinstance(item, ScenarioItem)]
        for station in self.stations if self._opened else ():
            own = self._selected[station] = [item for item in selected if item.station is station]
            unselected = sum(item.station is station for item in collected) - len(own)
            self.devices[station] = describe(station, [unrun(item.plan) for item in own], unselected)
            self._report(Planned(self.devices[station]))
            # Later devices are looked at only when their turn comes: they may share the first one's field.
            if own and not items and not own[0].config.option.collectonly:
                self._start(station)
            items += in_running_order(
                own, lambda item: item.plan.case, station.stage.kind, self.settings.shuffle
            )

    def _start(self, station: Station) -> None:
        if station not in self._started:
            self._started.add(station)
            station.start()

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_protocol(self, item: pytest.Item) -> bool | None:
        if self.interruption.asked:
            return True
        if isinstance(item, ScenarioItem):
            self._start(item.station)
            item.interruption = self.interruption
        return None

    def pytest_bdd_before_step(self, request: pytest.FixtureRequest) -> None:
        if isinstance(request.node, ScenarioItem):
            request.node.attempt.next_step()

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_call(self, item: pytest.Item) -> Generator[None]:
        try:
            return (yield)
        finally:
            if isinstance(item, ScenarioItem) and item.result:
                self._report(Finished(item.station.address, item.result))

    def pytest_exception_interact(
        self, node: pytest.Item | pytest.Collector, call: pytest.CallInfo[None]
    ) -> None:
        """A scenario whose set-up breaks, as in a user's fixture, never gets to its steps."""
        if isinstance(node, ScenarioItem) and call.when == "setup" and call.excinfo:
            node.result = node.station.attempt(node.plan).conclude(call.excinfo.value, [])
            self._report(Finished(node.station.address, node.result))

    @pytest.hookimpl(tryfirst=True)
    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        for station in self.stations if self._opened else ():
            station.close()
            scenarios = [item.result or unrun(item.plan) for item in self._selected.get(station, ())]
            unselected = self.devices[station].unselected if station in self.devices else 0
            self.devices[station] = describe(station, scenarios, unselected)
            self._report(Closed(msgspec.structs.replace(self.devices[station], scenarios=[])))
        if not self.settings.collects and any(each.error or each.unrestored for each in self._outcomes()):
            session.exitstatus = DeviceError.exit_status

    def _outcomes(self) -> list[record.Device]:
        opened = (self._opened or {}).values()
        return [self.devices[each] if isinstance(each, Station) else each for each in opened]

    def pytest_terminal_summary(self, terminalreporter: pytest.TerminalReporter) -> None:
        for device in self._outcomes() if not self.settings.collects else ():
            terminalreporter.line(printable(f"{device.device}: {device.error or device.result}"))
            for note in device.notes if device.unrestored else ():
                terminalreporter.line(printable(note))


def _scenarios(items: Sequence[pytest.Item]) -> list[ScenarioItem]:
    return [item for item in items if isinstance(item, ScenarioItem)]
