"""Each of the 26 codes of Table 13, from its cause."""

import pytest

from nfcspec.reference.causes import CAUSES
from nfcspec.reference.outside_initiator import OutsideInitiator
from nfcspec.reference.pn532.status import Status
from tests.support.pn532 import PENDING, Host, counting, init_as_target

READ = ("ntag213", ["4A 01 00"], "40 01 30 00")
RESELECT = ("ntag213", ["4A 01 00", "44 01"], "54 01")
RESELECT_B = ("iso14443-4b", ["4A 01 03 00", "44 01"], "54 01")
AUTHENTICATE = "40 01 60 04 FF FF FF FF FF FF 11 22 33 44"

BY_BENCH = [
    ("01", "mute-target", READ),
    ("02", "bad-crc", READ),
    ("02", "bad-crc", ("topaz", ["4A 01 04"], "40 01 01 08")),
    ("03", "bad-parity", READ),
    ("04", "bad-bit-count", RESELECT),
    ("05", "bad-framing", READ),
    ("06", "collision", RESELECT),
    ("07", "oversized-answer", READ),
    ("09", "endless-answer", READ),
    ("0A", "no-peer-field", ("dep-peer", ["56 01 00 00"], "40 01 11")),
    ("0B", "bad-start-of-frame", READ),
    ("0D", "overheated", ("ntag213", ["4A 01 00"], "54 01")),
    ("13", "malformed-answer", READ),
    ("13", "malformed-answer", ("iso14443-4a", ["4A 01 00"], "40 01 00 84 00 00 08")),
    ("13", "malformed-answer", ("dep-peer", ["56 00 00 00"], "40 01 11")),
    ("14", "misheard-challenge", ("classic-1k,uid=11223344", ["4A 01 00"], AUTHENTICATE)),
    ("2A", "swapped-card", RESELECT_B),
    ("2B", "vanished-card", RESELECT_B),
    ("2C", "swapped-peer", ("dep-peer", ["56 00 01 01 00 FF FF 00 00", "44 01"], "54 01")),
    ("2D", "shorted-antenna", ("ntag213", ["08 FF E8 01", "4A 01 00"], "40 01 30 00")),
    ("2E", "omitted-nad", ("dep-peer", ["12 15", "56 00 00 00"], "40 01 21 11")),
]
WHILE_LISTING = [("04", "bad-bit-count"), ("06", "collision"), ("23", "bad-bcc"), ("0D", "overheated")]
BY_HOST = [
    ("10", ("ntag213", ["4A 01 00"], "40 41 30 00")),
    ("13", ("classic-1k", ["4A 01 00"], "40 01 30 04")),
    ("14", ("classic-1k,uid=11223344", ["4A 01 00"], AUTHENTICATE.replace("FF", "00"))),
    ("25", ("ntag213", [], "86")),
    ("26", ("ntag213", ["4A 01 00"], "4E 01 01 01")),
    ("26", ("iso14443-4a", ["4A 01 00", "4E 01 01 01"], "4E 01 02 02")),
    ("26", ("ntag213", ["14 02 00"], "16 F0")),
    ("27", ("iso14443-4b", ["4A 01 03 00"], "4E 01 01 01")),
    ("27", ("ntag213", ["4A 01 00"], "40 02 30 00")),
]
BY_INITIATOR = [
    ("0E", "activate_card", lambda outside: outside.exchange(bytes.fromhex(counting(300)))),
    ("12", "activate_dep", OutsideInitiator.send_unknown_dep_command),
    ("13", "activate_dep", OutsideInitiator.send_bad_pfb),
    ("13", "activate_card", OutsideInitiator.send_bad_pcb),
    ("29", "activate_dep", OutsideInitiator.release),
]


def prepared(tag, commands):
    host = Host(tag)
    for command in commands:
        host(command)
    return host


def test_every_code_is_here():
    rows = BY_BENCH + WHILE_LISTING + BY_HOST + BY_INITIATOR
    assert {int(row[0], 16) for row in rows} == set(Status)
    assert len(Status) == 26


@pytest.mark.parametrize(("code", "cause", "setting"), BY_BENCH)
def test_caused_by_the_bench(code, cause, setting):
    tag, commands, command = setting
    assert prepared(tag, commands)(command)[:2] in ("00", "80")
    host = prepared(tag, commands)
    undo = CAUSES[cause].start(host.chip)
    assert host(command) == host("04")[:2] == code == f"{CAUSES[cause].status:02X}"
    undo()
    for each in ["52 00", *commands]:
        host(each)
    assert host(command)[:2] in ("00", "80")


@pytest.mark.parametrize(("code", "cause"), WHILE_LISTING)
def test_listing_has_no_status_byte_but_general_status_tells(code, cause):
    host = prepared("ntag213", ["32 05 00 00 00"])
    CAUSES[cause].start(host.chip)
    assert (host("4A 01 00"), host("04")) == ("00", f"{code} 00 00 80")


def test_reselection_checks_the_bcc():
    host = prepared(*RESELECT[:2])
    CAUSES["bad-bcc"].start(host.chip)
    assert host("54 01") == "23"


@pytest.mark.parametrize(("code", "setting"), BY_HOST)
def test_caused_by_the_host(code, setting):
    assert prepared(*setting[:2])(setting[2]) == code


@pytest.mark.parametrize(("code", "activate", "misbehave"), BY_INITIATOR)
def test_caused_by_an_initiator(code, activate, misbehave):
    host = Host()
    outside = OutsideInitiator(host.field)
    getattr(outside, activate)()
    host(init_as_target())
    assert host("86") == PENDING
    misbehave(outside)
    assert host.answer == code


def test_a_target_rejects_a_foreign_nfcid3():
    host = Host()
    outside = OutsideInitiator(host.field)
    outside.poll_felica()
    outside.send_foreign_attribute_request()
    assert (host(init_as_target()), host("04")[:2]) == (PENDING, "2C")


def test_over_current_goes_unnoticed_until_its_interrupt_is_enabled():
    host = Host("ntag213")
    CAUSES["shorted-antenna"].start(host.chip)
    assert host("44 00") == "00"
    host("08 FF E8 01")
    assert (host("44 00"), host("02")) == ("2D", "32 01 06 07")


@pytest.mark.parametrize("command", ["4A 01 00", init_as_target()])
def test_over_current_leaves_a_search_unanswered_and_is_reported_once(command):
    host = prepared("felica", ["08 FF E8 01", command])
    CAUSES["shorted-antenna"].start(host.chip)()
    assert (host.answer, host.chip.radio.is_on) == (PENDING, False)
    assert (host(command), host(command)) == ("2D", PENDING)
