import json
import re
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest
import yaml

from nfcspec.errors import UsageError
from nfcspec.files import suite_root
from nfcspec.spec.suite import Suite

SAMPLE = (Path(__file__).parents[1] / "samples" / "spec-v1.yaml").read_text("utf-8")
ROOT = suite_root()


def load(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "mine.yaml"
    path.write_bytes(text.encode(encoding))
    return Suite([path]).document("acme")


def test_the_sample_of_format_1_keeps_numbers_as_text(tmp_path):
    document = load(tmp_path, SAMPLE)
    assert document.commands["read-badge"].fields["badge"].sample == "04"
    assert document.cite(document.examples["greeting"].source) == "ACME 1.10"


@pytest.mark.parametrize(
    ("change", "encoding"),
    [
        (lambda text: text, "utf-8-sig"),
        (lambda text: text.replace("\n", "\r\n"), "utf-16"),
        (lambda text: text, "cp1252"),
        (lambda text: re.sub(r"(?m)^(  )+", lambda found: "\t" * (len(found[0]) // 2), text), "utf-8"),
        (lambda text: re.sub(r"(?m)^(    )+", lambda found: "\t" * (len(found[0]) // 4), text), "utf-8"),
        (lambda text: text.replace("FF B0", "FF\u00a0B0"), "utf-8"),
    ],
)
def test_a_file_as_people_save_it_reads_the_same(tmp_path, change, encoding):
    assert load(tmp_path, change(SAMPLE), encoding) == load(tmp_path, SAMPLE)


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("format: 1", "format: 2", 1, "format 2 is unknown"),
        ("format: 1\n", "", 1, "must state its version"),
        ("    request:", "    requst:", 12, "unknown key 'requst'; did you mean 'request'"),
        ("    name: Read Badge\n", "", 9, "lacks the key 'name'"),
        ("      failed:", "      success:", 19, "repeated key 'success', first used on line 18"),
        ("send: FF B0 00 04 10", "send: FF B0 00 0G 10", 29, "bad hex: '0G'"),
        ("send: FF B0 00 04 10", "send: FF D6 00 04 04 01 02 03", 29, r"Lc says 4 bytes \(04\), but 3"),
        (
            "send: FF B0 00 04 10",
            "send: 02 6F 06 00 00 00 00 01 00 00 00 | FF B0 00 04 10",
            29,
            "dwLength says 6",
        ),
        ("erratum: A-1", "erratum: A-2", 32, "no erratum 'A-2'"),
        ("        erratum: A-1\n", "", 31, "printed bytes need the 'erratum'"),
        ("    source: 1.10\n    request", "    source: 1.1\n    request", 11, "no section '1.1'"),
        ("      badge:", "      bagde:", 15, "no layout of Read Badge has <bagde>"),
        ("sample: 04", "sample: 07", 15, "must lie within 04-06"),
        ("word: 90 00", "word: 90", 18, "a status word has two bytes"),
        ("    tag: classic-1k\n", "    tag: clasic-1k\n", 24, "did you mean 'classic-1k'"),
        (", none: Nothing to check.", "", 5, "section 2 has no item"),
        ("models: acr122t", "models: acr123", 2, "unknown model"),
        ("reply: <text:0..16>", "reply: [", 15, "not valid YAML"),
        ("examples:", "include: {file: gone.yaml}\nexamples:", 20, "must be made of|does not exist"),
        ("examples:", "include: [{file: mine.yaml}]\nexamples:", 20, "is there a circle"),
    ],
)
def test_a_mistake_is_reported_with_file_line_and_cause(tmp_path, old, new, line, cause):
    assert old in SAMPLE
    with pytest.raises(UsageError, match=rf"mine\.yaml:{line}: .*({cause})"):
        load(tmp_path, SAMPLE.replace(old, new, 1))


def test_an_id_that_a_bundled_file_has_is_refused(tmp_path):
    text = "format: 1\ndocument: acr122t\nrules:\n  key-slots: {source: '5.1', text: again}\n"
    with pytest.raises(
        UsageError, match=r"mine\.yaml:4: repeated id 'key-slots': memory-cards\.yaml has it too"
    ):
        load(tmp_path, text)


def test_deep_nesting_is_refused(tmp_path):
    with pytest.raises(UsageError, match="nested deeper than the limit"):
        load(tmp_path, "format: 1\nrules: " + "[" * 50 + "]" * 50)


def test_an_alias_bomb_is_refused(tmp_path):
    steps = "&steps [" + "x, " * 2000 + "]"
    exchanges = "".join(f"e{n}: *exchange, " for n in range(2000))
    text = f"format: 1\nexamples:\n  a: {{name: a, source: a, exchanges: {{first: &exchange {{reply: a, then: {steps}}}, {exchanges}}}}}"  # noqa: E501
    with pytest.raises(UsageError, match="aliases expand past the limit"):
        load(tmp_path, text)


@pytest.mark.parametrize("folder", [*Suite().ids, "shared"])
def test_the_bundled_files_satisfy_the_json_schema(folder):
    validator = jsonschema.Draft202012Validator(json.loads((ROOT / "specs" / "schema.json").read_text()))
    paths = list((ROOT / "specs" / folder).glob("*.yaml"))
    assert paths
    for path in paths:
        validator.validate(json.loads(json.dumps(yaml.load(path.read_text("utf-8"), yaml.CSafeLoader))))
    assert not validator.is_valid({"format": 1, "comands": {}})


def test_the_derived_files_are_current():
    done = subprocess.run(
        [sys.executable, ROOT / "scripts" / "generate", "--check"], capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
