"""Remembering which definition reads a sentence must not change which one runs."""

import os
import subprocess
import sys

from tests.support.runs import run, verdicts

FEATURE = """\
Feature: Mine
  Scenario: First
    When the host reads the ATR
  Scenario: Second
    When the host reads the ATR
"""
OVERRIDE = """\
from pytest_bdd import when

@when("the host reads the ATR")
def mine():
    raise RuntimeError("my own step ran")
"""


def test_a_users_step_overrides_a_bundled_one(tmp_path):
    (tmp_path / "mine.feature").write_text(FEATURE)
    (tmp_path / "conftest.py").write_text(OVERRIDE)
    result = run(tmp_path / "out", "ref:acr122s", "--feature", tmp_path / "mine.feature", "-k", "user/")
    assert verdicts(result.device) == {"user/mine/first": "error", "user/mine/second": "error"}
    assert all("my own step ran" in scenario["reason"] for scenario in result.scenarios.values())


def test_under_plain_pytest_an_override_holds_in_its_own_folder_only(tmp_path):
    for folder in "abc":
        (tmp_path / folder).mkdir()
        (tmp_path / folder / f"{folder}.feature").write_text(FEATURE)
    (tmp_path / "b" / "conftest.py").write_text(OVERRIDE)
    command = [sys.executable, "-m", "pytest", "-p", "nfcspec.run.plugin", "--device", "ref:acr122s", "-rf"]
    done = subprocess.run(
        [*command, f"--config-file={os.devnull}", "--rootdir=."], cwd=tmp_path, capture_output=True, text=True
    )
    failed = [
        line.split()[1].partition("::")[0] for line in done.stdout.splitlines() if line.startswith("FAILED")
    ]
    assert failed == ["b/b.feature"] * 2
    assert "2 failed, 4 passed" in done.stdout
