"""`chip-error` gives each code through its cause, and the chip recovers afterwards."""

import pytest

from nfcspec.errors import UsageError
from nfcspec.files import suite_root
from nfcspec.reference.faults.chip_errors import STARTS, read_code
from nfcspec.reference.outside_initiator import OutsideInitiator
from nfcspec.reference.pn532.status import Status
from tests.support.faulty_rig import Rig

LIST_A, LIST_B, READ = "D4 4A 01 00", "D4 4A 01 03 00", "D4 40 01 30 04"
DESELECT, SELECT, GET_DATA = "D4 44 01", "D4 54 01", "D4 86"
AS_TARGET = "D4 8C 00 04 00 12 34 56 60" + " 00" * 30
JUMP, JUMP_ACTIVE = "D4 56 00 00 00", "D4 56 01 00 00"

# The code, the tag, the commands that lead up to it, and the command that is struck.
AS_INITIATOR = [
    *((code, "ultralight", [LIST_A], READ) for code in "01 02 03 05 06 07 09 0B 0D 13 27".split()),  # noqa: SIM905
    ("04", "ultralight", [LIST_A, DESELECT], SELECT),
    ("0A", "dep-peer", [JUMP_ACTIVE], "D4 40 01 AA"),
    ("14", "classic-1k,uid=01020304", [LIST_A], "D4 40 01 60 04 FF FF FF FF FF FF 01 02 03 04"),
    ("23", "ultralight", [LIST_A, DESELECT], SELECT),
    ("2A", "iso14443-4b", [LIST_B, DESELECT], SELECT),
    ("2B", "iso14443-4b", [LIST_B, DESELECT], SELECT),
    ("2C", "dep-peer", ["D4 56 00 01 01 00 FF FF 00 00", DESELECT], SELECT),
    ("2D", "ultralight", [LIST_A], READ),
    ("2E", "dep-peer", ["D4 12 35", JUMP], "D4 40 01 21 AA"),
]
AS_A_TARGET = [
    ("0E", "activate_card"),
    ("12", "activate_dep"),
    ("25", "activate_dep"),
    ("29", "activate_dep"),
]


def status_of(answer):
    return answer.split()[2]


@pytest.mark.parametrize("model", ["pn532", "acr122s"])
@pytest.mark.parametrize(("code", "tag", "before", "command"), AS_INITIATOR, ids=[c[0] for c in AS_INITIATOR])
def test_as_initiator(model, code, tag, before, command):
    rig = Rig(model, "none", tag)
    for step in before:
        rig.chip(step)
    rig.fault(f"chip-error,code={code},nth=1")
    assert status_of(rig.chip(command)) == code
    rig.chip("D4 32 01 00")
    assert status_of(rig.chip(LIST_B if "4b" in tag else LIST_A)) == "01", "the tag is found again"


@pytest.mark.parametrize(("code", "activation"), AS_A_TARGET)
@pytest.mark.parametrize("struck", [True, False])
def test_as_target(code, activation, struck):
    rig = Rig("pn532", f"chip-error,code={code},on=D486" if struck else "none")
    initiator = OutsideInitiator(rig.bench.field)
    getattr(initiator, activation)()
    assert rig.chip(AS_TARGET).startswith("D5 8D")
    initiator.exchange(b"\x00\xa4")
    assert status_of(rig.chip(GET_DATA)) == (code if struck else "00")


def test_a_usb_readers_own_command_fails_once():
    rig = Rig("acr122t", "none", "ultralight")
    rig.ask("FF 00 51 FF 00")
    rig.fault("chip-error,code=02,on=FFB0,nth=2")
    assert [rig.ask("FF B0 00 04 04")[-5:] for _ in range(3)] == ["90 00", "63 00", "90 00"]


def test_every_code_is_tested_and_documented_or_is_the_hosts_own():
    tested = {int(case[0], 16) for case in (*AS_INITIATOR, *AS_A_TARGET)}
    assert tested == set(STARTS)
    manual = (suite_root() / "docs/faults.md").read_text(encoding="utf-8")
    assert [code for code in Status if f"`{code:02X}`" not in manual] == []
    for code in set(Status) - tested:
        with pytest.raises(UsageError, match="host's own mistake"):
            read_code(f"{code:02X}")
