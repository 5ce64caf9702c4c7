"""The benchmarks still run, and refuse a baseline that does other work. No time is judged."""

import json
import shutil
import subprocess
import sys

import pytest

from benchmarks import link, scenarios, serving
from benchmarks.measure import ROOT, Invalid, Scale, in_turns

RUNNER = [sys.executable, ROOT / "benchmarks" / "run.py", "--tiny"]
FIGURES = {
    "link": 1, "command": 2, "transmit": 2, "mfclassic": 1, "scenarios": 1, "start": 6, "readers": 1,
    "more-scenarios": 1, "more-lines": 4, "more-commands": 2, "idle": 1,
}  # fmt: skip

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the benchmarks read /proc")


def test_every_benchmark_runs_and_finds_that_both_sides_did_the_same_work():
    pytest.importorskip("smartcard")
    if shutil.which("nfc-mfclassic") is None:
        pytest.skip("nfc-mfclassic is not installed")
    done = subprocess.run([*RUNNER, "--json"], capture_output=True, text=True, timeout=600)
    assert (done.returncode, done.stderr) == (0, "")
    figures = json.loads(done.stdout)["figures"]
    assert [each["benchmark"] for each in figures] == [
        n for n, count in FIGURES.items() for _ in range(count)
    ]
    assert all(each["work"] and each["ratio"] == each["subject"] / each["baseline"] for each in figures)
    # 16 sectors, each with an authentication and four reads.
    assert next(each["work"] for each in figures if each["benchmark"] == "mfclassic") > 16 * 5


def test_the_table_has_the_columns_of_the_manual():
    printed = subprocess.run([*RUNNER, "command"], capture_output=True, text=True, check=True).stdout
    heading, _, *rows = printed.splitlines()[2:]
    assert heading in (ROOT / "docs" / "speed.md").read_text(encoding="utf-8").splitlines()
    assert [row.count("|") for row in rows] == [heading.count("|")] * 2


def test_an_unknown_name_is_refused():
    done = subprocess.run([*RUNNER, "comand"], capture_output=True, text=True)
    assert done.returncode == 2
    assert "there is no benchmark 'comand'; there are link, command," in done.stderr


def test_a_baseline_that_answers_other_bytes_is_invalid(tmp_path):
    request, answer = serving.READ_BLOCK
    with (
        serving.canned(Scale(tmp_path), [(request, answer[:-1] + b"\xff")]) as path,
        serving.opened(path) as port,
        pytest.raises(Invalid, match=request.hex()),
    ):
        serving.round_trips(port, [serving.READ_BLOCK])


def test_the_empty_suite_has_as_many_steps(tmp_path):
    scenarios.write_empty_suite(tmp_path / "suite", [["Given", "And", "Then"], ["When"]] * 20)
    text = "\n".join(path.read_text() for path in (tmp_path / "suite").glob("*.feature"))
    assert (text.count("Scenario:"), text.count(" nothing")) == (40, 80)


def test_the_meter_counts_wire_and_work_once_and_silence_not_at_all():
    meter = link.Meter(lambda: 10)  # a byte a second
    meter.sent(bytes(5), 100)
    meter.received(bytes(2), 107)  # an acknowledgement, sent while the device works for 4 s
    meter.received(bytes(3), 112)
    meter.sent(bytes(1), 200)  # never answered
    meter.sent(bytes(1), 300)
    assert (meter.wire, meter.busy, meter.exchanges) == (12, 5 + 4 + 3 + 1 + 1, 3)


def test_measures_take_turns_in_both_orders():
    ticks = iter(range(6))
    assert in_turns(3, lambda: next(ticks), lambda: next(ticks)) == [[0, 3, 4], [1, 2, 5]]
