"""nfcspec coverage"""

import json
from pathlib import Path
from typing import Any

import click

from nfcspec import record
from nfcspec.cli import device_options
from nfcspec.models import MODELS, find_model
from nfcspec.run.launch import Launch
from nfcspec.run.settings import Settings
from nfcspec.terminal import printable

_SHOWN = 2


@click.command("coverage")
@click.argument("model", required=False)
@device_options.spec
@device_options.feature
@device_options.as_json
def command(model: str | None, specs: tuple[Path, ...], features: tuple[Path, ...], as_json: bool) -> int:
    """Show each specified item beside the scenarios that check it. Exit 1 if one has none.

    The suite is run on the reference, and a scenario counts only if it compared a reply with the item.
    """
    names = [find_model(model).name] if model else [*MODELS]
    run = Launch(Settings([f"ref:{name}" for name in names], specs=specs, features=features)).run()
    if run.interrupted:
        return 130
    models = [_coverage(device) for device in run.devices]
    if as_json:
        click.echo(json.dumps(models, indent=1))
    else:
        _print(models)
    return int(any(each["gaps"] for each in models))


def _coverage(device: record.Device) -> dict[str, Any]:
    checked_by: dict[str, list[record.Scenario]] = {item.id: [] for item in device.items}
    for scenario in device.scenarios:
        for item in scenario.covers if scenario.verdict in ("pass", "deviation") else ():
            checked_by[item].append(scenario)
    return {
        "model": device.model,
        "gaps": [item for item, scenarios in checked_by.items() if not scenarios],
        "items": [
            {
                "id": item.id,
                "kind": item.kind,
                "name": item.name,
                "source": item.source,
                "scenarios": [scenario.id for scenario in checked_by[item.id]],
            }
            for item in device.items
        ],
    }


def _print(models: list[dict[str, Any]]) -> None:
    for each in models:
        click.echo(f"{each['model']}:")
        width = max((len(item["id"]) for item in each["items"]), default=0)
        for item in each["items"]:
            scenarios, more = item["scenarios"][:_SHOWN], len(item["scenarios"]) - _SHOWN
            checked = ", ".join(scenarios) + f" and {more} more" * (more > 0) if scenarios else "NO SCENARIO"
            click.echo(printable(f"  {item['id']:{width}}  {item['source']}  <-  {checked}"))
    click.echo()
    for each in models:
        total, gaps = len(each["items"]), each["gaps"]
        missing = f"{len(gaps) or 'no'} gap{'s' * (len(gaps) != 1)}"
        click.echo(f"{each['model']}: {total - len(gaps)} of {total} items checked, {missing}")
        for gap in gaps:
            click.echo(printable(f"  {gap}"))
