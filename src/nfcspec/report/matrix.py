"""Traceability: each specified item beside the scenarios that check it, device by device."""

from typing import NamedTuple

from nfcspec.record import Device, Item, Scenario, Verdict
from nfcspec.report.digest import Digest, Tally, natural_order, tally

_HEADINGS = {
    "command": "Commands",
    "status": "Status words",
    "error-code": "Error codes",
    "frame": "Frames",
    "status-frame": "Status frames",
    "refusal": "Refusals",
    "rule": "Rules",
    "example": "Examples",
}


class Cell(NamedTuple):
    scenarios: list[Scenario]
    tally: Tally

    @property
    def worst(self) -> Verdict | None:
        """Of the verdicts that say something about the device."""
        deciding: tuple[Verdict, ...] = ("fail", "deviation", "pass")
        return next((verdict for verdict in deciding if verdict in self.tally), None)


class Requirement(NamedTuple):
    item: Item
    cells: list[Cell | None]
    """One for each device. None: the item does not apply to that model or firmware."""

    @property
    def failed(self) -> bool:
        return any(cell and "fail" in cell.tally for cell in self.cells)


def requirements(devices: list[Device]) -> list[Requirement]:
    items: dict[str, Item] = {}
    columns = []
    for device in devices:
        checks: dict[str, list[Scenario]] = {item.id: [] for item in device.items}
        for item in device.items:
            items.setdefault(item.id, item)
        digest = Digest(device)
        for scenario in device.scenarios:
            for covered in digest.covers(scenario):
                checks.setdefault(covered, []).append(scenario)
                if covered not in items:
                    items[covered] = Item(covered, "other", covered, scenario.source)
        columns.append({key: Cell(scenarios, tally(scenarios)) for key, scenarios in checks.items()})
    order = {source: natural_order(source) for source in {item.source for item in items.values()}}
    ordered = sorted(items.values(), key=lambda item: order[item.source])
    return [Requirement(item, [column.get(item.id) for column in columns]) for item in ordered]


def by_kind(rows: list[Requirement]) -> dict[str, list[Requirement]]:
    """The rows under a heading for each kind of item."""
    groups: dict[str, list[Requirement]] = {heading: [] for heading in _HEADINGS.values()}
    for row in rows:
        groups.setdefault(_HEADINGS.get(row.item.kind, row.item.kind.capitalize()), []).append(row)
    return {heading: group for heading, group in groups.items() if group}


def differences(rows: list[Requirement], devices: list[Device]) -> list[Requirement]:
    """The rows on which devices disagree. Applying to one model and not to another is no disagreement."""
    models = [device.model for device in devices]

    def differs(row: Requirement) -> bool:
        bound = {model for model, cell in zip(models, row.cells, strict=True) if cell}
        cells = [cell for model, cell in zip(models, row.cells, strict=True) if model in bound]
        return len({cell.worst if cell else "absent" for cell in cells} - {None}) > 1

    return [row for row in rows if differs(row)]
