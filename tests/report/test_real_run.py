"""Real runs on reference readers, through every format."""

import json
import re
import subprocess
from collections import Counter
from xml.etree import ElementTree

import jsonschema
import pytest

from nfcspec.record import VERDICTS
from nfcspec.report.store import load_run, results_schema
from tests.support.cli import nfcspec
from tests.support.served import served

FAULTY = "ref:acr122s?fault=swapped-sens-res"
SELECTION = ["-k", "examples/classic or examples/ultralight or examples/felica or examples/topaz"]
UID = "5EC2E7AB"
ALLURE = {"pass": "passed", "deviation": "passed", "fail": "failed", "error": "broken"}


def run_on_a_port(folder, uid, *more):
    with served("acr122s", tags=[f"classic-4k,uid={uid}"]) as reader:
        return nfcspec("run", reader.device, *more, *SELECTION, "--out", folder)


@pytest.fixture(scope="module")
def real(tmp_path_factory):
    """A reader on a port, where much is skipped, and one with a planted fault."""
    folder = tmp_path_factory.mktemp("real") / "run"
    done = run_on_a_port(folder, UID, FAULTY, "--pdf", "--meta", "lab=\u738b <b>")
    assert done.returncode == 1, done.stderr
    return folder, done.stdout


@pytest.fixture(scope="module")
def verdicts(real):
    counts = Counter(
        scenario.verdict for device in load_run(real[0]).devices for scenario in device.scenarios
    )
    assert {"pass", "fail", "skipped"} <= counts.keys()
    return counts


def counted(text):
    counts = Counter()
    for count, verdict in re.findall(rf"\b(\d+)\s({'|'.join(VERDICTS)})\b", text):
        counts[verdict] += int(count)
    return counts


def statuses(verdicts):
    return Counter(ALLURE.get(verdict, "skipped") for verdict in verdicts.elements())


def test_the_record_fits_the_schema(real):
    jsonschema.validate(json.loads((real[0] / "results.json").read_bytes()), results_schema())


def test_terminal_html_and_pdf_agree_with_the_record(real, verdicts):
    folder, terminal = real
    assert counted("\n".join(re.findall(r"(?m)^\S+ +(?:not-conformant|incomplete) .*", terminal))) == verdicts
    html = (folder / "report.html").read_text(encoding="utf-8")
    for pattern in ('<table class="overview">.*?</table>', '<table class="chart">.*?</table>'):
        assert counted(re.sub("<[^>]*>", "|", "".join(re.findall(pattern, html, re.DOTALL)))) == verdicts
    pypdf = pytest.importorskip("pypdf")
    assert counted(pypdf.PdfReader(folder / "report.pdf").pages[0].extract_text()) == verdicts


def test_junit_is_valid_and_agrees_with_the_record(real, verdicts, junit_schema):
    root = ElementTree.parse(real[0] / "junit.xml").getroot()
    junit_schema.validate(root)
    words = {"failure": "failed", "error": "broken", "skipped": "skipped"}
    cases = [words.get(case[0].tag, "passed") if len(case) else "passed" for case in root.iter("testcase")]
    assert Counter(cases) == statuses(verdicts)
    assert (int(root.get("tests")), int(root.get("failures"))) == (verdicts.total(), verdicts["fail"])


def test_allure_3_renders_it_and_agrees_with_the_record(real, verdicts, node_modules, tmp_path):
    results = real[0] / "allure-results"
    command = ["generate", results, "--config", results / "allurerc.json", "--output", tmp_path / "site"]
    subprocess.run([node_modules / ".bin/allure", *command], check=True, cwd=tmp_path, timeout=300)

    def widget(name):
        return json.loads((tmp_path / "site/widgets" / name).read_bytes())

    assert widget("statistic.json") == {"total": verdicts.total(), **statuses(verdicts)}
    categories = widget("categories.json")
    roots = [categories["nodes"][root] for root in categories["roots"]]
    totals = {node["name"].split(":")[0]: node["statistic"]["total"] for node in roots}
    assert (totals["Failures"], totals["Skipped"]) == (verdicts["fail"], verdicts["skipped"])
    assert {"name": "meta.lab", "values": ["\u738b <b>"]} in widget("allure_environment.json")


def test_the_reports_say_what_is_wrong_and_where_the_datasheet_says_so(real):
    folder, terminal = real
    pages = pytest.importorskip("pypdf").PdfReader(folder / "report.pdf").pages
    pdf = " ".join(" ".join(page.extract_text() for page in pages).split())
    for text in (terminal, pdf, (folder / "report.html").read_text(encoding="utf-8")):
        assert "SENS_RES is 44 00, expected 00 44" in text
        assert "ACR122S 6.7.2, Accessing MIFARE Ultralight tags" in text


def test_rendering_again_gives_the_same_reports(real, tmp_path):
    assert nfcspec("report", real[0], "--out", tmp_path).returncode == 0
    for name in ("results.json", "report.html", "junit.xml"):
        assert (tmp_path / name).read_bytes() == (real[0] / name).read_bytes()


def test_redaction_removes_the_cards_uid_and_keeps_the_failure_readable(real, tmp_path):
    assert nfcspec("report", real[0], "--redact", "--out", tmp_path).returncode == 0
    assert "SENS_RES is 44 00, expected 00 44" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert UID in (real[0] / "results.json").read_text(encoding="utf-8").replace(" ", "")
    assert UID not in (tmp_path / "results.json").read_text(encoding="utf-8").replace(" ", "")


def test_another_card_is_no_change(real, tmp_path):
    run_on_a_port(tmp_path, "11223344")
    pair = json.loads(nfcspec("diff", real[0], tmp_path, "--json").stdout)["devices"][0]
    assert pair["new"]["device"].startswith("serial:")
    assert (pair["changed"], pair["regressions"], pair["no_longer_run"]) == ([], [], [])


def test_firmware_103_newly_runs_the_topaz_512_commands(tmp_path):
    for firmware in ("ACR122S100", "ACR122S103"):
        nfcspec("run", f"ref:acr122s?firmware={firmware}", *SELECTION, "--out", tmp_path / firmware)
    done = nfcspec("diff", tmp_path / "ACR122S100", tmp_path / "ACR122S103", "--json")
    assert done.returncode == 0
    assert {change["source"] for change in json.loads(done.stdout)["devices"][0]["newly_run"]} == {
        "ACR122S 6.5"
    }


def test_a_baseline_or_a_waiver_lets_known_failures_through(real, tmp_path):
    arguments = ["run", FAULTY, *SELECTION, "--force", "--out", tmp_path / "out"]
    assert nfcspec(*arguments, "--baseline", real[0]).returncode == 0
    waivers = tmp_path / "waivers.yaml"
    waivers.write_text("format: 1\nwaivers:\n- {scenario: acr122s/*, firmware: ACR122S103, reason: Known}\n")
    waived = nfcspec(*arguments, "--waivers", waivers)
    assert (waived.returncode, load_run(tmp_path / "out").devices[0].result) == (0, "not-conformant")
    assert "FAIL (waived)" in waived.stdout
