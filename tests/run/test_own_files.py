"""A user's specifications, features and steps."""

import json
import os
import re
from pathlib import Path

import pytest

from nfcspec.files import suite_root
from tests.support.cli import nfcspec
from tests.support.runs import run, verdicts
from tests.support.served import served

SPEC = Path(__file__).parents[1] / "samples" / "spec-v1.yaml"
MANUAL = (suite_root() / "docs" / "specs.md").read_text("utf-8")


def own(tmp_path, steps, *arguments, device="ref:acr122t", tags="", encoding="utf-8"):
    feature = tmp_path / "mes caf\u00e9s [1]" / "mine.feature"
    feature.parent.mkdir(exist_ok=True)
    lines = "".join(f"    {step}\r\n" for step in steps)
    feature.write_bytes(f"Feature: Mine\r\n  {tags}\r\n  Scenario: One\r\n{lines}".encode(encoding))
    result = run(tmp_path / "out", device, "--feature", feature, "-k", "user/", *arguments)
    result.one = getattr(result, "scenarios", {}).get("user/mine/one")
    return result


def test_a_spec_adds_examples_status_words_and_bounds(tmp_path):
    result = run(tmp_path, "ref:acr122t", "--spec", SPEC, "-k", "acme/")
    assert verdicts(result.device) == dict.fromkeys(
        [
            "acme/status/read-badge/success",
            "acme/status/read-badge/failed",
            "acme/bounds/read-badge/badge-04",
            "acme/bounds/read-badge/badge-06",
            "acme/examples/greeting",
        ],
        "pass",
    )
    assert result.scenarios["acme/examples/greeting"]["basis"] == "erratum"
    assert "acme/examples/greeting" in nfcspec("list", "acr122t", "--spec", SPEC).stdout
    assert "acme/" not in nfcspec("list", "acr122s", "--spec", SPEC).stdout


def test_a_mistaken_step_in_a_spec_is_reported_at_its_entry(tmp_path):
    (tmp_path / "mine.yaml").write_text(
        SPEC.read_text("utf-8").replace("    given: block 4", "    given: brick 4")
    )
    result = run(tmp_path / "out", "ref:acr122t", "--spec", tmp_path / "mine.yaml")
    assert result.status == 2
    assert "mine.yaml:21: no step reads 'And brick 4 is authenticated" in result.err


def test_names_and_sources_may_be_in_any_script(tmp_path):
    text = SPEC.read_text("utf-8").replace("Read Badge", "\u8bfb\u5361").replace("1.10", "\u7b2c 1 @ \u8282")
    (tmp_path / "mine.yaml").write_text(text, "utf-8")
    result = run(tmp_path / "out", "ref:acr122t", "--spec", tmp_path / "mine.yaml", "-k", "acme/status")
    assert {(s["verdict"], s["source"]) for s in result.scenarios.values()} == {
        ("pass", "ACME \u7b2c 1 @ \u8282")
    }


