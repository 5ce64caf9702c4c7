"""What the suite needs of the harness for the ACR122L and the two families of ACR122U."""

import pytest

from nfcspec.models import find_model
from nfcspec.spec.decode import Decoder
from nfcspec.spec.suite import DeviceSpec, Suite
from tests.support.cli import nfcspec
from tests.support.runs import EVERYTHING, run, verdicts
from tests.support.served import served

MESS = """Feature: Mess
  Scenario: All at once
    Given the LED state is 03
    And a SAM in socket 3
    When the host sends LEDs Control with bLEDsState=0F
    And the host sends LCD Display ASCII with option=21
    And the host sends Scroll LCD
    And the host sends LCD Contrast Control with contrast=0F
    And the host sends LCD Backlight Control
    Then the reply is 63 00
"""
ONE_LINE = """Feature: Look
  Scenario: Text
    When the host sends LCD Display ASCII with position=41, message=48 69
    Then the display shows "", " {}"
"""


def run_feature(tmp_path, text, *arguments, **options):
    (tmp_path / "own.feature").write_text(text, "utf-8")
    result = run(
        tmp_path / "out", *arguments, "--feature", tmp_path / "own.feature", "-k", "user/", **options
    )
    [scenario] = result.scenarios.values()
    return result, scenario


def test_what_a_failed_scenario_changed_on_an_acr122l_is_undone(tmp_path):
    recording = tmp_path / "run.txt"
    with served("acr122l") as reader:
        result, scenario = run_feature(tmp_path, MESS, reader.device, "--record", recording)
        third_sam = nfcspec(
            "send", "--raw", reader.device, "22 6F 05 00 00 00 00 01 00 00 00 80 84 00 00 08 67 23"
        )
    assert scenario["verdict"] == "fail"
    assert third_sam.stdout.startswith("22 00 00 23 22 80 00 00 00 00 00 01 41 FE")
    after = recording.read_text("utf-8").partition("FF 00 64 FF 00")[2]
    undone = [
        "FF 00 41 00 00",
        "FF 00 43 00 00",
        "FF 00 6F 00 00",
        "FF 00 60 00 00",
        "FF 00 6C 08 00",
        "FF 00 64 00 00",
    ]
    places = [after.index(command) for command in undone]
    assert places == sorted(places)
    assert "the display" in " ".join(result.device["notes"])


def test_the_time_out_of_firmware_2xx_is_put_back(tmp_path):
    pytest.importorskip("smartcard")
    with served("acr122u-2xx") as reader:
        select = ("-k", "set-timeout-escape", "--record", tmp_path / "run.txt")
        result = run(tmp_path / "out", reader.device, *EVERYTHING, *select, env=reader.env)
    assert set(verdicts(result.device).values()) == {"pass"}
    assert "FF 00 41 01 00" in (tmp_path / "run.txt").read_text("utf-8").partition("FF 00 41 FF 00")[2]


def test_a_wrong_display_fails_and_is_pictured(tmp_path):
    _, scenario = run_feature(tmp_path, ONE_LINE.format("Ho"), "ref:acr122l")
    assert scenario["verdict"] == "fail"
    assert 'is "", " Hi", expected "", " Ho"' in scenario["reason"]
    [picture] = scenario["pictures"]
    lit = [int(row, 16) != 0 for row in picture["rows"]]
    assert (picture["width"], len(lit), any(lit[:16]), any(lit[16:])) == (128, 32, False, True)


@pytest.mark.parametrize(("answer", "verdict"), [("yes", "pass"), ("no", "fail"), ("skip", "skipped")])
def test_on_another_reader_the_operator_looks_at_the_display(tmp_path, answer, verdict):
    with served("acr122l") as reader:
        result, scenario = run_feature(
            tmp_path, ONE_LINE.format("Hi"), reader.device, "--operator", input=answer + "\n"
        )
    assert 'the text on the display is "", " Hi"' in result.err
    assert (scenario["verdict"], scenario.get("pictures") or []) == (verdict, [])


def test_a_reader_without_a_display_says_so(tmp_path):
    text = "Feature: Look\n  Scenario: Light\n    Then the display's backlight is on\n"
    _, scenario = run_feature(tmp_path, text, "ref:acr122s")
    assert scenario["reason"].endswith("the ACR122S has no display")


def test_firmware_2xx_passes_with_the_datasheets_reply_and_deviates_with_its_own(tmp_path):
    select = ("-k", "acr122t/commands/get-parameter")
    early = run(tmp_path / "early", "ref:acr122u-2xx?firmware=ACR122U203", *select)
    later = run(tmp_path / "later", "ref:acr122u-2xx", *select)
    assert [*verdicts(early.device).values(), *verdicts(later.device).values()] == ["pass", "deviation"]
    assert "https://" in later.scenarios["acr122t/commands/get-parameter"]["reason"]
    assert "datasheet of the ACR122T" in " ".join(later.device["notes"])


@pytest.mark.parametrize(
    ("apdu", "name"),
    [
        ("FF 21 68 00 01 41", "LCD Display ASCII"),
        ("FF 00 68 00 05 41", "LCD Display ASCII"),
        ("FF 00 60 00 01 00", "Clear LCD"),
        ("FF 00 77 00 00", ""),
    ],
)
def test_a_command_whose_ins_is_a_field_is_not_taken_for_every_other(apdu, name):
    decoder = Decoder(DeviceSpec(Suite(), find_model("acr122l")))
    assert decoder.name(bytes.fromhex(apdu), "apdu") == name


def test_every_capture_and_deviation_names_its_source():
    suite = Suite()
    for document in map(suite.document, ("acr122u", "acr122u-2xx", "acr122s")):
        observed = [
            example
            for example in document.examples.values()
            if any(exchange.basis == "observed" for exchange in example.exchanges.values())
        ]
        deviations = [variant for variant in document.variants.values() if variant.verdict == "deviation"]
        assert observed
        assert all(entry.url and entry.url[0].startswith("http") for entry in [*observed, *deviations])
