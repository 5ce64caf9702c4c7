"""The main job: the bundled suite on the bundled references."""

import json
import subprocess
import sys

import pytest

from nfcspec.files import suite_root
from nfcspec.models import MODELS
from tests.support.cli import nfcspec
from tests.support.runs import run, verdicts


def test_with_no_device_every_reference_is_conformant_with_nothing_skipped(tmp_path):
    done = nfcspec("run", cwd=tmp_path)
    assert done.returncode == 0, done.stdout + done.stderr
    [folder] = (tmp_path / "reports").iterdir()
    assert {path.name for path in folder.iterdir()} == {
        "results.json",
        "report.html",
        "junit.xml",
        "allure-results",
    }
    devices = json.loads((folder / "results.json").read_text("utf-8"))["devices"]
    assert [(device["model"], device["result"]) for device in devices] == [
        (name, "conformant") for name in MODELS
    ]
    for device in devices:
        allowed = {"pass", "deviation"} if device["model"] == "acr122u-2xx" else {"pass"}
        assert set(verdicts(device).values()) == allowed


@pytest.mark.parametrize(
    "device", ["acr122s?firmware=ACR122S100", "acr122u?firmware=ACR122U203", "pn532?firmware=1.4"]
)
def test_references_with_older_firmware_are_conformant_too(tmp_path, device):
    result = run(tmp_path, f"ref:{device}")
    assert (result.status, result.device["result"]) == (0, "conformant"), result.out


def test_coverage_finds_no_gap():
    done = nfcspec("coverage", "--json")
    assert {model["model"]: model["gaps"] for model in json.loads(done.stdout)} == {
        name: [] for name in MODELS
    }
    assert done.returncode == 0


def test_the_record_holds_the_bytes_that_crossed_the_link(tmp_path):
    result = run(tmp_path, "ref:acr122s", "-k", "acr122s/frames/bad-checksum")
    [scenario] = result.scenarios.values()
    assert (scenario["verdict"], scenario["source"], scenario["basis"]) == (
        "pass",
        "ACR122S 4.1",
        "datasheet",
    )
    assert "acr122s/status-frame/checksum-error" in scenario["covers"]
    last = scenario["exchanges"][-1]
    assert (last["sent"], last["received"]) == ("02 62 00 00 00 00 00 01 00 00 00 9C 03", "02 FF FF 03")
    assert (result.status, result.device["result"]) == (0, "incomplete")


def test_allure_gets_the_steps_and_the_wire_trace(tmp_path):
    run(tmp_path, "ref:acr122s", "-k", "acr122s/frames/bad-checksum")
    [path] = (tmp_path / "allure-results").glob("*-result.json")
    result = json.loads(path.read_text("utf-8"))
    assert result["steps"][-1] == {
        "name": "Then the device answers with the Checksum Error frame",
        "status": "passed",
    }
    assert "<- 02 FF FF 03" in (path.parent / result["attachments"][0]["source"]).read_text()


def test_older_firmware_leaves_out_what_it_lacks(tmp_path):
    old = run(tmp_path / "old", "ref:acr122s?firmware=ACR122S100", "-k", "topaz")
    new = run(tmp_path / "new", "ref:acr122s", "-k", "topaz")
    assert set(verdicts(old.device).values()) == {"pass"}
    assert "acr122s/examples/topaz-read-8" in new.scenarios.keys() - old.scenarios.keys()


@pytest.mark.parametrize(("select", "status"), [("frames", 0), ("no_such_word", 5)])
def test_plain_pytest_runs_the_features(select, status):
    command = [
        sys.executable,
        "-m",
        "pytest",
        "features",
        "--device",
        "ref:acr122s",
        "-k",
        select,
        "-pno:cacheprovider",
    ]
    done = subprocess.run(command, cwd=suite_root(), capture_output=True, text=True)
    assert done.returncode == status, done.stdout
    assert (" passed" in done.stdout) == (status == 0)


def test_list_gives_id_source_tag_and_risk():
    rows = {row["id"]: row for row in json.loads(nfcspec("list", "acr122t", "--json").stdout)}
    row = rows["acr122t/examples/update-classic"]
    assert (row["source"], row["tags"][0], row["risks"]) == ("ACR122T 5.4", "classic-1k", ["writes"])
    assert not any(key.startswith("acr122s/") for key in rows)
    assert "acr122t/examples/update-classic" in nfcspec("list").stdout
