"""Runs of the suite, and copies of the project to plant mistakes in."""

import json
import os
import shutil
from types import SimpleNamespace

from nfcspec.files import suite_root
from tests.support.cli import nfcspec

EVERYTHING = ("--allow", "writes", "--allow", "irreversible", "--allow", "hardware")


def read_run(folder):
    record = json.loads((folder / "results.json").read_text("utf-8"))
    devices = record["devices"]
    scenarios = {scenario["id"]: scenario for scenario in devices[0]["scenarios"]}
    return SimpleNamespace(record=record, devices=devices, device=devices[0], scenarios=scenarios)


def run(folder, *arguments, **options):
    """`nfcspec run`, with its record if it left one. `.scenarios` are the first device's, by id."""
    done = nfcspec("run", *arguments, "--out", folder, **options)
    assert "Traceback" not in done.stderr, done.stderr
    found = vars(read_run(folder)) if (folder / "results.json").exists() else {}
    return SimpleNamespace(status=done.returncode, out=done.stdout, err=done.stderr, **found)


def verdicts(device):
    return {scenario["id"]: scenario["verdict"] for scenario in device["scenarios"]}


def with_verdict(result, verdict):
    return {key: scenario for key, scenario in result.scenarios.items() if scenario["verdict"] == verdict}


def copy_project(folder):
    """Returns the environment in which `nfcspec` is the copy."""
    for name in ("src", "specs", "features", "steps", "fixtures", "scripts", "docs", "reports/templates"):
        shutil.copytree(suite_root() / name, folder / name)
    return {**os.environ, "PYTHONPATH": str(folder / "src")}


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")
