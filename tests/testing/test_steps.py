"""One feature, under pytest-bdd and under `nfcspec run`. Each step is seen to pass and to fail."""

import json
import shutil
import textwrap
from pathlib import Path
from xml.etree import ElementTree

import pytest

from nfcspec.testing import Reader
from tests.support.cli import nfcspec
from tests.support.project import run_pytest, write_files

EXAMPLE = Path(__file__).parents[2] / "examples" / "gherkin"
BADGE = "Given a MIFARE Classic 1K in the field, with these samples:\n| uid | DE AD BE EF |\n"
SERVED = "Given a served acr122l\n"
RAN = f'{BADGE}{SERVED}When the host program "{{python}} door.py {{port}} DEADBEEF" runs\n'
ZEROS = "00 " * 15
BAD_FRAME = r"\002o" + r"\0" * 9 + r"x\003"
CASES = {
    "passes": (
        f"{RAN}Then the host has sent D4 40 ?? A0\nAnd block 4 holds 01 {ZEROS} 00 {ZEROS}\n"
        "And the LED_0 LED is dark\nAnd the LED_0 LED has blinked 0 times\nAnd the model is acr122l",
        None,
    ),
    "words": (
        SERVED
        + "When the host program \"{python} -c 'import sys; sys.exit(str(sys.argv))' $A|b 'c d'\" runs\n"
        "Then the host program's error output contains \"'$A|b', 'c d']\"",
        None,
    ),
    "firmware": ("Given a served acr122l with firmware ACR122S100 in real time", "ACR122S100"),
    "real": (RAN.replace("acr122l", "acr122l in real time") + "Then the buzzer has sounded 1 time", None),
    "ndef": (
        f"{SERVED}And an NTAG213 in the field, with these samples:\n| ndef | hi |\nWhen the tag is removed\n"
        'Then the tag\'s NDEF text is "hi"\nAnd the tag\'s NDEF text is "ho"',
        "the NDEF text is 'hi', not 'ho'",
    ),
    "status": (f"{RAN}Then the host program exits with status 3", "exit status is 0, expected 3. Its output"),
    "output": (f'{RAN}Then the host program\'s error output contains "Welcome"', "does not contain"),
    "block": (f"{RAN}Then block 4 holds 02 {ZEROS}", "block 4 holds 01 00"),
    "short": (f"{SERVED}{BADGE}Then block 4 holds 02", "has 16 bytes, but 1 are given"),
    "display": (f'{RAN}Then the served reader displays "Wel"', "the display shows 'Welcome' / ''"),
    "buzzer": (f"{RAN}Then the buzzer has sounded 2 times", "the number of beeps is 1, expected 2"),
    "led": (f"{SERVED}Then the LED_1 LED is lit", "the LED_1 LED is dark, expected lit"),
    "sent": (f"{SERVED}Then the host has sent D4 02", "has sent no command that starts with D4 02"),
    "unsent": (f"{RAN}Then the host has not sent D4 4A", "the host has sent FF 00 00 00 04 D4 4A 01 00"),
    "fault": (f'{SERVED}And the fault "tear" is injected\nThen the fault has struck', "no fault in force"),
    "rule": (
        f"{SERVED}When the host program \"sh -c 'printf $0 > {{port}}' {BAD_FRAME}\" runs\n"
        "Then the host broke no rule",
        "(ACR122L ",
    ),
    "limit": (f'{SERVED}When the host program "sleep 600" runs for at most 0.1 seconds', "within 0.1 s"),
    "missing": (f'{SERVED}When the host program "no-such-program" runs', "command not found"),
}
CONFTEST = """
    from pytest_bdd import parsers, then

    pytest_plugins = ["nfcspec.testing.steps"]

    @then(parsers.parse("the model is {model}"))
    def _(served_reader, model):
        assert served_reader.model == model
"""


def feature(cases):
    scenarios = (f"  Scenario: {name}\n{textwrap.indent(steps, '    ')}\n" for name, steps in cases.items())
    return "Feature: Door\n" + "".join(scenarios)


def run(folder, *devices):
    nfcspec("run", *devices, "--feature", "door.feature", "-k", "door", "--out", "out", cwd=folder)
    devices = json.loads((folder / "out" / "results.json").read_text())["devices"]
    return [{scenario["name"]: scenario for scenario in device["scenarios"]} for device in devices]


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    folder = shutil.copytree(EXAMPLE, tmp_path_factory.mktemp("steps") / "project")
    steps = {name: steps for name, (steps, _) in CASES.items()}
    write_files(folder, {"door.feature": feature(steps), "conftest.py": CONFTEST})
    return folder


@pytest.fixture(scope="module")
def under_pytest(project):
    run_pytest(project, "--junitxml=junit.xml")
    cases = ElementTree.parse(project / "junit.xml").iter("testcase")
    return {case.get("name")[5:]: next((each.get("message") for each in case), None) for case in cases}


@pytest.fixture(scope="module")
def under_run(project):
    return run(project, "ref:acr122l")[0]


@pytest.mark.parametrize("name", CASES)
def test_both_runners_agree(name, under_pytest, under_run):
    reason = CASES[name][1]
    for found in (under_pytest[name], under_run[name]["reason"]):
        assert found is None if reason is None else reason in (found or "")
    mistake = name in ("short", "missing", "firmware")
    assert under_run[name]["verdict"] == ("error" if mistake else "fail" if reason else "pass")


def test_the_report_has_the_traffic_and_the_picture(under_run):
    scenario = under_run["display"]
    assert "InListPassiveTarget" in [e.get("command") for e in scenario["exchanges"] if e.get("step") == 2]
    assert any(int(row, 16) for row in scenario["pictures"][-1]["rows"])


def test_the_suite_s_steps_share_the_tag_with_the_program(tmp_path):
    pytest.importorskip("smartcard")
    shutil.copy(EXAMPLE.with_name("pyscard") / "badge.py", tmp_path)
    steps = f"""\
        Given a served reader
        And a MIFARE Classic 1K in the field
        And block 4 is authenticated with key A
        And block 5 is written with 07 {ZEROS}
        When the host program "{{python}} -c 'import badge; badge.issue(chr(65) * 16)'" runs
        Then the host program exits with status 0
        And the green LED is lit
        And block 5 holds 07 {ZEROS}
        Given block 4 is authenticated with key A
        Then block 4 reads {"41 " * 16}"""
    write_files(tmp_path, {"door.feature": feature({"shared": textwrap.dedent(steps)})})
    for device in run(tmp_path, "ref:acr122u", "ref:acr122t"):
        assert (device["shared"]["verdict"], device["shared"]["reason"]) == ("pass", None)


def test_other_devices_skip_with_the_reason(tmp_path):
    write_files(tmp_path, {"door.feature": feature({"door": RAN})})
    with Reader("acr122l", export=False) as linked:
        other_model, link = run(tmp_path, "ref:acr122s", f"serial:{linked.port}")
    assert other_model["door"]["verdict"] == link["door"]["verdict"] == "skipped"
    assert "run it on ref:acr122l" in other_model["door"]["reason"]
    assert "a host program needs a served reference" in link["door"]["reason"]
