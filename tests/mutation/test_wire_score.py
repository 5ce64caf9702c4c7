import re
import subprocess
import sys

from nfcspec.files import suite_root
from nfcspec.models import MODELS
from tests.support.runs import copy_project, edit


def mutate_wire(*arguments, root=None, env=None):
    script = (root or suite_root()) / "scripts/mutate_wire"
    return subprocess.run([sys.executable, script, *arguments], capture_output=True, text=True, env=env)


def test_a_seeded_sample_has_no_survivor_that_is_not_listed():
    done = mutate_wire("--sample=25", "--seed=1")
    assert done.returncode == 0, done.stdout + done.stderr
    caught = dict(re.findall(r"^\| (\S+) \| 25 \| (\d+) ", done.stdout, re.MULTILINE))
    assert list(caught) == list(MODELS)
    assert min(map(int, caught.values())) > 12


def test_a_loosened_expectation_lets_its_mutant_survive(tmp_path):
    env = copy_project(tmp_path)
    edit(tmp_path / "features/acr122t/atr.feature", "| 00 26 | 4D  |", "| 00 ?? | ??  |")
    mutants = "--only=atr/atr-part-3:classic-[m4]*/card_name/last-byte"
    done = mutate_wire("acr122t", "-v", mutants, root=tmp_path, env=env)
    assert done.returncode == 1, done.stderr
    assert "classic-4k/ok/card_name/last-byte: caught acr122t/atr/card-name-4k\n" in done.stdout
    assert "classic-mini/ok/card_name/last-byte: unlisted\n" in done.stdout


def test_faults_that_show_outside_a_then_step_fail_the_reader():
    mutants = {
        "a write that is lost when the tag is put back": "chip/in-data-exchange:classic,A0/ok/not-done",
        "a wrong response code under an assumed expectation": "chip/tg-set-data/error-25/response-code/bit-0",
        "an answer where the form of the refusal is assumed": "chip/read-register/refused/success",
    }
    done = mutate_wire("acr122t", "-v", *(f"--only={name}" for name in mutants.values()))
    assert [why for why, name in mutants.items() if f"{name}: caught" not in done.stdout] == []
