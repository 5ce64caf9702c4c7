"""`nfcspec report`."""

from pathlib import Path

import click

from nfcspec.errors import UsageError
from nfcspec.report.folder import prepare_folder, write_reports
from nfcspec.report.redact import redact
from nfcspec.report.store import RECORD, encode_run, load_record, record_path
from nfcspec.report.summary import print_results


@click.command("report")
@click.argument("paths", metavar="RUN...", nargs=-1, required=True, type=click.Path(path_type=Path))
@click.option("--out", required=True, type=click.Path(path_type=Path), metavar="DIR", help="Where to write.")
@click.option("--pdf", is_flag=True, help="Add report.pdf.")
@click.option("--redact", "redacted", is_flag=True, help="Mask UIDs, challenges and card contents.")
@click.option("--force", is_flag=True, help="Replace the reports that DIR already holds.")
def command(paths: tuple[Path, ...], out: Path, pdf: bool, redacted: bool, force: bool) -> int:
    """Render stored runs again. Several runs give one matrix.

    Each RUN is the folder of a run, or its results.json.
    """
    loaded = [load_record(path) for path in paths]
    in_place = any(record_path(path).resolve() == (out / RECORD).resolve() for path in paths)
    if in_place and (redacted or len(paths) > 1):
        raise UsageError(
            f"{out}: holds a record that is being read, which would be lost; choose another --out"
        )
    runs = [redact(run) if redacted else run for run, _ in loaded]
    records = [*map(encode_run, runs)] if redacted else [record for _, record in loaded]
    prepare_folder(out, force or in_place, pdf)
    write_reports(runs, out, pdf, records)
    print_results(runs, out, pdf)
    return 0
