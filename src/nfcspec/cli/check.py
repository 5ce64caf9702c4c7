"""`nfcspec check`."""

from pathlib import Path

import click

from nfcspec.cli.judge_options import judge_options
from nfcspec.cli.streams import JsonStream, write_lines
from nfcspec.judge.judge import KEPT, Judge
from nfcspec.judge.rules import SIDES
from nfcspec.judge.text import describe_model, describe_totals, finding_lines
from nfcspec.judge.traffic import describe_unread, log_facts, no_traffic
from nfcspec.logs import open_log
from nfcspec.models import find_model


@click.command("check", short_help="Judge a log: what the reader and the host did wrong.")
@click.argument("file")
@click.option("--model", metavar="MODEL", help="The model, if the traffic does not show it.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON, with every finding.")
@judge_options
def command(
    file: str, model: str | None, as_json: bool, out: Path | None, force: bool, ignore: tuple[str, ...]
) -> int:
    """Judge the log FILE (- is standard input) against the specifications.

    Exits 1 if the host or the reader broke a rule, and 2 if FILE holds no traffic.
    """
    log = open_log(file)
    judge = Judge(log, find_model(model) if model is not None else None, ignore)
    if out is not None:
        from nfcspec.judge.reports import check_folder

        check_folder(out, force)
    stream = JsonStream("findings")
    for finding in judge.findings():
        if as_json:
            stream.add(finding)
        elif judge.counts[finding.rule] <= KEPT:
            write_lines([*finding_lines(finding, log.name), ""])
    if judge.identity is None or not log.summary.formats:
        raise no_traffic(log)
    report = _write_reports(judge, out, force) if out is not None else []
    if as_json:
        totals = {"exchanges": judge.exchanges, "rules": judge.counts, "diagnoses": judge.diagnoses}
        faults = {side: judge.faults_of(side) for side in SIDES}
        stream.end(log_facts(log, judge.identity) | totals | {"faults": faults})
    else:
        read = f"{judge.exchanges:,} exchange{'s' * (judge.exchanges != 1)}; {describe_unread(log)}"
        heading = [f"Model: {describe_model(judge.identity)}", f"Read: {read}"]
        write_lines([*heading, *describe_totals(judge, *SIDES), *report])
    return 1 if judge.counts else 0


def _write_reports(judge: Judge, folder: Path, force: bool) -> list[str]:
    from nfcspec.judge.reports import write_host_reports
    from nfcspec.judge.scenarios import device_of

    assert judge.identity
    name, model = judge.log.name, judge.identity.model
    devices = [device_of(judge, side, f"the {side} in {name}", model) for side in SIDES]
    written = write_host_reports(devices, folder, force)
    return [f"Report: {written / 'report.html'}"] if written else []
