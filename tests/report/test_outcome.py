import datetime
from pathlib import Path

import pytest

from nfcspec.errors import UsageError
from nfcspec.record import Waiver
from nfcspec.report.outcome import exit_status, outcome
from nfcspec.report.waivers import apply_waivers, load_waivers
from tests.support.records import device, failure, run, run_of, scenario

SAMPLE = Path(__file__).parents[1] / "samples/waivers-v1.yaml"
TODAY = datetime.date(2027, 6, 30)
STRICT, COMPLETE = {"strict": True}, {"require_complete": True}
WAIVED = failure(waiver=Waiver("known", "*"))


@pytest.mark.parametrize(
    ("record", "status"),
    [
        (run_of(scenario("a"), scenario("b", "skipped"), scenario("c", "deviation")), 0),
        (run_of(scenario("a"), failure()), 1),
        (run_of(WAIVED), 0),
        (run_of(scenario("a", "deviation"), options=STRICT), 1),
        (run_of(scenario("a"), scenario("b", "skipped"), options=COMPLETE), 1),
        (run_of(WAIVED, scenario("b", "inconclusive"), options=COMPLETE), 1),
        (
            run_of(
                scenario("a", "skipped", cause="bench"),
                scenario("b", "inconclusive", cause="unmet"),
                options=COMPLETE,
            ),
            0,
        ),
        (run(device(unselected=9)), 2),
        (run(device(scenario("a"), unrestored=True)), 3),
        (run(device(failure(), unrestored=True)), 1),
        (run(device(scenario("a"), unselected=9)), 0),
        (run(device(scenario("a"), unselected=9), options=COMPLETE), 1),
        (run(device(failure()), device(error="no such port")), 3),
        (run_of(failure(), scenario("a", "error")), 4),
        (run(device(failure(), error="lost"), interrupted=True), 130),
    ],
)
def test_exit_status(record, status):
    assert exit_status(record, None) == status


def test_a_status_that_no_verdict_shows_names_its_option():
    assert "--strict" in outcome(run_of(scenario("a", "deviation"), options=STRICT))[1]
    assert "--require-complete" in outcome(run_of(scenario("a", "skipped"), options=COMPLETE))[1]
    assert outcome(run_of(failure(), scenario("a", "deviation"), options=STRICT)) == (1, "")


@pytest.mark.parametrize(
    ("old", "new", "options", "status"),
    [
        ("fail", "fail", {}, 0),
        ("pass", "fail", {}, 1),
        ("deviation", "fail", {}, 1),
        ("deviation", "fail", STRICT, 1),
        ("skipped", "fail", {}, 1),
        (None, "fail", {}, 1),
        ("pass", "skipped", {}, 0),
        ("pass", "skipped", COMPLETE, 1),
        ("pass", "deviation", {}, 0),
        ("pass", "deviation", STRICT, 1),
        ("deviation", "deviation", STRICT, 0),
        ("error", "error", {}, 4),
    ],
)
def test_a_baseline_fails_only_what_got_worse(old, new, options, status):
    baseline = run_of(scenario("a", old) if old else scenario("other"))
    assert exit_status(run_of(scenario("a", new), options=options), baseline) == status


def test_a_baseline_of_one_model_excuses_no_other():
    baseline = run(device(failure()), device(scenario("uid"), model="acr122s"))
    assert exit_status(run(device(failure(), model="acr122s"), device(failure())), baseline) == 1


def waive(record, today=TODAY):
    apply_waivers(record, load_waivers(SAMPLE), today)
    return record


def all_waivable():
    return failure(), failure("known"), failure("felica-1")


def test_a_waived_failure_stays_a_failure_and_exits_0():
    record = waive(run_of(*all_waivable()))
    first, _, last = record.devices[0].scenarios
    assert (first.verdict, record.devices[0].result) == ("fail", "not-conformant")
    assert (first.waiver.expires, last.waiver.pattern) == ("2027-06-30", "acr122t/felica-*")
    assert (record.warnings, exit_status(record, None)) == ([], 0)


def test_an_expired_waiver_waives_nothing():
    record = waive(run_of(*all_waivable()), TODAY + datetime.timedelta(days=1))
    assert record.warnings == [
        "waivers-v1.yaml:3: the waiver of acr122t/uid expired on 2027-06-30 and no longer applies"
    ]
    assert exit_status(record, None) == 1


def test_a_waiver_binds_only_its_firmware():
    record = waive(run(device(*all_waivable(), firmware="ACR122U215")))
    assert [bool(s.waiver) for s in record.devices[0].scenarios] == [False, True, True]
    assert "no device of this run has firmware ACR122U201" in record.warnings[0]


def test_stale_waivers_are_flagged_but_not_one_whose_scenario_was_skipped():
    record = waive(run_of(scenario("uid"), scenario("felica-1", "skipped")))
    passes, nothing = record.warnings
    assert "acr122t/uid is not needed" in passes
    assert nothing.startswith("waivers-v1.yaml:8: the waiver of acr122t/known matches nothing")


def test_a_waiver_is_not_called_stale_because_of_a_selection():
    assert waive(run(device(failure(), unselected=9))).warnings == []


@pytest.mark.parametrize(("options", "waived"), [({}, False), (STRICT, True)])
def test_a_deviation_is_waived_only_where_it_would_fail_the_run(options, waived):
    record = waive(run_of(scenario("uid", "deviation"), options=options))
    assert (bool(record.devices[0].scenarios[0].waiver), exit_status(record, None)) == (waived, 0)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("format: 1", "format: 2", ":1: format 2 is unknown"),
        ("expires:", "expiry:", ":6: unknown key 'expiry'; did you mean 'expires'"),
        ("2027-06-30", "30/06/2027", ":6: 'expires' must be a date"),
        ("The product does not use FeliCa.", "", ":11: 'reason' is empty"),
        ("    firmware: ACR122U201\n", "", ":3: .* lacks the key 'firmware'"),
    ],
)
def test_a_bad_waiver_is_refused_with_its_line(old, new, cause, tmp_path):
    (tmp_path / "w.yaml").write_text(SAMPLE.read_text().replace(old, new))
    with pytest.raises(UsageError, match=cause):
        load_waivers(tmp_path / "w.yaml")
