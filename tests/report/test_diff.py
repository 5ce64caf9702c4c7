import json

import pytest

from nfcspec.record import Waiver
from nfcspec.report.diff import compare
from nfcspec.report.matrix import differences, requirements
from nfcspec.report.redact import redact
from tests.support.cli import nfcspec
from tests.support.records import device, failure, run, run_of, scenario, stored, uid_exchange


def kinds(old, new):
    (pair,) = compare(old, new).devices
    return {kind: [change.id for change in changes] for kind, changes in pair.groups().items()}


def answering(*exchanges):
    return run_of(scenario("a", exchanges=list(exchanges)))


@pytest.mark.parametrize(
    ("old", "new", "kind"),
    [
        ("pass", "pass", None),
        ("skipped", "skipped", None),
        ("pass", "fail", "regressions"),
        ("fail", "fail", "still_failing"),
        ("fail", "pass", "fixes"),
        ("deviation", "pass", "fixes"),
        ("pass", "deviation", "changed"),
        ("fail", "skipped", "no_longer_run"),
        ("pass", "inconclusive", "no_longer_run"),
        ("pass", None, "no_longer_run"),
        (None, "pass", "newly_run"),
        ("skipped", "pass", "newly_run"),
    ],
)
def test_each_change_of_verdict_has_its_kind(old, new, kind):
    runs = [run_of(*([scenario("a", verdict)] if verdict else [])) for verdict in (old, new)]
    assert kinds(*runs) == ({kind: ["acr122t/a"]} if kind else {})


def test_a_waived_regression_is_listed_and_does_not_count():
    diff = compare(run_of(scenario("uid")), run_of(failure(waiver=Waiver("known", "*"))))
    assert (diff.regressed, len(diff.devices[0].waived)) == (False, 1)


@pytest.mark.parametrize(
    "exchanges",
    [
        [uid_exchange("11 22 33 44")],
        [uid_exchange("04 11 22 33 44 55 66")],
        [uid_exchange(status="63 00", step=None), uid_exchange()],
        [uid_exchange("11 22 33 44", received_open=[])],
    ],
)
def test_open_bytes_and_set_up_are_no_change(exchanges):
    assert kinds(answering(uid_exchange()), answering(*exchanges)) == {}


@pytest.mark.parametrize(
    ("later", "offsets"), [("07 00 00 00 90 00 15", []), ("07 00 00 00 91 00 14", [[15]])]
)
def test_a_serial_frames_sequence_number_is_no_change(later, offsets):
    def serial(ending):
        exchange = uid_exchange(received=f"02 00 00 03 02 80 02 00 00 00 00 {ending} 03", received_open=[])
        return run(device(scenario("a", exchanges=[exchange]), model="acr122s"))

    (pair,) = compare(serial("01 00 00 00 90 00 13"), serial(later)).devices
    assert [change.reply.offsets for change in pair.changed] == offsets


def test_a_redacted_run_equals_its_original():
    assert kinds(answering(uid_exchange()), redact(answering(uid_exchange()))) == {}


@pytest.mark.parametrize(
    ("exchange", "offsets"),
    [
        (uid_exchange("11 22 33 44", "90 01"), [5]),
        (uid_exchange("04 11 22 33 44 55 66", "91 00"), [7]),
        (uid_exchange(status="90 00 00"), [6]),
        (uid_exchange(status="90"), []),
        (uid_exchange(received=None), []),
    ],
)
def test_a_reply_that_changed_while_passing_is_listed(exchange, offsets):
    diff = compare(answering(uid_exchange()), answering(exchange))
    (change,) = diff.devices[0].changed
    assert (change.reply.new, change.reply.offsets, diff.regressed) == (exchange.received, offsets, False)


@pytest.mark.parametrize(("old", "new", "slower"), [(20, 45, True), (20, 35, False), (0.1, 5, False)])
def test_only_a_much_slower_command_is_listed(old, new, slower):
    diff = compare(answering(uid_exchange(ms=old)), answering(uid_exchange(ms=new)))
    assert [row.command for row in diff.devices[0].slower] == ["Get Data"] * slower


def test_devices_pair_by_model_whatever_their_order_and_port():
    old = run(device(), device(device="serial:A", model="acr122s"), device(device="serial:B", model="pn532"))
    new = run(device(device="serial:B", model="acr122s"), device())
    diff = compare(old, new)
    pairs = [(pair.old.model, pair.new and pair.new.model) for pair in diff.devices]
    assert pairs == [("acr122s", "acr122s"), ("acr122t", "acr122t"), ("pn532", None)]
    assert diff.warnings == ["serial:B is only in the old run"]


def test_the_matrix_finds_where_firmwares_differ_but_not_where_models_do():
    newer = device(scenario("a"), scenario("b", covers=["acr122t/new"]))
    devices = [device(scenario("a")), newer, device(failure(), model="acr122s", items=[])]
    rows = requirements(devices)
    cells = {row.item.id: [cell and cell.worst for cell in row.cells] for row in rows}
    assert cells["acr122t/new"] == [None, "pass", None]
    assert {row.item.id for row in differences(rows, devices)} == {"acr122t/get-data", "acr122t/new"}


def test_a_skipped_scenario_is_no_difference_between_devices():
    devices = [device(scenario("a")), device(scenario("a", "skipped"))]
    assert differences(requirements(devices), devices) == []


def test_a_wrong_reply_counts_against_its_command_in_the_matrix():
    rows = requirements([device(scenario("a"), failure(covers=[]))])
    assert (rows[0].item.name, rows[0].cells[0].tally) == ("Get Data", {"pass": 1, "fail": 1})


def test_the_command_gives_text_json_and_html_and_exits_1_on_a_regression(tmp_path):
    old = stored(run_of(scenario("uid")), tmp_path / "old.json")
    new = stored(run_of(failure(), suite_sha256="cd" * 32), tmp_path / "new.json")
    text = nfcspec("diff", old, new, "--html", tmp_path / "diff.html")
    assert text.returncode == 1
    for expected in ("pass -> fail  acr122t/uid  (ACR122T 4.1)", "the two suites differ", "1 regression."):
        assert expected in text.stdout
    assert "<mark>63</mark>" in (tmp_path / "diff.html").read_text()
    mended = nfcspec("diff", new, old, "--json")
    assert mended.returncode == 0
    assert json.loads(mended.stdout)["devices"][0]["fixes"][0]["id"] == "acr122t/uid"


def test_the_page_never_overwrites_a_record(tmp_path):
    old = stored(run_of(scenario("uid")), tmp_path / "old.json")
    assert nfcspec("diff", old, old, "--html", old).returncode == 2
    assert json.loads(old.read_text())["format"] == 1
