"""What the harness costs for each scenario, beside what pytest-bdd and Allure cost by themselves."""

import json
import os
import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks.measure import NFCSPEC, Figure, Scale, fresh_path, medians, require, seconds_of
from nfcspec.report.store import load_run
from nfcspec.run.launch import UNUSED_PLUGINS

_SCENARIOS_IN_A_FILE = 25
_STEPS = """\
from pytest_bdd import given, then, when


@given("nothing")
@when("nothing")
@then("nothing")
def nothing():
    pass
"""
# As lean as the pytest that nfcspec starts, so that the baseline carries nothing that the subject is spared.
_PYTEST = [
    sys.executable, "-m", "pytest", "-qq", "--disable-plugin-autoload", "--capture=no", "--assert=plain",
    f"--config-file={os.devnull}", *(f"-pno:{name}" for name in UNUSED_PLUGINS),
    "-p", "pytest_bdd.plugin", "-p", "allure_pytest.plugin",
]  # fmt: skip


def write_empty_suite(folder: Path, keywords: list[list[str]]) -> None:
    """One scenario for each list, with a step that does nothing for each keyword."""
    folder.mkdir()
    (folder / "conftest.py").write_text(_STEPS)
    (folder / "test_all.py").write_text('from pytest_bdd import scenarios\n\nscenarios(".")\n')
    for start in range(0, len(keywords), _SCENARIOS_IN_A_FILE):
        lines = ["Feature: Nothing"]
        for number, steps in enumerate(keywords[start : start + _SCENARIOS_IN_A_FILE], start):
            lines += [f"  Scenario: Number {number}", *(f"    {keyword} nothing" for keyword in steps)]
        (folder / f"{start}.feature").write_text("\n".join(lines))


def scenarios(scale: Scale) -> Iterator[Figure]:
    """`nfcspec run` on every reference model."""
    arguments = scale.pick([], ["ref:acr122s", "-k", "bounds and maxtg"])

    def ours(folder: Path) -> float:
        return seconds_of([*NFCSPEC, "run", *arguments, "--out", folder])

    ours(first := fresh_path(scale))
    ran = [scenario for device in load_run(first).devices for scenario in device.scenarios]
    require(all(each.verdict in ("pass", "deviation") for each in ran), "not every scenario ran to its end")
    write_empty_suite(suite := fresh_path(scale), [[step.keyword for step in each.steps] for each in ran])

    def empty() -> float:
        allure = fresh_path(scale)
        seconds = seconds_of([*_PYTEST, f"--rootdir={suite}", f"--alluredir={allure}", suite])
        statuses = [json.loads(path.read_bytes())["status"] for path in allure.glob("*-result.json")]
        require(statuses == ["passed"] * len(ran), "the baseline did not pass as many scenarios")
        return seconds

    if not scale.tiny:
        empty()
    subject, baseline = medians(scale.pick(3, 1), lambda: ours(fresh_path(scale)), empty)
    what = f"`nfcspec run`, for each of {len(ran):,} scenarios"
    against = "empty pytest-bdd scenarios, with Allure"
    yield Figure(what, against, subject / len(ran), baseline / len(ran), 1.5, work=len(ran))
