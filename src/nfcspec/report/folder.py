"""A run's folder. Nothing in it is replaced until all of the new files are on the disk."""

import contextlib
import hashlib
import importlib
import os
import re
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

from nfcspec.errors import UsageError
from nfcspec.record import Run
from nfcspec.report.allure import allure_files, is_allure_file
from nfcspec.report.junit import render_junit
from nfcspec.report.store import RECORD, encode_run

ALLURE = "allure-results"
MIN_FREE_BYTES = 16 * 2**20
_LIVE_ALLURE = ".allure-results.partial"
_SIGNATURES = {
    RECORD: rb'"tool":\s*"nfcspec',
    "report.html": rb'<meta name="generator" content="nfcspec',
    "junit.xml": rb'<testsuites name="nfcspec"',
    "report.pdf": rb"/Creator \(nfcspec",
}


def prepare_folder(path: Path, force: bool, pdf: bool = False) -> Path:
    """Find out before a run whether its reports can be written, and change nothing of an earlier one.

    Returns the folder into which allure-pytest is to write.
    """
    if pdf:
        _require_pdf_library()
    with _explained(path):
        if path.exists() and not path.is_dir():
            raise UsageError(f"{path}: is a file, but the reports need a folder")
        if not force and (taken := _taken(path)):
            raise UsageError(
                f"{path}: holds an earlier run ({', '.join(taken)}); choose another --out, "
                "or give --force to replace it"
            )
        if (path / ALLURE).exists() and not (path / ALLURE).is_dir():
            raise UsageError(f"{path / ALLURE}: is a file, but the Allure results need a folder")
        path.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryFile(dir=path) as probe:
            probe.write(bytes(4096))
        if (free := shutil.disk_usage(path).free) < MIN_FREE_BYTES:
            raise UsageError(
                f"{path}: the disk is full: {free // 1024} KiB are free, too few for the reports"
            )
        shutil.rmtree(path / _LIVE_ALLURE, ignore_errors=True)
        return path / (_LIVE_ALLURE if _taken(path) else ALLURE)


def write_reports(
    runs: list[Run], folder: Path, pdf: bool = False, records: list[bytes] | None = None
) -> Path | None:
    """Write every report. Returns `folder`, or None if nothing ran and an earlier run was left in its place.

    `records` are the stored bytes of runs that are rendered again. Several runs give no `results.json`.
    """
    live = records is None and len(runs) == 1
    with _explained(folder):
        folder.mkdir(parents=True, exist_ok=True)
        present = [name for name in _SIGNATURES if os.path.lexists(folder / name)]
        ours = [name for name in present if _is_ours(folder / name)]
        if live and ours and all(s.verdict == "skipped" for d in runs[0].devices for s in d.scenarios):
            shutil.rmtree(folder / _LIVE_ALLURE, ignore_errors=True)
            runs[0].warnings.append(f"nothing ran, so the earlier run in {folder} is left as it was")
            return None
        cut_short = live and (runs[0].interrupted or any(device.error for device in runs[0].devices))
        keep = present if cut_short else [name for name in present if name not in ours]
        aside = _free_name(folder, "earlier")
        if keep:
            runs[0].warnings.append(f"what the folder held ({', '.join(keep)}) is kept in {aside.name}/")
        records = records or [encode_run(run) for run in runs]
        again = not live and RECORD in ours and records == [(folder / RECORD).read_bytes()]
        staging = _free_name(folder, ".partial")
        staging.mkdir()
        try:
            _stage(staging, runs, records, pdf, live)
            for name in keep:
                aside.mkdir(exist_ok=True)
                (folder / name).rename(aside / name)
            if not again:
                _replace_allure(folder, aside if keep else None, live, had_run=bool(ours))
                for name in {*ours} - {*keep} - {path.name for path in staging.iterdir()}:
                    (folder / name).unlink()
            _move_files(staging / ALLURE, folder / ALLURE)
            _move_files(staging, folder)
        finally:
            shutil.rmtree(staging, ignore_errors=True)
    return folder


def _require_pdf_library() -> None:
    try:
        importlib.import_module("nfcspec.report.pdf")
    except ImportError as error:
        raise UsageError(f"--pdf needs ReportLab ({error}); install it with: pip install reportlab") from None


def _stage(staging: Path, runs: list[Run], records: list[bytes], pdf: bool, live: bool) -> None:
    from nfcspec.report.html import render_html

    if len(runs) == 1:
        (staging / RECORD).write_bytes(records[0])
    hashes = [hashlib.sha256(record).hexdigest() for record in records]
    try:
        (staging / "junit.xml").write_bytes(render_junit(runs))
        (staging / "report.html").write_bytes(render_html(runs, hashes))
        if pdf:
            from nfcspec.report.pdf import render_pdf

            (staging / "report.pdf").write_bytes(render_pdf(runs, hashes))
        if live:
            (staging / ALLURE).mkdir()
            for name, data in allure_files(runs[0]).items():
                (staging / ALLURE / name).write_bytes(data)
    except BaseException as error:
        if not live:
            raise
        # A run on hardware may have taken an hour, and the rest can be rendered again from its record.
        saved = (staging / RECORD).rename(_free_name(staging.parent, "results", ".json"))
        if isinstance(error, OSError):
            cause = f"cannot be written: {error.strerror}; the record of this run is saved as {saved.name}"
            raise UsageError(f"{staging.parent}: {cause}") from None
        raise


def _replace_allure(folder: Path, aside: Path | None, live: bool, had_run: bool) -> None:
    """Clear the earlier run's Allure files, and move in those that were written beside them."""
    results, waiting = folder / ALLURE, folder / _LIVE_ALLURE
    if results.is_dir() and (waiting.is_dir() or (had_run and not live)):
        for path in [path for path in results.iterdir() if is_allure_file(path.name)]:
            if aside:
                (aside / ALLURE).mkdir(exist_ok=True)
                path.rename(aside / ALLURE / path.name)
            else:
                path.unlink()
        with contextlib.suppress(OSError):
            results.rmdir()
    _move_files(waiting, results)


def _move_files(source: Path, target: Path) -> None:
    if not source.is_dir():
        return
    if not target.exists():
        source.rename(target)
        return
    for path in list(source.iterdir()):
        path.replace(target / path.name)
    source.rmdir()


def _taken(folder: Path) -> list[str]:
    names = [name for name in _SIGNATURES if os.path.lexists(folder / name)]
    if (folder / ALLURE).is_dir() and any(is_allure_file(p.name) for p in (folder / ALLURE).iterdir()):
        names.append(ALLURE)
    return names


def _is_ours(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        start = file.read(2048)
        file.seek(0)
        text = file.read() if path.suffix == ".pdf" else start
    return bool(re.search(_SIGNATURES[path.name], text))


def _free_name(folder: Path, stem: str, suffix: str = "") -> Path:
    path, number = folder / f"{stem}{suffix}", 1
    while os.path.lexists(path):
        number += 1
        path = folder / f"{stem}-{number}{suffix}"
    return path


@contextlib.contextmanager
def _explained(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise UsageError(f"{folder}: the reports cannot be written there: {error.strerror}") from None
