"""Old contents are saved before a write and put back after it."""

import contextlib
import json
import stat
import sys
from pathlib import Path

import pytest

from nfcspec.errors import UsageError
from nfcspec.safety.backup import kept_backups, load_backup
from nfcspec.safety.hazard import Cell, HeldBack, Unsafe
from tests.support.guarded import Guarded

SAMPLE = Path(__file__).parents[1] / "samples" / "backup-v1.json"
OLD, NEW, KEY_A, KEY_B = "0123456789ABCDEF" * 2, "5A" * 16, "A0A1A2A3A4A5", "B0B1B2B3B4B5"
LIST, FELICA, TOPAZ = "D4 4A 01 00", "D4 4A 01 01 00 FF FF 01 00", "D4 4A 01 04"
OPEN = "D4 40 01 60 05 FFFFFFFFFFFF {uid4}"
VALUE = "640000009BFFFFFF6400000005FA05FA"
WRITE_5, DEBIT_5 = [LIST, OPEN, f"D4 40 01 A0 05 {NEW}"], [LIST, OPEN, "D4 40 01 C0 05 01000000"]
WRITES = [
    (f"classic-1k,block5={OLD}", [LIST, OPEN, f"D4 40 01 A0 05 {NEW}"]),
    (f"classic-1k,block5={VALUE}", [LIST, OPEN, "D4 40 01 C1 05 01000000", "D4 40 01 B0 06"]),
    (f"ultralight,page4={OLD}", [LIST, f"D4 40 01 A0 04 {NEW}", "D4 40 01 A2 0F 5A5A5A5A"]),
    (f"ntag216,page200={OLD}", [LIST, "D4 40 01 A2 C8 5A5A5A5A"]),
    (f"ultralight-c,page36={OLD}", [LIST, "D4 40 01 A2 27 5A5A5A5A"]),
    (f"topaz,block1={OLD}", [TOPAZ, "D4 40 01 53 09 5A"]),
    (f"topaz-512,block62={OLD}", [TOPAZ, "D4 40 01 55 3F 5A5A5A5A5A5A5A5A"]),
    (f"felica,block0={OLD}", [FELICA, "D4 40 01 20 08 {uid} 01 0901 01 8000" + NEW]),
]


@pytest.mark.parametrize("model", ["pn532", "acr122s", "acr122u-1xx", "acr122u-2xx"])
@pytest.mark.parametrize(("tag", "commands"), WRITES)
def test_a_write_is_saved_first_takes_effect_and_is_undone(model, tag, commands, backups):
    rig = Guarded(model, tag, allow=["writes"])
    before = rig.tag.image()
    unsaved = []
    rig.wire.before = lambda _: unsaved.append(rig.tag.image() != before and not list(backups.glob("*")))
    assert rig.send(*commands).startswith("D5 41 00")
    assert rig.tag.image() != before
    (file,) = backups.glob("*")
    if sys.platform != "win32":
        assert (stat.S_IMODE(file.stat().st_mode), stat.S_IMODE(backups.stat().st_mode)) == (0o600, 0o700)
    rig.finish()
    assert rig.tag.image() == before
    assert (any(unsaved), rig.keeper.owed, list(backups.glob("*"))) == (False, {}, [])


def test_a_session_of_the_readers_own_commands_goes_on_after_the_saving(backups):
    tag = f"classic-1k,block5={OLD},block7={KEY_A}FF078069{KEY_B}"
    rig = Guarded("acr122t", tag, allow=["writes"], keys=[KEY_A])
    before = rig.tag.image()
    commands = f"FF 82 00 01 06 {KEY_A}", "FF 86 00 00 05 01 00 05 60 01", f"FF D6 00 05 10 {NEW}"
    assert rig.send(*commands) == "90 00"
    assert rig.tag.block(5).hex().upper() == NEW
    saved = next(backups.glob("*")).read_text().replace(" ", "")
    assert (OLD in saved, KEY_A in saved, KEY_B in saved) == (True, False, False)
    rig.finish()
    assert rig.tag.image() == before


@pytest.mark.parametrize(
    ("tag", "commands", "cause"),
    [
        (f"classic-1k,block11={KEY_A}FF078069{KEY_B}", [LIST, OPEN, f"D4 40 01 A0 08 {NEW}"], "--key"),
        (f"classic-1k,block7=FFFFFFFFFFFF78778800{KEY_B}", WRITE_5, "access bits"),
        (f"classic-1k,block5={VALUE},block7=FFFFFFFFFFFF7F00F800{KEY_B}", DEBIT_5, "access bits"),
        ("ultralight,page2=00001000", [LIST, "D4 40 01 A2 04 5A5A5A5A"], "page 4 is locked"),
        ("ntag213,page40=020000BD", [LIST, "D4 40 01 A2 12 5A5A5A5A"], "page 18 is locked"),
        ("ntag215,page130=020000BD", [LIST, "D4 40 01 A2 20 5A5A5A5A"], "page 32 is locked"),
        ("ultralight-c,page40=20000000", [LIST, "D4 40 01 A2 1C 5A5A5A5A"], "page 28 is locked"),
        ("ntag213,page41=04000004", [LIST, "D4 40 01 A2 04 5A5A5A5A"], "password"),
        ("ntag213,page41=0400000480000000", [LIST, "D4 40 01 A2 04 5A5A5A5A"], "password"),
        ("ultralight-c,page42=0400000001000000", [LIST, "D4 40 01 A2 04 5A5A5A5A"], "password or key"),
        ("topaz,block14=0360", [TOPAZ, "D4 40 01 53 08 5A"], "block 1 is locked"),
        ("topaz-512,block15=0000010000000000", [TOPAZ, "D4 40 01 55 10" + NEW[:16]], "block 16 is locked"),
        ("felica", [FELICA, "D4 40 01 20 08 {uid} 01 0902 01 8000" + NEW], "cannot be read"),
    ],
)  # fmt: skip
def test_what_cannot_be_put_back_is_not_written(tag, commands, cause, backups):
    rig = Guarded("pn532", tag, allow=["writes"], keys=[KEY_B] if "78778800" in tag else [])
    with pytest.raises(Unsafe, match=cause):
        rig.send(*commands)
    assert not any(
        bytes.fromhex(commands[-1].format(uid=rig.tag.uid.hex())) in sent for sent in rig.wire.sent
    )
    assert list(backups.glob("*")) == []


