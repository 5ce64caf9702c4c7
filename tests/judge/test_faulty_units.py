"""The three kinds of faulty unit are diagnosed by name, by `check` and by `run`."""

import json
import shutil

import pytest

from nfcspec.report.store import load_run
from tests.support.cli import nfcspec
from tests.support.judged import findings
from tests.support.served import served

UNITS = ("late-by-one", "relists-card", "swapped-sens-res")
SCENARIOS = "halted or sens-res-order or firmware-version"
LISTED = "> D4 4A 01 00\n< D5 4B 01 01 00 04 08 04 A1 B2 C3 D4\n"
DESELECTED = "> D4 44 00\n< D5 45 00\n"


def test_a_late_unit_as_it_was_captured():
    """The bytes are those of https://github.com/nfcpy/nfcpy/issues/200."""
    log = """
[nfc.clf.transport] >>> 6f050000000000000000ff00480000
[nfc.clf.transport] <<< 800a000000000000810041435231323255323136
[nfc.clf.transport] >>> 62000000000000000000
[nfc.clf.transport] <<< 800a000000000000810041435231323255323136
[nfc.clf.transport] >>> 6f050000000000000000ff00517f00
[nfc.clf.transport] <<< 800200000000000081003b00
"""
    assert findings(log) == [(4, "reader", "late-by-one"), (6, "reader", "late-by-one")]


def test_one_stray_status_word_is_not_yet_a_late_unit():
    log = "> FF 82 00 00 06 FF FF FF FF FF FF\n< 90 00\n> FF B0 00 04 10\n< 90 00\n"
    assert findings(log) == [(4, "reader", "wrong-reply-layout")]
    late = "> FF 00 40 00 04 00 00 00 00\n<" + " 5A" * 16 + " 90 00"
    assert findings(log + late)[1:] == [(6, "reader", "late-by-one")]


@pytest.mark.parametrize(
    ("log", "found"),
    [
        (LISTED + DESELECTED + LISTED, [(6, "reader", "relists-card")]),
        (LISTED + LISTED, []),
        (LISTED + DESELECTED + "> D4 32 01 00\n< D5 33\n" + LISTED, []),
        (LISTED + DESELECTED + LISTED.replace("A1", "A2"), []),
        (LISTED + DESELECTED + LISTED.replace("01 00\n", "01 00 A1 B2 C3 D4\n"), []),
        # A poll without end also finds a card that was taken away and brought back.
        ("> D4 32 05 FF 01 FF\n< D5 33\n" + LISTED + DESELECTED + LISTED, []),
        (LISTED.replace("00 04 08", "04 00 08"), [(2, "reader", "swapped-sens-res")]),
        ("> D4 4A 01 04\n< D5 4B 01 01 0C 00 11 22 33 00", []),
    ],
)
def test_listings(log, found):
    assert findings(log) == found


@pytest.mark.parametrize("unit", UNITS)
def test_check_names_the_unit_in_the_log_of_libnfc(tmp_path, unit):
    if not shutil.which("nfc-list"):
        pytest.skip("nfc-list is not installed")
    command = ["env", "LIBNFC_LOG_LEVEL=3", "nfc-list", "-t", "1"]
    options = ["--tag=classic-1k", f"--fault={unit}", f"--record={tmp_path / 'recording'}", "--check"]
    host = nfcspec("exec", "pn532", *options, "--", *command)
    assert "host fault" not in host.stderr
    done = nfcspec("check", "-", input=host.stderr)
    assert done.returncode == 1
    assert f"Diagnosis: {unit}." in done.stdout and "Host: no fault" in done.stdout
    assert json.loads(nfcspec("check", "--json", tmp_path / "recording").stdout)["diagnoses"] == [unit]


def diagnosed(folder, device):
    run = load_run(folder)
    notes = [note for note in run.devices[device].notes if note.startswith("Diagnosis: ")]
    failed = [each.reason for each in run.devices[device].scenarios if each.verdict == "fail"]
    return [note.split()[1].rstrip(".") for note in notes], failed


def test_run_names_each_unit_of_the_reference(tmp_path):
    devices = [f"ref:{model}?fault={unit}" for model in ("pn532", "acr122u-1xx") for unit in UNITS]
    done = nfcspec("run", *devices, "ref:pn532", "-k", SCENARIOS, "--out", tmp_path)
    assert done.returncode == 1, done.stderr
    for index, unit in enumerate(UNITS * 2):
        names, failed = diagnosed(tmp_path, index)
        assert names == [unit]
        assert failed and all(f"Diagnosis: {unit}." in reason for reason in failed)
        assert unit in done.stdout
    assert diagnosed(tmp_path, -1) == ([], [])


@pytest.mark.parametrize(("model", "unit"), list(zip(("acr122s", "pn532", "acr122u"), UNITS, strict=True)))
def test_run_names_each_unit_when_it_is_served(tmp_path, model, unit):
    if model == "acr122u":
        pytest.importorskip("smartcard")
    with served(model, f"--fault={unit}", tags=["classic-1k"]) as server:
        done = nfcspec("run", server.device, "-k", SCENARIOS, "--out", tmp_path, env=server.env)
    assert diagnosed(tmp_path, 0)[0] == [unit], done.stdout + done.stderr
    assert done.returncode == 1
