"""The terminal, JUnit, Allure's side files and the PDF."""

import io
import json
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from nfcspec.record import Document, Mismatch, Section, Step
from nfcspec.report.allure import allure_files
from nfcspec.report.diff import compare
from nfcspec.report.diff_summary import print_diff
from nfcspec.report.junit import render_junit
from nfcspec.report.pdf import render_pdf
from nfcspec.report.summary import print_summary
from tests.support.records import device, failure, hostile_run, mixed_run, run, run_of, scenario, uid_exchange

CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\u202e]")


def summary(capsys, record, baseline=None):
    print_summary(record, Path("out"), baseline)
    return capsys.readouterr().out


def pdf_pages(*runs):
    pypdf = pytest.importorskip("pypdf")
    reader = pypdf.PdfReader(io.BytesIO(render_pdf(list(runs), ["cd" * 32] * len(runs))))
    return [" ".join(page.extract_text().split()) for page in reader.pages]


def test_the_summary_shows_expected_above_received_with_field_and_source(capsys):
    assert (
        "    expected  <uid> 90 00\n"
        "    received  04 A1 B2 C3 63 00\n"
        "                          ^^^^^ status word\n"
        "    source    ACR122T 4.1, Get Data\n"
    ) in summary(capsys, mixed_run())


def test_a_long_frame_is_cut_around_the_difference_with_the_pattern_lined_up(capsys):
    payload = "D5 41 00 " + "11 " * 30
    framed = uid_exchange(
        received=f"02 00 00 03 02 80 {payload}63 00 5A 03",
        expected=f"{payload}90 00",
        mismatch=Mismatch("status word", 39, 2, "90 00", "63 00"),
    )
    lines = summary(capsys, run_of(failure(exchanges=[framed]))).splitlines()
    at = next(number for number, line in enumerate(lines) if "^" in line)
    expected, received, pointer = lines[at - 2 : at + 1]
    assert expected.index("90 00") == received.index("63 00") == pointer.index("^^^^^ status word")
    assert received.startswith("    received  .. 11 ")
    assert received.endswith("5A 03")
    assert len(received) < 100


def test_the_summary_has_sections_and_ends_with_what_is_left_to_do(capsys):
    text = summary(capsys, mixed_run())
    assert "ACR122T 5.2  Authentication  1 deviation\n" in text
    ending = text[text.index("To run the rest:") :].splitlines()
    assert ending[1:3] == ["  place a FeliCa tag: 3 more", "  add --allow irreversible: 1 more"]
    assert ending[-3:] == [
        "Note: the buzzer is left at its default",
        "",
        f"Report: {Path('out/report.html')}",
    ]


def test_six_devices_that_pass_fit_on_a_screen_and_one_failure_stands_out(capsys):
    sections = [Section(f"PN532 7.{n}", f"Title {n}") for n in range(40)]
    scenarios = [scenario(str(n), source=f"PN532 7.{n % 40}") for n in range(600)]
    documents = [Document("pn532", "PN532 User Manual", sections)]
    record = run(*(device(*scenarios, documents=documents, origin="reference") for _ in range(6)))
    assert len(summary(capsys, record).splitlines()) <= 30
    record.devices[3].scenarios.append(failure(source="PN532 7.12"))
    text = summary(capsys, record)
    assert re.findall(r"Title \d+  +(.*)", text) == ["15 pass, 1 fail"]
    assert "not hardware" in text


def test_the_summary_names_what_got_worse_than_the_baseline(capsys):
    text = summary(
        capsys, run_of(failure(), failure("old")), baseline=run_of(scenario("uid"), failure("old"))
    )
    assert "Against the baseline: worse (regressions: 1, still failing: 1" in text
    assert re.findall("regression: (.*)", text) == ["acr122t/uid"]


