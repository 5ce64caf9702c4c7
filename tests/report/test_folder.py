import errno
import shutil
import sys
import uuid
from pathlib import Path

import pytest

from nfcspec.errors import UsageError
from nfcspec.report.folder import prepare_folder, write_reports
from nfcspec.report.store import load_run
from tests.support.cli import nfcspec
from tests.support.records import device, failure, run, run_of, scenario, stored


def perform(record, folder, force=False, pdf=False):
    """What `nfcspec run` does with its folder. Returns the name of the Allure result."""
    live = prepare_folder(folder, force, pdf)
    live.mkdir(exist_ok=True)
    result = live / f"{uuid.uuid4()}-result.json"
    result.write_text("{}")
    write_reports([record], folder, pdf)
    return result.name


def contents(folder):
    return {str(p.relative_to(folder)): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


@pytest.fixture
def earlier(tmp_path):
    perform(run_of(scenario("earlier")), tmp_path / "out")
    return tmp_path / "out"


def test_a_run_leaves_exactly_its_reports(tmp_path):
    result = perform(run_of(scenario("a")), tmp_path / "deep" / "out")
    names = (result, "categories.json", "allurerc.json", "environment.properties")
    allure = {f"allure-results/{name}" for name in names}
    assert contents(tmp_path / "deep" / "out").keys() == {"results.json", "report.html", "junit.xml", *allure}


def test_an_earlier_run_is_refused_without_force(earlier):
    before = contents(earlier)
    with pytest.raises(UsageError, match=r"holds an earlier run.*--force"):
        prepare_folder(earlier, force=False)
    assert contents(earlier) == before


def test_force_replaces_all_that_a_run_made_and_nothing_else(tmp_path):
    old = perform(run_of(scenario("earlier")), tmp_path, pdf=True)
    mine = {"notes.txt": b"mine", "allure-results/executor.json": b"mine"}
    for name, data in mine.items():
        (tmp_path / name).write_bytes(data)
    new = perform(run_of(scenario("later")), tmp_path, force=True)
    after = contents(tmp_path)
    assert mine.items() <= after.items()
    assert f"allure-results/{new}" in after
    assert not {f"allure-results/{old}", "report.pdf"} & after.keys()
    assert load_run(tmp_path).devices[0].scenarios[0].id == "acr122t/later"


def test_another_programs_file_with_one_of_our_names_survives_force(earlier):
    (earlier / "junit.xml").write_text("<testsuites name='mine'/>")
    record = run_of(scenario("later"))
    perform(record, earlier, force=True)
    assert (earlier / "earlier/junit.xml").read_text() == "<testsuites name='mine'/>"
    assert "junit.xml" in record.warnings[0]


def test_a_run_that_is_killed_costs_nothing(earlier):
    before = contents(earlier)
    live = prepare_folder(earlier, force=True)
    live.mkdir()
    (live / f"{uuid.uuid4()}-result.json").write_text("{}")
    assert {name: data for name, data in contents(earlier).items() if name[0] != "."} == before
    perform(run_of(scenario("later")), earlier, force=True)
    assert len(list(earlier.rglob("*-result.json"))) == 1


def test_a_device_that_does_not_open_costs_nothing(earlier):
    before = contents(earlier)
    record = run(device(error="no such port"))
    prepare_folder(earlier, force=True)
    assert write_reports([record], earlier) is None
    assert contents(earlier) == before
    assert "left as it was" in record.warnings[0]


@pytest.mark.parametrize(
    "record", [run_of(scenario("a"), interrupted=True), run(device(scenario("a"), error="unplugged"))]
)
def test_a_run_that_is_cut_short_is_reported_and_keeps_the_earlier_one(record, earlier):
    before = contents(earlier)
    perform(record, earlier, force=True)
    assert contents(earlier / "earlier") == before
    assert load_run(earlier) == record


def test_a_disk_that_fills_keeps_both_records(earlier, monkeypatch):
    before, write = contents(earlier), Path.write_bytes

    def full(path, data):
        if path.name == "report.html":
            raise OSError(errno.ENOSPC, "No space left on device")
        return write(path, data)

    monkeypatch.setattr(Path, "write_bytes", full)
    with pytest.raises(UsageError, match=r"No space left.*saved as results-2\.json"):
        write_reports([run_of(failure())], earlier)
    assert load_run(earlier / "results-2.json") == run_of(failure())
    (earlier / "results-2.json").unlink()
    assert contents(earlier) == before


def test_a_full_disk_is_found_before_the_run(tmp_path, monkeypatch):
    usage = shutil.disk_usage(tmp_path)._replace(free=4096)
    monkeypatch.setattr(shutil, "disk_usage", lambda path: usage)
    with pytest.raises(UsageError, match="the disk is full"):
        prepare_folder(tmp_path, force=False)


@pytest.mark.parametrize(("name", "cause"), [("file", "is a file"), ("file/out", "cannot be written")])
def test_a_folder_that_cannot_be_made_is_found_before_the_run(name, cause, tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(UsageError, match=cause):
        prepare_folder(tmp_path / name, force=True)


def test_a_missing_pdf_library_is_found_before_the_run(tmp_path, monkeypatch):
    monkeypatch.delitem(sys.modules, "nfcspec.report.pdf", raising=False)
    monkeypatch.setitem(sys.modules, "reportlab.graphics.shapes", None)
    with pytest.raises(UsageError, match="pip install reportlab"):
        prepare_folder(tmp_path, force=False, pdf=True)


def test_report_adds_a_pdf_to_a_runs_own_folder_and_changes_nothing_else(earlier):
    before = contents(earlier)
    assert nfcspec("report", earlier, "--out", earlier, "--pdf").returncode == 0
    after = contents(earlier)
    assert after.pop("report.pdf").startswith(b"%PDF")
    assert after == before


@pytest.mark.parametrize("extra", ["--redact", "other.json"])
def test_report_never_overwrites_a_record_that_it_reads(extra, earlier):
    before = contents(earlier)
    stored(run_of(failure()), earlier.parent / "other.json")
    done = nfcspec("report", earlier, extra, "--out", earlier, "--force", cwd=earlier.parent)
    assert (done.returncode, contents(earlier)) == (2, before)
    assert "choose another --out" in done.stderr
