"""nfcspec run"""

import contextlib
import datetime
import signal
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from nfcspec import record
from nfcspec.cli import device_options
from nfcspec.errors import UsageError
from nfcspec.report.folder import prepare_folder, write_reports
from nfcspec.report.outcome import exit_status
from nfcspec.report.store import load_run
from nfcspec.report.summary import print_summary
from nfcspec.report.waivers import apply_waivers, load_waivers
from nfcspec.run.launch import Progress, launch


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
    reference model is tested.
    """
    meta = _parse_meta(given["meta"])
    baseline = load_run(given["baseline"]) if given["baseline"] else None
    waivers = load_waivers(given["waivers"]) if given["waivers"] else None
    folder = given["out"] or _new_folder()
    with _removed_if_empty(folder):
        allure_folder = prepare_folder(folder, given["force"], pdf=given["pdf"])
        arguments = [*(f"--device={device}" for device in devices), f"--alluredir={allure_folder}"]
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        with _progress_bar(sys.stderr.isatty() and not given["operator"]) as progress:
            run = launch(
                arguments + _pytest_options(given),
                features=given["features"],
                specs=given["specs"],
                progress=progress,
            )
        if not run.interrupted and not any(device.scenarios or device.error for device in run.devices):
            raise UsageError(
                f"nothing was selected{' by -k ' + repr(given['select']) if given['select'] else ''}"
            )
        run.meta, run.options = meta, _options(given)
        if waivers is not None:
            apply_waivers(run, waivers, datetime.date.today())
        written = write_reports([run], folder, pdf=given["pdf"])
    print_summary(run, written, baseline)
    return exit_status(run, baseline)


def _pytest_options(given: dict[str, Any]) -> list[str]:
    options = [
        f"--{name}={given[name]}"
        for name in ("model", "changer", "record", "shuffle")
        if given[name] is not None
    ]
    options += [f"--allow={risk}" for risk in given["allow"]] + [f"--key={key}" for key in given["keys"]]
    return options + ["--operator"] * given["operator"] + [f"-k={given['select']}"] * bool(given["select"])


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
        name, equals, value = pair.partition("=")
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
def _removed_if_empty(folder: Path) -> Iterator[None]:
    """A run that never began leaves no folders behind."""
    existed = folder.is_dir() and folder.parent != Path("reports")
    try:
        yield
    except UsageError:
        for path in (
            folder / "allure-results",
            folder / ".allure-results.partial",
            *[folder] * (not existed),
        ):
            with contextlib.suppress(OSError):
                path.rmdir()
        raise


@contextlib.contextmanager
def _progress_bar(wanted: bool) -> Iterator[Progress | None]:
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
        task, failed = bar.add_task("opening", total=None), 0

        def update(done: int, total: int, outcome: str) -> None:
            nonlocal failed
            failed += outcome == "failed"
            bar.update(
                task, completed=done, total=total, description=f"[red]{failed} failed" if failed else ""
            )

        yield update
