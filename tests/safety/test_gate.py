"""The gate on a link, with the reference behind it as the witness of what got through."""

import functools

import pytest

from nfcspec.device.tags import poll_for
from nfcspec.models import TAG_KINDS
from nfcspec.safety.classify import Context, classify
from nfcspec.safety.declared import amend
from nfcspec.safety.hazard import HeldBack, Unsafe
from nfcspec.spec.decode import Decoder
from nfcspec.spec.suite import DeviceSpec, Suite
from tests.support.guarded import Guarded

LIST = "D4 4A 01 00"


@pytest.mark.parametrize("kind", [kind for kind in TAG_KINDS if kind not in ("classic-4k", "ntag216")])
def test_no_command_code_changes_a_tag_by_default(kind):
    rig = Guarded("pn532", kind)
    assert rig.gate.tag.kind == kind
    before, passed = rig.tag.image(), 0
    for code in range(256):
        for rest in ("", "05", "05 11", "05 11223344", "05" + "11" * 8, "05" + "11" * 16):
            command = f"D4 40 01 {code:02X} {rest}"
            if not classify(bytes.fromhex(command), Context(rig.model, kind)):
                opening = ["D4 40 01 60 05 FFFFFFFFFFFF {uid4}"] * kind.startswith("classic")
                rig.send(poll_for(kind).hex(), *opening, command)
                passed += 1
    assert passed > 20
    assert rig.tag.image() == before


def test_a_refusal_names_the_command_and_the_option_and_sends_nothing():
    rig = Guarded("acr122t", "ultralight", allow=["writes"])
    with pytest.raises(HeldBack, match="page 2, which holds lock bits; give --allow irreversible"):
        rig.send("FF D6 00 02 04 0000FFFF")
    assert rig.wire.sent == []


def test_each_option_opens_its_own_part_only():
    rig = Guarded("pn532", "ultralight", allow=["irreversible", "hardware"])
    with pytest.raises(HeldBack, match="--allow writes"):
        rig.send(LIST, "D4 40 01 A2 04 11223344")


@pytest.mark.parametrize("model", ["pn532", "acr122s", "acr122u-1xx", "acr122t"])
@pytest.mark.parametrize("first_write", [True, False])
def test_a_tag_that_is_swapped_in_gets_neither_the_write_nor_the_old_contents(model, first_write, backups):
    rig = Guarded(model, "ntag215,page4=AABBCCDD", allow=["writes"])
    own = model == "acr122t"
    write = ["FF D6 00 04 04 11223344"] if own else [LIST, "D4 40 01 A2 04 11223344"]
    if not first_write:
        rig.send(*write)
    other = rig.place("ntag215,uid=04111111111111")
    before = other.image()
    with pytest.raises(Unsafe, match=r"no longer the one|another is in its place"):
        rig.send(*write)
    rig.finish()
    assert other.image() == before
    assert len(rig.keeper.owed) == len(list(backups.glob("*"))) == (not first_write)


def with_spec(rig, tmp_path, request, risk):
    path = tmp_path / "own.yaml"
    path.write_text(
        f"format: 1\ncommands:\n  own: {{name: Own, source: x, request: {request}, risk: {risk}}}\n"
    )
    decoder = Decoder(DeviceSpec(Suite([path]), rig.model))
    rig.gate.inspector.declared = functools.partial(amend, decoder)


@pytest.mark.parametrize("request_", ["<anything:*>", "FF D6 00 02 04 <data:4>"])
def test_a_users_spec_cannot_talk_the_gate_down(tmp_path, request_):
    rig = Guarded("acr122t", "ultralight")
    with_spec(rig, tmp_path, request_, "none")
    for command in ("FF D6 00 02 04 0000FFFF", "FF 00 00 00 03 D4 16 10", "00 D6 00 00 01 11", "FC"):
        with pytest.raises(HeldBack):
            rig.send(command)


def test_a_users_spec_vouches_for_what_is_unknown_and_may_raise_a_risk(tmp_path):
    rig = Guarded("acr122t", "ultralight")
    with_spec(rig, tmp_path, "FF 00 99 00 00", "none")
    assert rig.send("FF 00 99 00 00") == "63 00"
    with_spec(rig, tmp_path, "FF 00 48 00 00", "hardware")
    with pytest.raises(HeldBack, match="Own, which is declared as hardware"):
        rig.send("FF 00 48 00 00")


@pytest.mark.parametrize("model", ["pn532", "acr122s", "acr122l", "acr122u-1xx", "acr122u-2xx", "acr122t"])
def test_the_bundled_specs_vouch_for_nothing_unknown(model):
    rig = Guarded(model, "iso14443-4a")
    rig.gate.inspector.declared = functools.partial(amend, Decoder(DeviceSpec(Suite(), rig.model)))
    for command in ("D4 40 01 80 99 00 00", "D4 42 99", "D4 70", *["80 99 00 00 00"] * (model != "pn532")):
        with pytest.raises(HeldBack, match="unknown"):
            rig.send(command)
