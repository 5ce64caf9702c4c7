import re
import subprocess
import sys

import pytest

from nfcspec.files import suite_root
from nfcspec.models import MODELS
from tests.support.runs import copy_project, edit


def false_alarms(*arguments, root=None, env=None):
    script = (root or suite_root()) / "scripts/false_alarms"
    return subprocess.run([sys.executable, script, *arguments], capture_output=True, text=True, env=env)


def passes_of_each_run(done):
    assert done.returncode == 0, done.stdout + done.stderr
    return [int(count) for count in re.findall(r"(\d+) pass", done.stdout)]


@pytest.mark.parametrize("model", MODELS)
def test_readers_that_differ_only_where_the_documents_leave_room_fail_nothing(model):
    passes = passes_of_each_run(false_alarms(model))
    assert len(passes) == 2
    assert min(passes) > 400


def test_shuffled_runs_give_the_same_verdicts():
    assert len(passes_of_each_run(false_alarms("acr122t", "--shuffles=2"))) == 4


def test_an_expectation_that_is_too_tight_raises_an_alarm(tmp_path):
    env = copy_project(tmp_path)
    edit(tmp_path / "features/pn532/listing.feature", "00 04/44 08/88 <", "00 04 08/88    <")
    done = false_alarms("acr122u-1xx", root=tmp_path, env=env)
    assert done.returncode == 1
    assert "pn532/listing/type-a-1k: fail: InListPassiveTarget: SENS_RES is 00 44" in done.stdout
