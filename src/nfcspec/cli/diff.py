"""`nfcspec diff`."""

import json
from pathlib import Path

import click
import msgspec

from nfcspec.errors import UsageError
from nfcspec.files import write_atomically
from nfcspec.report.diff import compare
from nfcspec.report.diff_summary import print_diff
from nfcspec.report.store import load_run, record_path


@click.command("diff")
@click.argument("old", type=click.Path(path_type=Path))
@click.argument("new", type=click.Path(path_type=Path))
@click.option("--json", "as_json", is_flag=True, help="Print the comparison as JSON.")
@click.option("--html", type=click.Path(path_type=Path), metavar="FILE", help="Also write it as a page.")
@click.option("--all", "everything", is_flag=True, help="List every change, not the first 20 of each kind.")
def command(old: Path, new: Path, as_json: bool, html: Path | None, everything: bool) -> int:
    """Compare two runs. Exit 1 on a regression.

    OLD and NEW are the folders of runs, or their results.json files.
    """
    diff = compare(load_run(old), load_run(new))
    if html:
        from nfcspec.report.html import render_diff_html

        if html.is_dir():
            raise UsageError(f"{html}: is a folder; --html takes the name of a file")
        if html.resolve() in (record_path(old).resolve(), record_path(new).resolve()):
            raise UsageError(f"{html}: is one of the two records; --html would overwrite it")
        write_atomically(html, render_diff_html(diff))
    if as_json:
        click.echo(json.dumps(msgspec.to_builtins(diff), indent=2))
    else:
        print_diff(diff, everything)
    return int(diff.regressed)
