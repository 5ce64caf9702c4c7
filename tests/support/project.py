"""Runs pytest in a user's project, in a process of its own."""

import os
import subprocess
import sys
import textwrap
from importlib.metadata import entry_points

PLUGIN = "nfcspec.testing._plugin"


def write_files(folder, files):
    for name, text in files.items():
        (folder / name).write_text(textwrap.dedent(text), encoding="utf-8")


def users_environment(**more):
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTEST_")}
    # An editable install keeps the entry points that it had when it was made.
    if PLUGIN not in [point.value for point in entry_points(group="pytest11")]:
        environment["PYTEST_PLUGINS"] = PLUGIN
    return environment | {name: str(value) for name, value in more.items()}


def run_pytest(folder, *arguments, **variables):
    return subprocess.run(
        [sys.executable, "-m", "pytest", "-pno:allure_pytest", "-pno:hypothesispytest", *arguments],
        cwd=folder, env=users_environment(**variables), capture_output=True, text=True, timeout=300,
    )  # fmt: skip
