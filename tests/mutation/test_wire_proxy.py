"""A mutant must be one fault and no more: a checksum left wrong would be caught for the wrong reason."""

import pytest
from mutation.wire_mutants import Traffic, derive
from mutation.wire_proxy import Tamper
from mutation.wire_runs import Seen, Unit, plugged_in
from mutation.wire_score import fate_of
from mutation.wire_sites import Sites

from nfcspec.device.connect import Connection
from nfcspec.hexbytes import parse_hex, to_hex
from nfcspec.models import MODELS, RISKS
from nfcspec.record import Scenario
from nfcspec.wire.crc import xor

POLL, WRITE, READ = "D4 4A 01 00", "D4 40 01 A2 04 11 22 33 44", "D4 40 01 30 04"
EACH_FRAMING = pytest.mark.parametrize("model", ["acr122u-1xx", "acr122t", "acr122s", "pn532"])


def talk(model, tamper, requests):
    unit = Unit(MODELS[model], tamper, tags={"ultralight": "uid=04112233445566"})
    with plugged_in(unit) as link:
        link.move("ultralight")
        driver = Connection(unit.address, allow=RISKS).driver
        driver.open()
        return [driver.atr() if each == "atr" else driver.chip(parse_hex(each)) for each in requests]


def last_reply(model, name, *requests):
    talk(model, traffic := Traffic(), requests)
    mutants = {mutant.name: mutant for mutant in derive(Sites(MODELS[model]), traffic)}
    return talk(model, mutants[name], requests)[-1]


@EACH_FRAMING
@pytest.mark.parametrize(
    ("change", "answer"),
    [
        ("SENS_RES/reversed", "D5 4B 01 01 44 00 00 07 04 11 22 33 44 55 66"),
        ("byte-missing", "D5 4B 01 01 00 44 00 07 04 11 22 33 44 55"),
        ("byte-extra", "D5 4B 01 01 00 44 00 07 04 11 22 33 44 55 66 00"),
    ],
)
def test_lengths_and_checksums_follow_a_change(model, change, answer):
    reply = last_reply(model, f"chip/in-list-passive-target:BrTy=00/NbTg=01/{change}", POLL)
    assert (to_hex(reply.data), reply.breach, reply.wrapped) == (answer, None, True)


@EACH_FRAMING
def test_a_write_is_acknowledged_and_not_done(model):
    assert to_hex(talk(model, Tamper(), [POLL, WRITE, READ])[-1].data[:7]) == "D5 41 00 11 22 33 44"
    name = "chip/in-data-exchange:type-2,A2/ok/not-done"
    assert to_hex(last_reply(model, name, POLL, WRITE).data) == "D5 41 00"
    assert to_hex(last_reply(model, name, POLL, WRITE, READ).data[:7]) != "D5 41 00 11 22 33 44"


@EACH_FRAMING
def test_a_refusal_becomes_the_commands_own_success(model):
    reply = last_reply(model, "chip/set-parameters:malformed/refused/success", "D4 12 34", "D4 12")
    assert (to_hex(reply.data), reply.breach) == ("D5 13", None)


def test_an_atr_keeps_a_good_check_byte():
    atr = last_reply("acr122t", "atr/atr-part-3:ultralight/ok/card_name/reversed", "atr").data
    assert (to_hex(atr[13:15]), xor(atr[1:])) == ("03 00", 0)


def test_a_header_field_changes_under_a_good_checksum():
    reply = last_reply("acr122s", "frame/data-block:stx-02,atr/ok/bSeq/bit-7", "atr")
    assert reply.breach.mismatch.field == "bSeq"


def test_only_a_fail_verdict_catches_a_mutant():
    def fate(verdict, cause=None, error=None):
        scenario = Scenario("one", "", verdict, None, "", "datasheet", [], 0, [], cause=cause)
        return fate_of(Seen([scenario], error), {"one": "pass"})[0]

    assert fate("fail") == "caught"
    assert fate("inconclusive", "stopped", "the device was lost") == "exit-3"
    assert fate("inconclusive", "unmet") == "unmet"
    assert fate("error") == "error"
    assert {fate("pass"), fate("deviation"), fate("inconclusive", "precondition")} == {"survived"}
