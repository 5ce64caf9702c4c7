"""The pytest side of a run: opens the devices, collects their scenarios, and keeps the results."""

import contextlib
from collections.abc import Iterator, Sequence
from pathlib import Path

import pytest

from nfcspec import record
from nfcspec.errors import DeviceError, UsageError
from nfcspec.link.open import parse_address
from nfcspec.run.attempt import unrun
from nfcspec.run.cases import read_cases
from nfcspec.run.describe import describe
from nfcspec.run.generated import user_features
from nfcspec.run.items import FeatureFile, ScenarioItem
from nfcspec.run.plan import Plan, in_running_order, plan_for
from nfcspec.run.settings import Settings
from nfcspec.run.station import Station
from nfcspec.spec.suite import Suite
from nfcspec.terminal import printable


class Conductor:
    def __init__(self, config: pytest.Config) -> None:
        self.settings = Settings.from_config(config)
        self.suite = Suite(self.settings.specs)
        self.problem: UsageError | None = None
        """A mistake of the user's that stopped the run before it began."""
        self.devices: list[record.Device] = []
        self._stations: dict[str, Station | DeviceError] = {}
        self._collected: list[ScenarioItem] = []
        self._selected: list[ScenarioItem] = []
        self._places: dict[tuple[str, str], str] = {}
        for address in self.settings.devices:
            parse_address(address)
        cleanup = contextlib.ExitStack()
        config.add_cleanup(cleanup.close)
        config.args += map(str, cleanup.enter_context(user_features(self.suite)))

    @property
    def stations(self) -> list[Station]:
        """Opened when the first feature is collected, so that a run of other tests touches no device."""
        for number, address in enumerate(self.settings.devices, 1):
            if address not in self._stations:
                try:
                    self._stations[address] = Station(
                        address, self.settings, self.suite, self._recording(number)
                    )
                except DeviceError as error:
                    self._stations[address] = error
        return [station for station in self._stations.values() if isinstance(station, Station)]

    def _recording(self, number: int) -> Path | None:
        path = self.settings.record
        return (
            path
            if path is None or len(self.settings.devices) == 1
            else path.with_stem(f"{path.stem}-{number}")
        )

    def pytest_collect_file(self, file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
        if file_path.suffix.lower() != ".feature":
            return None
        return FeatureFile.from_parent(parent, path=file_path, plans=self._plans)

    def _plans(self, path: Path) -> Iterator[tuple[Station, Plan]]:
        try:
            if self.problem or self._is_for_other_models(path):
                return
            for case in read_cases(path):
                for station in self.stations:
                    if plan := plan_for(case, station.spec):
                        first = self._places.setdefault((station.address, plan.id), case.place)
                        if first != case.place:
                            raise UsageError(
                                f"{case.place}: repeated scenario id {plan.id!r}: {first} has it too"
                            )
                        yield station, plan
        except UsageError as error:
            self.problem = error

    def _is_for_other_models(self, path: Path) -> bool:
        """Spares parsing the folders that are named after a document which binds none of the devices."""
        folder = path.parent.name
        if folder not in self.suite.ids or not path.is_relative_to(self.suite.root / "features"):
            return False
        return not any(folder in station.spec.model.documents for station in self.stations)

    @pytest.hookimpl(wrapper=True)
    def pytest_collection_modifyitems(
        self, config: pytest.Config, items: list[pytest.Item]
    ) -> Iterator[None]:
        self._collected = _scenarios(items)
        try:
            for item in self._collected:
                if not item.path.is_relative_to(self.suite.root / "features"):
                    item.check_steps()
        except UsageError as error:
            self.problem = self.problem or error
        if self.problem:
            raise pytest.UsageError(printable(str(self.problem)))
        yield
        selected = _scenarios(items)
        for station in dict.fromkeys(item.station for item in selected):
            if not config.option.collectonly:
                station.start()
            own = [item for item in selected if item.station is station]
            self._selected += in_running_order(
                own, lambda item: item.plan.case, station.stage.kind, self.settings.shuffle
            )
        items[:] = [*(item for item in items if not isinstance(item, ScenarioItem)), *self._selected]

    def pytest_bdd_before_step(self, request: pytest.FixtureRequest) -> None:
        if isinstance(request.node, ScenarioItem):
            request.node.attempt.next_step()

    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        for address, station in self._stations.items():
            if isinstance(station, DeviceError):
                self.devices.append(record.Device(address, None, None, "incomplete", [], error=str(station)))
                continue
            station.close()
            own = [item for item in self._collected if item.station is station]
            selected = {id(item) for item in self._selected}
            scenarios = [item.result or unrun(item.plan) for item in own if id(item) in selected]
            self.devices.append(describe(station, scenarios, len(own) - len(scenarios)))
        if any(device.error for device in self.devices):
            session.exitstatus = DeviceError.exit_status

    def pytest_terminal_summary(self, terminalreporter: pytest.TerminalReporter) -> None:
        for device in self.devices:
            terminalreporter.line(printable(f"{device.device}: {device.error or device.result}"))


def _scenarios(items: Sequence[pytest.Item]) -> list[ScenarioItem]:
    return [item for item in items if isinstance(item, ScenarioItem)]
