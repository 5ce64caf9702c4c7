"""`nfcspec exec`."""

import contextlib
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from nfcspec.cli.judge_options import judge_options
from nfcspec.cli.serve_options import PATH, server_options
from nfcspec.errors import UsageError
from nfcspec.models import Model, find_model

if TYPE_CHECKING:
    from nfcspec.judge.live import Watch


@click.command("exec", short_help="Run a program against a private reference reader.")
@click.argument("model")
@click.argument("arguments", metavar="-- COMMAND...", nargs=-1, required=True, type=click.UNPROCESSED)
@click.option(
    "--listen", metavar="[HOST:]PORT",
    help="Serve a serial model over TCP in place of a pseudo-terminal. Port 0 picks a free one.",
)  # fmt: skip
@server_options
@click.option("--check", is_flag=True, help="Exit 1 if COMMAND breaks a rule of the specifications.")
@click.option("--expect", metavar="FILE", type=PATH, help="Exit 1 if COMMAND departs from this recording.")
@judge_options
def command(
    arguments: tuple[str, ...],
    listen: str | None,
    check: bool,
    expect: Path | None,
    out: Path | None,
    force: bool,
    ignore: tuple[str, ...],
    **options: Any,
) -> int:
    """Run COMMAND against a private reference MODEL, and exit as COMMAND did.

    COMMAND finds a serial reader in NFCSPEC_PORT, which also replaces {port} in its arguments, and a USB
    reader through PC/SC. libnfc finds a pn532 by itself. 'nfcspec control' works inside it.
    """
    from nfcspec.serve.child import held_signals, run_child
    from nfcspec.serve.private import client_environment, fill_in_port, private_server
    from nfcspec.serve.server import Settings

    settings = Settings(listen=[] if listen is None else [listen], **options)
    model = find_model(settings.model)
    if out is not None or ignore:
        _check_options(out, force, ignore, check)
    if expect is not None:
        _check_expectation(expect, settings.record, model)
    with held_signals(), contextlib.ExitStack() as cleanup:
        watch = None
        with private_server(settings) as server:
            if check or expect is not None:
                from nfcspec.judge.live import Watch

                watch = cleanup.enter_context(Watch(server))
            status = run_child(fill_in_port(arguments, server), client_environment(server), server.start)
        if server.failure is not None:
            raise server.failure
        broke = watch is not None and check and _judge(watch, Path(arguments[0]).name, out, force, ignore)
        departed = watch is not None and expect is not None and _compare(watch, expect, model)
    return 1 if broke or departed else status


def _check_options(folder: Path | None, force: bool, ignore: tuple[str, ...], check: bool) -> None:
    from nfcspec.judge.reports import check_folder
    from nfcspec.judge.rules import known_rules

    if not check:
        raise UsageError("--out and --ignore go with --check")
    known_rules(ignore)
    if folder is not None:
        check_folder(folder, force)


def _check_expectation(path: Path, record: Path | None, model: Model) -> None:
    from nfcspec.judge.expect import require_commands
    from nfcspec.logs import open_log

    if record is not None and record.resolve() == path.resolve():
        raise UsageError(f"{path}: --record would replace the file of --expect; record to another")
    if str(path) == "-" or (path.exists() and not path.is_file() and not path.is_dir()):
        raise UsageError(f"{path}: --expect reads its file twice, so it cannot be a pipe")
    require_commands(open_log(path), model)


def _judge(watch: "Watch", program: str, out: Path | None, force: bool, ignore: tuple[str, ...]) -> bool:
    """Standard output is the program's, so all goes to standard error."""
    from nfcspec.cli.streams import write_lines
    from nfcspec.judge.text import describe_totals, finding_lines

    judge = watch.judge(ignore=ignore)
    findings = judge.kept_of("host")
    lines = [line for finding in findings for line in (*finding_lines(finding, "traffic"), "")]
    if findings:
        lines += describe_totals(judge, "host")
    elif not judge.exchanges:
        lines.append(f"nfcspec: {program} sent nothing to the reader, so --check has proved nothing")
    if out is not None:
        from nfcspec.judge.reports import write_host_reports

        if written := write_host_reports([watch.device(program, ignore=ignore)], out, force):
            lines.append(f"Report: {written / 'report.html'}")
    if lines:
        write_lines(lines, err=True)
    return bool(findings)


def _compare(watch: "Watch", path: Path, model: Model) -> bool:
    from nfcspec.cli.streams import write_lines
    from nfcspec.judge.expect import first_difference
    from nfcspec.logs import open_log

    if lines := first_difference(open_log(path), watch.log(), model):
        write_lines(lines, err=True)
    return bool(lines)
