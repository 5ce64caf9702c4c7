"""nfcspec run"""

import contextlib
import dataclasses
import datetime
import os
import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import click
from msgspec.structs import replace

from nfcspec import record
from nfcspec.cli import device_options
from nfcspec.device.secrets import parse_key
from nfcspec.errors import UsageError
from nfcspec.files import legible_argument
from nfcspec.models import find_model
from nfcspec.report.folder import prepare_folder, write_reports
from nfcspec.report.outcome import exit_status
from nfcspec.report.store import load_run
from nfcspec.report.summary import print_summary
from nfcspec.report.waivers import apply_waivers, load_waivers
from nfcspec.run.allure_results import add_missing
from nfcspec.run.launch import Launch
from nfcspec.run.ledger import Ledger
from nfcspec.run.settings import Settings, devices_or_references, split_gateway
from nfcspec.run.snapshot import UNFINISHED, kept_on_disk


@click.command("run")
@click.argument("devices", nargs=-1, metavar="[DEVICE]...")
@device_options.model
@click.option(
    "--out", type=Path, metavar="DIR", help="The folder for the reports.  [default: reports/<time>/]"
)
@click.option("--force", is_flag=True, help="Replace an earlier run in that folder.")
@click.option(
    "-k", "select", default="", metavar="EXPR", help="Select scenarios, as in -k 'led and not blink'."
)
@device_options.spec
@device_options.feature
@device_options.allow
@device_options.key
@click.option("--operator", is_flag=True, help="Ask a person to change tags and to look at LEDs.")
@click.option(
    "--changer", metavar="COMMAND", help="A rig's command, run with 'place TAG' or 'remove' appended."
)
@click.option("--strict", is_flag=True, help="Fail deviations.")
@click.option("--require-complete", is_flag=True, help="Fail an incomplete run.")
@click.option("--baseline", type=Path, metavar="RUN", help="Fail only on what got worse since this run.")
@click.option("--waivers", type=Path, metavar="FILE", help="Failures that are known and accepted.")
@click.option("--pdf", is_flag=True, help="Also write report.pdf.")
@click.option("--meta", multiple=True, metavar="KEY=VALUE", help="Goes into the reports. Repeatable.")
@click.option("--shuffle", type=int, metavar="SEED", help="Run the scenarios in another order.")
@device_options.record
def command(devices: tuple[str, ...], **given: Any) -> int:
    """Run the suite, write the reports and print a summary.

    A DEVICE is ref:MODEL, serial:PORT, pcsc:[NAME], i2c:PATH, spi:PATH or replay:FILE. With none, every
    reference model is tested. DEVICE@ssh=HOST and DEVICE@socket=HOST:PORT are on another computer.
    """
    meta, options = _parse_meta(given["meta"]), _options(given)
    baseline = load_run(given["baseline"]) if given["baseline"] else None
    waivers = load_waivers(given["waivers"]) if given["waivers"] else None
    settings = _settings(devices, given)
    with _run_folder(given["out"]) as folder:
        allure = prepare_folder(folder, given["force"], pdf=given["pdf"]).resolve()
        with _progress_bar(sys.stderr.isatty() and not settings.operator) as progress:
            launch = Launch(dataclasses.replace(settings, allure=allure), given["select"], progress)

            def so_far() -> record.Run:
                return replace(launch.record(interrupted=True), meta=meta, options=options)

            with kept_on_disk(folder, so_far, lambda: len(launch.ledger.finished)):
                run = replace(launch.run(), meta=meta, options=options)
        if not run.interrupted and not any(device.scenarios or device.error for device in run.devices):
            raise UsageError(
                f"nothing was selected{' by -k ' + repr(given['select']) if given['select'] else ''}"
            )
        add_missing(run, {key for key in launch.ledger.finished if not split_gateway(key[0])[1]}, allure)
        if waivers is not None:
            apply_waivers(run, waivers, datetime.date.today())
        written = write_reports([run], folder, pdf=given["pdf"])
        (folder / UNFINISHED).unlink(missing_ok=True)
    print_summary(run, written, baseline)
    return exit_status(run, baseline)


def _settings(devices: tuple[str, ...], given: dict[str, Any]) -> Settings:
    if given["operator"] and any(split_gateway(device)[1] for device in devices):
        raise UsageError("--operator cannot serve a device on another computer; use --changer")
    return Settings(
        devices=devices_or_references(devices),
        model=find_model(given["model"]) if given["model"] else None,
        allow=given["allow"],
        specs=given["specs"],
        features=given["features"],
        keys=[parse_key(key) for key in given["keys"]],
        operator=given["operator"],
        changer=given["changer"] or "",
        record=given["record"],
        shuffle=given["shuffle"],
    )


def _options(given: dict[str, Any]) -> record.Options:
    return record.Options(
        allow=list(given["allow"]),
        select=given["select"],
        model=given["model"] or "",
        specs=[str(path) for path in given["specs"]],
        features=[str(path) for path in given["features"]],
        keys=len(given["keys"]),
        operator=given["operator"],
        changer=bool(given["changer"]),
        strict=given["strict"],
        require_complete=given["require_complete"],
        baseline=str(given["baseline"] or ""),
        waivers=str(given["waivers"] or ""),
    )


def _parse_meta(pairs: tuple[str, ...]) -> dict[str, str]:
    meta = {}
    for pair in pairs:
        name, equals, value = legible_argument(pair).partition("=")
        if not equals or not name.strip():
            raise UsageError(f"--meta {pair!r} is not KEY=VALUE")
        meta[name.strip()] = value
    return meta


def _new_folder() -> Path:
    stem = datetime.datetime.now().strftime("%Y-%m-%dT%H-%M-%S")
    for number in range(1, 1000):
        folder = Path("reports", stem if number == 1 else f"{stem}-{number}")
        try:
            folder.mkdir(parents=True)
        except FileExistsError:
            continue
        except OSError:
            break  # prepare_folder words the cause
        return folder
    return folder


@contextlib.contextmanager
def _run_folder(chosen: Path | None) -> Iterator[Path]:
    """A run that never began leaves no folders behind."""
    wanted = chosen or Path("reports")
    made = [path for path in (wanted, *wanted.parents) if not os.path.lexists(path)]
    folder = chosen or _new_folder()
    try:
        yield folder
    except UsageError:
        for path in (*folder.glob("*allure-results*"), *[folder] * (chosen is None), *made):
            with contextlib.suppress(OSError):
                path.rmdir()
        raise


@contextlib.contextmanager
def _progress_bar(wanted: bool) -> Iterator[Callable[[Ledger], None] | None]:
    if not wanted:
        yield None
        return
    from rich import console, progress

    columns = (
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeElapsedColumn(),
        "{task.description}",
    )
    with progress.Progress(*columns, console=console.Console(stderr=True), transient=True) as bar:
        task = bar.add_task("opening", total=None)

        def update(ledger: Ledger) -> None:
            failed = f"[red]{ledger.failed} failed" if ledger.failed else ""
            bar.update(task, completed=len(ledger.finished), total=ledger.total or None, description=failed)

        yield update
