"""Gathers a run's results as they come, from this process or from workers."""

from collections.abc import Callable

import msgspec

from nfcspec import record


class Planned(msgspec.Struct, tag=True):
    """A device is open, or could not be opened. None of its scenarios has run yet."""

    device: record.Device


class Finished(msgspec.Struct, tag=True):
    device: str
    scenario: record.Scenario


class Closed(msgspec.Struct, tag=True):
    """All that is known of a device at the end, but for its scenarios."""

    device: record.Device


class Refused(msgspec.Struct, tag=True):
    """A mistake of the user's kept a device's scenarios from starting."""

    cause: str


Event = Planned | Finished | Closed | Refused
Report = Callable[[Event], None]


class Ledger:
    def __init__(self, addresses: list[str], on_change: Callable[["Ledger"], None] | None = None) -> None:
        self._devices = {
            address: record.Device(address, None, None, "incomplete", []) for address in addresses
        }
        self._scenarios: dict[str, dict[str, record.Scenario]] = {address: {} for address in addresses}
        self._on_change = on_change
        self.closed: set[str] = set()
        self.finished: set[tuple[str, str]] = set()
        self.problem: str | None = None
        self.total = self.failed = 0

    def take(self, event: Event) -> None:
        match event:
            case Planned(device):
                self._devices[device.device] = device
                self._scenarios[device.device] = {scenario.id: scenario for scenario in device.scenarios}
                self.total += len(device.scenarios)
            case Finished(address, scenario):
                self._scenarios[address][scenario.id] = scenario
                self.finished.add((address, scenario.id))
                self.failed += scenario.verdict in ("fail", "error")
            case Closed(device):
                self._devices[device.device] = device
                self.closed.add(device.device)
            case Refused(cause):
                self.problem = self.problem or cause
        if self._on_change:
            self._on_change(self)

    def lose(self, address: str, cause: str) -> None:
        """The device's worker is gone. What it had reported stands."""
        if address not in self.closed:
            self._devices[address].error = self._devices[address].error or cause

    def devices(self) -> list[record.Device]:
        whole = []
        for address, device in list(self._devices.items()):
            scenarios = list(self._scenarios[address].values())
            result = record.result_of(scenarios, device.error, device.unselected)
            whole.append(msgspec.structs.replace(device, scenarios=scenarios, result=result))
        return whole