def test_text_from_a_device_cannot_act_on_the_terminal_or_start_a_line(capsys):
    print_diff(compare(mixed_run(), hostile_run()))
    text = summary(capsys, hostile_run(), baseline=mixed_run())
    assert "\\x1b[2J" in text
    assert not CONTROLS.search(text)
    assert "\nPASS" not in text


@pytest.mark.parametrize("runs", [[mixed_run()], [hostile_run(), run(device(error="no such port"))]])
def test_junit_is_valid(runs, junit_schema):
    junit_schema.validate(ElementTree.fromstring(render_junit(runs)))


def test_junit_counts_and_explains():
    root = ElementTree.fromstring(render_junit([mixed_run()]))
    counts = {name: root[0].get(name) for name in ("tests", "failures", "errors", "skipped")}
    assert counts == {"tests": "12", "failures": "2", "errors": "1", "skipped": "6"}
    assert [len(root.findall(f".//{tag}")) for tag in ("testcase", "failure", "error", "skipped")] == [
        12,
        2,
        1,
        6,
    ]
    failed, waived = root.findall(".//failure")
    assert "Then the status word is 90 00  <-- stopped here" in failed.text
    assert "ACR122T 4.1, Get Data" in failed.text
    assert (failed.get("type"), waived.get("type")) == ("fail", "waived")


def test_allures_environment_keeps_each_value_on_its_line():
    record = run_of(meta={"lab name=x": "\u738b\\\U0001f600\nresult=conformant"})
    files = allure_files(record)
    last = files["environment.properties"].decode("ascii").splitlines()[-1]
    assert last == r"meta.lab\ name\=x=\u738B\\\uD83D\uDE00\\nresult=conformant"
    categories = json.loads(files["categories.json"])
    matching = [
        c["matchedStatuses"] for c in categories if re.fullmatch(c["messageRegex"], "deviation: a\nb")
    ]
    assert matching == [["passed"]]


def test_the_pdf_has_what_a_signer_needs():
    record = mixed_run()
    record.devices[0].origin = "replay"
    pages = pdf_pages(record)
    title = [
        "ACR122U201",
        "2027-01-05",
        "Bench 2",
        "nfcspec 0.1.0",
        "ab" * 32,
        "cd" * 32,
        "not a certificate",
    ]
    assert [text for text in title if text not in pages[0]] == []
    body = [
        "To run them, place a FeliCa tag",
        "Source ACR122T 4.1, Get Data",
        "Field status word Expected 90 00 Received 63 00",
        "Then the status word is 90 00 \u2190 stopped here",
        "Mended in the next firmware",
        "The length is misprinted.",
        "63 00, failed ACR122T 5.2 1 deviation",
        "Signature",
    ]
    assert [text for text in body if text not in " ".join(pages)] == []
    for number, page in enumerate(pages, 1):
        assert re.search(f"no device was connected. Page {number} of ?{len(pages)}$", page)


def test_names_in_european_scripts_and_chinese_come_out_right():
    names = ["Łukasz Żółć", "Nguyễn", "Ελένη", "Дмитрий", "Արամ", "ნინო", "王小明", "測試"]
    page = pdf_pages(run_of(meta={f"name{n}": name for n, name in enumerate([*names, "\ud55c"])}))[0]
    assert [name for name in names if name not in page] == []
    assert "\\ud55c" in page


def test_markup_stays_text_in_the_pdf():
    text = " ".join(pdf_pages(hostile_run(), mixed_run()))
    assert "<script>alert(1)</script>" in text
    assert not CONTROLS.search(text)


def test_the_pdf_takes_values_longer_than_a_page():
    steps = [Step("Given", "a table", table=[["AA " * 200]] * 30)]
    long = failure(exchanges=[uid_exchange("AB " * 5000 + "CD")] * 2, steps=steps, reason="line\n" * 300)
    record = run(*[device(long)] * 7, meta={"notes": "line\n" * 300, "word": "x" * 5000})
    assert "Signature" in pdf_pages(record)[-1]
