"""A seeded sample of the mutants in the reference's code, judged by the conformance features."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

SCRIPTS = Path(__file__).parents[2] / "scripts"

pytest.importorskip("mutmut")
pytest.importorskip("resource")


def test_every_sampled_mutant_is_caught_or_listed(tmp_path):
    results = tmp_path / "results.json"
    done = subprocess.run(
        [sys.executable, SCRIPTS / "mutate_code", "--sample", "80", "--results", results],
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 0, done.stdout + done.stderr
    fates = [row["fate"] for row in json.loads(results.read_text()).values()]
    assert len(fates) == 80
    assert {"failed", "crashed", "survived"} <= set(fates)


# Changes of known effect, each in place of the line that gives the chip's version.
KNOWN = {
    "failed": "return bytes(4)",
    "crashed": "return chip.no_such_thing",
    "hung": "while True: pass",
    "survived": "return chip.version[:]",
}
RUN_KNOWN = f"""
import sys
from mutation import code_score
from mutation.code_mutants import Mutant, read_source

file, line = "pn532/miscellaneous.py", "return chip.version"
source = read_source(file)
number = source[: source.index(line)].count("\\n") + 1
known = [Mutant(file, "f", fate, number, source.replace(line, new)) for fate, new in {KNOWN!r}.items()]
code_score._mutants_in = lambda places: known
sys.exit(code_score.main(sys.argv[1:]))
"""


def test_fates_are_told_apart_and_an_unlisted_survivor_fails_the_run(tmp_path):
    results = tmp_path / "results.json"
    done = subprocess.run(
        [sys.executable, "-c", RUN_KNOWN, "--results", results],
        cwd=SCRIPTS,
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 1, done.stdout + done.stderr
    assert "survived, and not listed" in done.stdout
    fates = {key.rpartition(" ")[2]: row["fate"] for key, row in json.loads(results.read_text()).items()}
    assert fates == {fate: fate for fate in KNOWN}
