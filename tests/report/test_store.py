import json
from pathlib import Path

import jsonschema
import pytest

from nfcspec.errors import UsageError
from nfcspec.report.store import encode_run, load_run, results_schema
from tests.support.records import hostile_run, mixed_run, run, stored

ROOT = Path(__file__).parents[2]
SAMPLE = ROOT / "tests/samples/results-v1.json"
SCHEMA = ROOT / "docs/schemas/results.schema.json"


def test_the_published_schema_is_current():
    assert json.loads(SCHEMA.read_text()) == results_schema(), "run scripts/generate"


def test_the_schema_accepts_format_1_and_refuses_a_wrong_verdict():
    validator = jsonschema.Draft202012Validator(json.loads(SCHEMA.read_text()))
    record = json.loads(SAMPLE.read_text())
    validator.validate(record)
    record["devices"][0]["scenarios"][0]["verdict"] = "passed"
    assert not validator.is_valid(record)


def test_the_sample_of_format_1_still_loads():
    failed = load_run(SAMPLE).devices[0].scenarios[2]
    assert (failed.id, failed.verdict) == ("acr122t/uid", "fail")
    assert failed.exchanges[1].mismatch.received == "63 00"


@pytest.mark.parametrize("record", [mixed_run(), hostile_run()])
def test_a_record_comes_back_as_it_was(record, tmp_path):
    stored(record, tmp_path / "results.json")
    assert load_run(tmp_path) == record


def test_an_argument_in_another_encoding_does_not_cost_the_record(tmp_path):
    path = stored(run(meta={"operator": "Ren\udce9"}), tmp_path / "results.json")
    assert load_run(path).meta == {"operator": "Ren\ufffd"}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_record_saved_by_another_program_reads_the_same(encoding, tmp_path):
    record = run(meta={"operator": "Ren\xe9"})
    (tmp_path / "r.json").write_bytes(encode_run(record).decode().replace(",", ",\r\n").encode(encoding))
    assert load_run(tmp_path / "r.json") == record


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "the file is empty"),
        ("<html>", "not a record of a run"),
        ('{"tests": 3}', 'no "format" number'),
        ('{"format": 2, "devices": "changed"}', "format 2 is newer than this nfcspec"),
        ('{"format": 1,\n"tool": ', r"results.json:2: damaged record: .*truncated"),
        ('{"format": 1,\n\n tool}', "results.json:3: damaged record"),
        ('{"format": 1}', "missing required field `tool`"),
        (SAMPLE.read_text().replace('"deviation"', '"odd"'), r"'odd'.*scenarios\[4\]\.verdict"),
        ('{"x": ' + "[" * 200_000, "damaged record"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_record_is_refused_with_the_cause(text, cause, tmp_path):
    (tmp_path / "results.json").write_text(text)
    with pytest.raises(UsageError, match=cause):
        load_run(tmp_path)


def test_a_folder_without_a_record_is_refused(tmp_path):
    with pytest.raises(UsageError, match=r"it has no results\.json"):
        load_run(tmp_path)