def test_the_files_that_the_manual_shows_pass(tmp_path):
    (tmp_path / "acme.yaml").write_text(re.search(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)[1])
    (tmp_path / "acme.feature").write_text(re.search(r"```gherkin\n(.*?)```", MANUAL, re.DOTALL)[1])
    arguments = ("--spec", "acme.yaml", "--feature", "acme.feature", "-k", "acme")
    result = run(tmp_path / "out", "ref:acr122t", *arguments, cwd=tmp_path)
    assert list(verdicts(result.device).values()) == ["pass", "pass"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_failure_names_the_field_and_both_values(tmp_path, encoding):
    steps = [
        "Given a MIFARE Classic 1K in the field",
        "When the host sends ff b0 00 04 10",
        "Then the status word is 90 00",
    ]
    result = own(tmp_path, steps, encoding=encoding)
    assert (result.status, result.one["verdict"]) == (1, "fail")
    assert result.one["reason"].startswith(
        "Read Binary Blocks: status word is 63 00, expected 90 00 (mine.feature)"
    )


@pytest.mark.parametrize(
    ("grounds", "on_a_link", "status"),
    [
        ("", "fail", 1),
        (" (erratum S-9)", "fail", 1),
        (" (assumed)", "inconclusive", 0),
        (" (observed)", "inconclusive", 0),
    ],
)
def test_only_the_datasheet_can_fail_a_device_but_anything_a_reference(tmp_path, grounds, on_a_link, status):
    steps = ["When the host sends Get Firmware Version", f"Then the reply is 00{grounds}"]
    assert own(tmp_path, steps, device="ref:acr122s").one["verdict"] == "fail"
    with served("acr122s") as reader:
        result = own(tmp_path, steps, "--force", device=reader.device)
    assert (result.one["verdict"], result.status) == (on_a_link, status)


def test_a_given_that_does_not_hold_is_inconclusive(tmp_path):
    result = own(tmp_path, ["Given a MIFARE DESFire in the field", "And the tag answers 60 with 00"])
    assert (result.status, result.one["verdict"]) == (0, "inconclusive")


@pytest.mark.parametrize(
    ("step", "cause"),
    [
        ("When the host sings", "mine.feature:4: no step reads 'When the host sings'"),
        ("Then the status is 63 00", "one reads 'the status word is 63 00'"),
        ("When the host sends Clear LCD", "a command of the ACR122L, .* @not:acr122t leaves"),
        ("When the host sends FF 0G", "mine.feature:4: bad hex: '0G'"),
        ("When the host sends Read Binary Block", "mine.feature:4: .*did you mean 'Read Binary Blocks'"),
        ("When the host sends Read Binary Blocks with size=10", "mine.feature:4: .*has no field 'size'"),
        ("Given a MIFARE Plastic in the field", "mine.feature:3: unknown tag 'MIFARE Plastic'"),
        (
            "given a Topaz in the field\n    When the host reads the ATR",
            ":3: 'given a Topaz in the field' would be",
        ),
        ("And the host reads the ATR", "mine.feature:4: a scenario must start with"),
        (
            "When the host reads the ATR\n  Scenario: One\n    When the host reads the ATR",
            ":5: repeated scenario id",
        ),
        (
            "When the host reads the ATR\n  Whenever",
            "mine.feature:5: cannot be read as Gherkin here: Whenever",
        ),
    ],
)
def test_a_mistake_in_a_feature_is_exit_2_with_file_and_line(tmp_path, step, cause):
    result = own(tmp_path, [step])
    assert result.status == 2
    assert re.search(cause, result.err), result.err
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("body", "verdict", "status"),
    [
        ("assert len(host.reply.data) == 10", "pass", 0),
        ("assert not host.reply.data", "fail", 1),
        ("1 / 0", "error", 4),
    ],
)
def test_steps_beside_the_feature(tmp_path, body, verdict, status):
    (tmp_path / "mes caf\u00e9s [1]").mkdir()
    (tmp_path / "mes caf\u00e9s [1]" / "conftest.py").write_text(
        f"from pytest_bdd import then\n\n@then('it is fine')\ndef fine(host):\n    {body}\n"
    )
    result = own(tmp_path, ["When the host sends Get Firmware Version", "Then it is fine"])
    assert (result.one["verdict"], result.status) == (verdict, status)


def test_a_users_fixture_that_breaks_is_an_error(tmp_path):
    (tmp_path / "mes caf\u00e9s [1]").mkdir()
    (tmp_path / "mes caf\u00e9s [1]" / "conftest.py").write_text(
        "import pytest\n\n@pytest.fixture(autouse=True)\ndef rig():\n    raise OSError('no rig')\n"
    )
    result = own(tmp_path, ["When the host reads the ATR"])
    assert (result.status, result.one["verdict"]) == (4, "error")
    assert "OSError: no rig" in result.one["reason"]


def test_accents_in_names_and_paths_under_an_ascii_locale(tmp_path):
    feature = tmp_path / "caf\u00e9.feature"
    steps = "    When the host sends Get Firmware Version\n    Then the reply is <version:10>\n"
    feature.write_text(f"Feature: Caf\u00e9\n  Scenario: D\u00e9j\u00e0 vu\n{steps}", "utf-8")
    env = {**os.environ, "LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    arguments = ("--feature", feature, "--meta", "lab=Z\u00fcrich", "--pdf", "-k", "user/")
    result = run(tmp_path / "r\u00e9sultats", "ref:acr122t", *arguments, env=env)
    assert verdicts(result.device) == {"user/caf\u00e9/d\u00e9j\u00e0-vu": "pass"}
    assert (result.status, result.record["meta"]) == (0, {"lab": "Z\u00fcrich"})


def test_a_users_pytest_configuration_changes_nothing(tmp_path, monkeypatch):
    (tmp_path / "pytest.ini").write_text("[pytest]\naddopts = --no-such-flag\n")
    (tmp_path / "conftest.py").write_text("raise SystemExit(9)\n")
    monkeypatch.setenv("PYTEST_ADDOPTS", "--collect-only")
    result = run(tmp_path / "out", "ref:acr122t", "-k", "acr122t/examples/led-1", cwd=tmp_path)
    assert verdicts(result.device) == {"acr122t/examples/led-1": "pass"}


def test_coverage_counts_a_users_items(tmp_path):
    (tmp_path / "more.yaml").write_text("format: 1\nrules:\n  beeps: {source: '1', text: It beeps}\n")
    done = nfcspec("coverage", "acr122t", "--spec", tmp_path / "more.yaml", "--json")
    assert (done.returncode, json.loads(done.stdout)[0]["gaps"]) == (1, ["more/rule/beeps"])
