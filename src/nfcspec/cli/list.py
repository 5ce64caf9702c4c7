"""nfcspec list"""

import contextlib
import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from nfcspec.cli import device_options
from nfcspec.models import MODELS, Model, find_model
from nfcspec.run.cases import Case, feature_files
from nfcspec.run.generated import Features
from nfcspec.run.plan import plan_for
from nfcspec.spec.suite import DeviceSpec, Suite
from nfcspec.terminal import printable


@click.command("list", short_help="List the scenarios.")
@click.argument("model", required=False)
@device_options.spec
@device_options.feature
@device_options.as_json
def command(model: str | None, specs: tuple[Path, ...], features: tuple[Path, ...], as_json: bool) -> int:
    """List the scenarios, with id, source, the tag they need and their risk."""
    models = [find_model(model)] if model else [*MODELS.values()]
    suite = Suite(specs)
    with contextlib.closing(Features(suite)) as found:
        bundled = found.bundled(name for each in models for name in each.documents)
        paths = [*bundled, *features, *found.of_user_specs()]
        cases = [case for path in paths for file in feature_files(path) for case in found.cases(file)]
    rows: dict[str, dict[str, Any]] = {}
    for each in models:
        for row in _rows(cases, suite, each):
            rows.setdefault(row["id"], row)["models"].append(each.name)
    ordered = sorted(rows.values(), key=lambda row: row["id"])
    if as_json:
        click.echo(json.dumps(ordered, indent=1))
        return 0
    table = [("ID", "SOURCE", "TAG", "RISK", "NAME"), *map(_cells, ordered)]
    widths = [min(max(len(cells[column]) for cells in table), 60) for column in range(4)]
    for cells in table:
        click.echo(printable("  ".join([*map(str.ljust, cells, widths), cells[4]])))
    return 0


def _rows(cases: list[Case], suite: Suite, model: Model) -> Iterator[dict[str, Any]]:
    spec = DeviceSpec(suite, model)
    for case in cases:
        if plan := plan_for(case, spec, any_firmware=True):
            yield {
                "id": plan.id,
                "name": case.name,
                "source": plan.source,
                "tags": None if case.kinds is None else [*case.kinds],
                "risks": case.risks,
                "bench": case.bench or None,
                "firmware": case.scope.firmware or None,
                "covers": plan.covers,
                "models": [],
            }


def _cells(row: dict[str, Any]) -> tuple[str, ...]:
    tags = row["tags"]
    tag = "-" if tags is None else "none" if not tags else tags[0] + ", ..." * (len(tags) > 1)
    return (
        row["id"],
        row["source"],
        tag,
        "bench only" if row["bench"] else ",".join(row["risks"]) or "-",
        row["name"],
    )