@pytest.mark.parametrize(
    ("settings", "has_block_15", "cause"),
    [
        ("FBFFFF" + "00" * 13, False, "block 2 is read-only"),
        ("FFFFFF" + "00" * 5 + "0400" + "00" * 6, False, "block 2 is protected by a key"),
        ("FFFFFF" + "00" * 7 + "0400" + "00" * 4, False, "block 2 is protected by a key"),
        ("FDFFFF" + "00" * 13, False, None),
        ("00" * 16, True, None),
    ],
)
def test_a_felica_lite_says_which_blocks_it_would_not_have_written(settings, has_block_15, cause):
    rig = Guarded("pn532", "felica", allow=["writes"])
    standard = rig.tag._transfer
    reads = {"010B00018088": "000001" + settings} | ({} if has_block_15 else {"01090001800F": "01A8"})
    rig.tag._transfer = lambda code, body: (
        bytes.fromhex(reads.get(body.hex().upper(), "")) or standard(code, body)
    )
    with pytest.raises(Unsafe, match=cause) if cause else contextlib.nullcontext():
        rig.send(FELICA, "D4 40 01 20 08 {uid} 01 0900 01 8002" + NEW)
    assert rig.tag.block(18) == (bytes(16) if cause else bytes.fromhex(NEW))


def test_nothing_is_written_if_the_backup_cannot_be(backups):
    backups.parent.mkdir(parents=True)
    backups.touch()
    rig = Guarded("pn532", "ultralight", allow=["writes"])
    before = rig.tag.image()
    with pytest.raises(Unsafe, match="backups: cannot be made"):
        rig.send(LIST, "D4 40 01 A2 04 5A5A5A5A")
    assert rig.tag.image() == before


@pytest.mark.parametrize("fault", ["late-by-one,from={}", "bad-checksum,nth={}", "lost-reply,nth={}"])
def test_a_faulty_device_never_gets_wrong_contents_saved(fault):
    for number in range(14, 34):
        rig = Guarded("pn532", f"ultralight,page4={OLD}", allow=["writes"], faults=[fault.format(number)])
        with contextlib.suppress(Unsafe, HeldBack):
            rig.send(LIST, "D4 40 01 A2 04 5A5A5A5A")
    assert {b"".join(backup.cells.values()).hex().upper() for backup in kept_backups()} == {OLD}


def test_a_tag_that_was_pulled_away_is_restored_once_it_is_back(backups):
    rig = Guarded("pn532", f"ultralight,page4={OLD}", allow=["writes"])
    before = rig.tag.image()
    rig.send(LIST, "D4 40 01 A2 04 5A5A5A5A")
    rig.reference.bench.remove()
    rig.finish()
    ((backup, why),) = rig.keeper.owed.items()
    assert "left the field" in why
    assert load_backup(backup.path).cells[Cell(4)] == bytes.fromhex(OLD[:8])
    rig.reference.bench.place(rig.tag)
    rig.keeper.retry(backup)
    assert (rig.tag.image(), rig.keeper.owed, list(backups.glob("*"))) == (before, {}, [])


@pytest.mark.parametrize(
    ("tag", "commands", "excuse"),
    [
        (f"classic-1k,block7=FFFFFFFFFFFF0F00FF00{KEY_B}", [LIST, OPEN, "D4 40 01 30 05"], "access bits"),
        ("ntag213,page41=0400000480000000", [LIST, "D4 40 01 30 04"], "password"),
        ("ntag215,page131=0400000080000000", [LIST, "D4 42 30 00"], "password"),
        ("classic-1k", [LIST, OPEN, "D4 40 01 30 05"], None),
        ("ntag213", [LIST, "D4 40 01 30 04"], None),
    ],
)
def test_a_failed_read_is_excused_only_by_the_tags_own_protection(tag, commands, excuse):
    rig = Guarded("pn532", tag)
    rig.send(*commands)
    assert excuse in rig.keeper.excuse() if excuse else rig.keeper.excuse() == ""


def test_the_first_format_of_a_backup_is_still_read():
    backup = load_backup(SAMPLE)
    assert (backup.tag.kind, backup.cells[Cell(4)].hex()) == ("ntag213", "0103a00c")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"format": 2}, "format is 2"),
        ({"kind": "desfire"}, "no whole piece of user data"),
        ({"uid": "zz"}, "not a tag backup"),
        ({"cells": [{"number": 2, "service": 0, "data": "00 00 FF FF"}]}, "no whole piece of user data"),
        ({"cells": [{"number": 4, "service": 0, "data": "00"}]}, "no whole piece"),
        ({"cells": [{"number": 4}]}, "lacks 'service'"),
        ({"cells": 7}, "not a tag backup"),
    ],
)
def test_a_damaged_backup_is_refused_with_the_cause(tmp_path, change, cause):
    path = tmp_path / "backup.json"
    path.write_text(json.dumps(json.loads(SAMPLE.read_text()) | change))
    with pytest.raises(UsageError, match=cause):
        load_backup(path)
