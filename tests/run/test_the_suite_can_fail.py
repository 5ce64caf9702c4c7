import subprocess
import sys

from tests.support.cli import nfcspec
from tests.support.runs import copy_project, edit, run, with_verdict


def test_a_changed_byte_in_a_spec_fails_its_scenario_and_makes_the_features_stale(tmp_path):
    env = copy_project(tmp_path / "copy")
    edit(tmp_path / "copy/specs/acr122s/examples-classic.yaml", "= 02> 18 <n=04>", "= 02> 19 <n=04>")
    result = run(tmp_path / "out", "ref:acr122s", env=env)
    failed = with_verdict(result, "fail")
    assert (result.status, result.device["result"]) == (1, "not-conformant")
    assert list(failed) == ["acr122s/examples/classic-read"]
    assert "SEL_RES is 18, expected 19 (ACR122S 6.7)" in result.out
    stale = subprocess.run(
        [sys.executable, tmp_path / "copy/scripts/generate", "--check"], env=env, capture_output=True
    )
    assert stale.returncode == 1
    assert b"examples-classic.feature is stale" in stale.stderr


def test_a_bug_planted_in_the_reference_is_caught(tmp_path):
    env = copy_project(tmp_path / "copy")
    firmware = tmp_path / "copy/src/nfcspec/reference/acr122/memory_cards.py"
    edit(firmware, 'int.from_bytes(value, "little")', 'int.from_bytes(value, "big")')
    result = run(tmp_path / "out", "ref:acr122t", env=env)
    assert result.status == 1
    assert all("value" in key for key in with_verdict(result, "fail"))
    assert "Read Value Block: value is 01 00 00 00, expected 00 00 00 01 (ACR122T 5.5.3)" in result.out


def test_an_item_that_loses_its_scenario_is_a_gap(tmp_path):
    env = copy_project(tmp_path / "copy")
    (tmp_path / "copy/features/acr122t/desfire.feature").unlink()
    done = nfcspec("coverage", "acr122t", env=env)
    assert done.returncode == 1
    assert "  acr122t/rule/desfire-mode\n" in done.stdout


def test_a_claim_to_cover_what_is_never_compared_is_an_error(tmp_path):
    feature = tmp_path / "claim.feature"
    feature.write_text(
        "Feature: Claims\n  @covers:acr122t/status/read-binary/failed\n  Scenario: Idle\n"
        "    When the host sends Get Firmware Version\n    Then the reply is <version:10>\n"
    )
    result = run(tmp_path / "out", "ref:acr122t", "--feature", feature, "-k", "user/")
    assert result.status == 4
    assert "claims acr122t/status/read-binary/failed" in result.scenarios["user/claim/idle"]["reason"]


def test_a_harness_that_cannot_start_is_never_a_clean_result(tmp_path):
    env = copy_project(tmp_path / "copy")
    (tmp_path / "copy/src/nfcspec/run/host.py").unlink()
    done = nfcspec("coverage", "acr122t", env=env)
    assert (done.returncode, done.stdout) == (4, "")


def test_a_field_with_several_allowed_values_is_shown_with_them(tmp_path):
    result = run(tmp_path, "ref:pn532?fault=swapped-sens-res", "-k", "listing/type-a-1k")
    assert "SENS_RES is 04 00, expected 00 04/44 (PN532 7.3.5)" in result.out
