"""Each example, copied out of the tree and run as its README says."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.project import users_environment

ROOT = Path(__file__).parents[2]
INSTALLED = os.environ.get("NFCSPEC_INSTALLED_PYTHON")
PYTHON = Path(INSTALLED or sys.executable).absolute()
COMMANDS = [
    (readme.parent.name, line)
    for readme in sorted(ROOT.glob("examples/*/README.md"))
    for line in re.search(r"```sh\n(.*?)```", readme.read_text(), re.DOTALL)[1].splitlines()
]


def run(command, folder):
    environment = users_environment(PATH=f"{PYTHON.parent}{os.pathsep}{os.environ['PATH']}")
    if INSTALLED:
        environment = {k: v for k, v in environment.items() if k not in ("PYTHONPATH", "PYTEST_PLUGINS")}
    if command[0] in ("pytest", "nfcspec"):
        command = [PYTHON, "-m", *command]
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, timeout=300)


def need_pyscard(folder):
    if run([PYTHON, "-c", "import smartcard"], folder).returncode:
        pytest.skip(f"{PYTHON} has no pyscard")


@pytest.mark.parametrize(("example", "line"), COMMANDS)
def test_example(example, line, tmp_path):
    if example == "pyscard":
        need_pyscard(tmp_path)
    if example == "shell" and not shutil.which("nfc-list"):
        pytest.skip("libnfc's tools are not installed")
    done = run(shlex.split(line), shutil.copytree(ROOT / "examples" / example, tmp_path / example))
    assert done.returncode == 0, done.stdout + done.stderr
    assert not re.search(r"[1-9]\d* (skipped|warning|inconclusive)", done.stdout), done.stdout


def test_every_example_is_run():
    assert {example for example, _ in COMMANDS} == {"gherkin", "pyscard", "pyserial", "shell"}


def test_the_first_test_of_the_guide(tmp_path):
    need_pyscard(tmp_path)
    guide = (ROOT / "docs" / "testing-hosts.md").read_text()
    (tmp_path / "test_guide.py").write_text(re.search(r"```python\n(.*?)```", guide, re.DOTALL)[1])
    done = run(["pytest"], tmp_path)
    assert "1 passed in" in done.stdout, done.stdout
