"""Runs on a served reader that meets with mishaps: signals, faults, people, rigs and strict drivers."""

import shlex
import signal
import subprocess
import sys

import pytest

from nfcspec.run import changer
from tests.support.cli import NFCSPEC, nfcspec
from tests.support.partial_chip import PartialChip, on_a_port
from tests.support.runs import read_run, run, with_verdict
from tests.support.served import served

KEY, OLD = "A1B2C3D4E5F6", "0123456789ABCDEF" * 2
USED = f"classic-1k,block5={OLD},block7={KEY}FF078069{KEY}"
WAITING_STEP = """
import sys, time
from pytest_bdd import when

@when("the test steps in")
def wait():
    print("now", file=sys.stderr, flush=True)
    time.sleep(120)
"""
OPEN = """
    Given a MIFARE Classic in the field
    And block 5 is authenticated with key A
"""
WRITE = f"{OPEN}    When block 5 is written with 5A*16\n"


@pytest.fixture(autouse=True)
def state(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path / "state"))
    return tmp_path / "state"


def own(folder, **scenarios):
    """The options that run these scenarios alone."""
    text = "".join(f"  Scenario: {name}\n{steps}\n" for name, steps in scenarios.items())
    (folder / "own.feature").write_text(f"Feature: Own\n{text}")
    (folder / "conftest.py").write_text(WAITING_STEP)
    return "--feature", folder / "own.feature", "-k", "user/own"


def signalled(reader, number, *options):
    command = [*NFCSPEC, "run", reader.device, *map(str, options)]
    pipes = {"stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, env=reader.env, **pipes) as process:
        assert "now\n" in iter(process.stderr.readline, "")
        assert reader.saved_tag().block(5) == b"\x5a" * 16
        process.send_signal(number)
        return process.wait(120)


def test_ctrl_c_leaves_the_card_and_the_reader_as_they_were(tmp_path, state):
    pytest.importorskip("smartcard")
    changes = ("FF 00 40 0D 04 00*4", "FF 00 51 7F 00", "D4 08 63 1E 33")
    steps = WRITE + "".join(f"    And the host sends {each}\n" for each in changes) + "And the test steps in"
    reads = ("FF 00 40 00 04 00000000", "FF 00 50 00 00", "FF 00 00 00 04 D4 06 63 1E")
    with served("acr122t", tags=[USED]) as reader:
        nfcspec("send", "pcsc:", "FF 00 40 0E 04 00000000", "FF 00 51 DF 00", env=reader.env)
        before = reader.saved_tag().image()
        options = (
            *own(tmp_path, stopped=steps),
            "--allow",
            "writes",
            "--key",
            KEY,
            "--out",
            tmp_path / "out",
        )
        assert signalled(reader, signal.SIGINT, *options) == 130
        assert reader.saved_tag().image() == before
        assert nfcspec("send", "pcsc:", *reads, env=reader.env).stdout == "90 02\nDF\nD5 07 00 90 00\n"
    assert "key slots" in " ".join(read_run(tmp_path / "out").device["notes"])
    assert list(state.rglob("*.json")) == []


def test_after_a_kill_the_next_run_names_the_backup_and_restore_puts_it_back(tmp_path, state):
    options = (*own(tmp_path, killed=f"{WRITE}And the test steps in"), "--allow", "writes", "--key", KEY)
    with served("acr122s", tags=[USED]) as reader:
        before = reader.saved_tag().image()
        signalled(reader, signal.SIGKILL, *options, "--out", tmp_path / "killed")
        (file,) = state.rglob("*.json")
        later = run(tmp_path / "later", reader.device, "-k", "get-firmware-version")
        assert f"nfcspec restore {reader.device} {file}" in " ".join(later.device["notes"])
        assert str(file) in nfcspec("restore").stdout
        without_key = nfcspec("restore", reader.device)
        assert (without_key.returncode, "--key" in without_key.stderr, file.exists()) == (2, True, True)
        assert nfcspec("restore", reader.device, file, "--key", KEY).returncode == 0
        assert (reader.saved_tag().image(), file.exists()) == (before, False)


def test_a_tag_pulled_away_after_a_write_is_inconclusive_and_its_backup_is_named(tmp_path, state):
    steps = f"{WRITE}And the host sends D4 04\nThen block 5 reads 5A*16"
    with served("pn532", "--fault", "remove-tag,on=D404", tags=["classic-1k"]) as reader:
        options = own(tmp_path, pulled=steps)
        done = run(tmp_path / "out", reader.device, *options, "--allow", "writes", "--record", tmp_path / "r")
    replay = run(tmp_path / "again", f"replay:{tmp_path / 'r'}", *options)
    assert replay.scenarios["user/own/pulled"]["reason"] == done.scenarios["user/own/pulled"]["reason"]
    (file,) = state.rglob("*.json")
    assert (done.status, list(with_verdict(done, "inconclusive"))) == (3, ["user/own/pulled"])
    assert ("Exit 3: a tag was not restored" in done.out, replay.status) == (True, 0)
    assert "was not restored" in (tmp_path / "out" / "report.html").read_text("utf-8")
    assert any(note.startswith("NOT RESTORED") and str(file) in note for note in done.device["notes"])


def test_a_card_with_other_keys_is_inconclusive_and_the_summary_asks_for_them(tmp_path):
    with served("pn532", tags=[USED]) as reader:
        done = run(tmp_path / "out", reader.device, *own(tmp_path, opens=OPEN))
    assert (done.status, list(with_verdict(done, "inconclusive"))) == (0, ["user/own/opens"])
    assert "give the tag's keys with --key: 1 more" in done.out


def test_users_features_meet_the_gate_and_their_keys_appear_nowhere(tmp_path, state):
    shows = f"{OPEN}Then block 7 reads {KEY} 00*10"
    options = own(tmp_path, writes=WRITE, shows=shows, sleeps="When the host sends D4 16 10")
    options += ("--key", KEY.lower(), "--allow", "writes", "--record", tmp_path / "out.txt")
    with served("acr122s", tags=[USED]) as reader:
        done = run(tmp_path / "out", reader.device, *options)
    assert {key[9:]: each["verdict"] for key, each in done.scenarios.items()} == {
        "writes": "pass", "shows": "fail", "sleeps": "skipped",
    }  # fmt: skip
    assert done.scenarios["user/own/sleeps"]["remedy"] == "give --allow hardware"
    files = [tmp_path / "out.txt", *filter(lambda path: path.is_file(), (tmp_path / "out").rglob("*"))]
    for name, text in {"terminal": done.out + done.err, **{f: f.read_text() for f in files}}.items():
        assert KEY not in "".join(text.upper().split()), name
    frames = [each["sent"] for each in done.scenarios["user/own/writes"]["exchanges"] if "XX" in each["sent"]]
    assert {frame[-5:] for frame in frames} == {"XX 03"}


def test_a_reader_that_acknowledges_a_write_without_doing_it_fails(tmp_path):
    from nfcspec.link.reference import ReferenceLink
    from nfcspec.models import MODELS
    from nfcspec.tagfiles import load_tag
    from nfcspec.wire import pn532

    chip = ReferenceLink(MODELS["pn532"], {})
    chip.bench.place(load_tag("classic-1k"))

    def respond(heard):
        if b"\xd4\x40\x01\xa0" in heard:
            return pn532.ACK + pn532.encode(b"\xd5\x41\x00")
        return (heard and chip.exchange(heard, 1)) or b""

    with on_a_port(respond) as device:
        options = own(tmp_path, writes=f"{WRITE}Then block 5 reads 5A*16")
        done = run(
            tmp_path / "out", f"{device}?baud=115200", "--model", "pn532", *options, "--allow", "writes"
        )
    assert (done.status, list(with_verdict(done, "fail"))) == (1, ["user/own/writes"])


@pytest.mark.parametrize(
    ("model", "fault", "said"),
    [
        ("acr122s", "bad-checksum,from=40", "the checksum is"),
        ("pn532", "lost-ack", "the ACK frame is"),
        ("acr122u", "late-by-one", "belongs to the command before"),
    ],
)
def test_a_fault_that_spoils_every_exchange_is_said_once(tmp_path, model, fault, said):
    if model == "acr122u":
        pytest.importorskip("smartcard")
    with served(model, "--fault", fault, tags=["classic-1k"]) as reader:
        done = run(tmp_path / "out", reader.device, "-k", "led or diagnose", env=reader.env)
    (failure,) = with_verdict(done, "fail").values()
    assert (done.status, said in failure["reason"]) == (1, True)
    assert sum(each.get("cause") == "stopped" for each in done.scenarios.values()) > 5


def test_replies_in_pieces_fail_nothing_and_an_unplugged_reader_keeps_what_ran(tmp_path):
    with served("acr122s", "--fault", "split,bytes=5,ms=1;unplug,nth=60") as reader:
        done = run(tmp_path / "out", reader.device, "-k", "led")
    assert (done.status, with_verdict(done, "fail"), "was lost" in done.device["error"]) == (3, {}, True)
    assert len(with_verdict(done, "pass")) > 5


def test_a_command_that_an_emulator_ignores_fails_once(tmp_path):
    asks = "When the host sends D4 04\nThen the reply is D5 05 <rest:*>"
    version = "When the host sends D4 02\nThen the reply is D5 03 32 01 06 07"
    chip = PartialChip()
    chip.answers |= {0x12: b"", 0x52: b"\x00", 0x06: b"\x80"}
    with on_a_port(chip) as device:
        done = run(tmp_path / "out", device, *own(tmp_path, a=asks, b=asks, c=asks, d=version))
    assert [each["verdict"] for each in done.scenarios.values()] == ["fail", *["inconclusive"] * 2, "pass"]
    assert "as user/own/a shows" in done.scenarios["user/own/c"]["reason"]


def test_a_reader_that_cannot_reach_its_chip_fails_once_and_its_field_is_not_taken_for_empty(tmp_path):
    with served("acr122s", "--fault", "chip-garbled", tags=["classic-1k"]) as reader:
        done = run(tmp_path / "out", reader.device, "-k", "refusals/rf-configuration or polling/empty-field")
    assert (len(with_verdict(done, "fail")), len(with_verdict(done, "inconclusive")) > 2) == (1, True)
    assert done.scenarios["acr122s/polling/empty-field"]["verdict"] == "skipped"


def test_without_escape_commands_a_run_is_useful_and_the_reader_stays_in_reach(tmp_path):
    pytest.importorskip("smartcard")
    selection = "acr122t/parameter or acr122t/keys or acr122t/values or acr122t/pseudo"
    with served("acr122t", "--pcsc-strict", "--record", tmp_path / "wire.txt", tags=["classic-1k"]) as reader:
        before = reader.saved_tag().image()
        done = run(tmp_path / "out", "pcsc:", "-k", selection, "--allow", "writes", env=reader.env)
        assert reader.saved_tag().image() == before
    assert (done.status, len(with_verdict(done, "pass")) > 15) == (0, True)
    for key in ("acr122t/parameter/kept-5f", "acr122t/pseudo/antenna", "acr122t/pseudo/escape"):
        assert done.scenarios[key]["remedy"] == "enable PC/SC escape commands"
    assert not any(each in (tmp_path / "wire.txt").read_text() for each in ("FF 00 51 7F", "D4 32 01 00"))


def test_a_changer_places_each_tag_once_and_one_that_it_lacks_is_skipped(tmp_path):
    log, script = tmp_path / "moves.txt", tmp_path / "rig.sh"
    with served("acr122s") as reader:
        lacks = '[ "$2" = felica ] && { echo "tray 3 is empty"; exit 7; }'
        script.write_text(f'echo "$*" >> {log}\n{lacks}\nexec {reader.changer} "$@"\n')
        selection = "acr122s/polling or acr122s/examples/felica"
        done = run(
            tmp_path / "out", reader.device, "--changer", f"sh {script}", "-k", selection, "--shuffle", "3"
        )
    moves = log.read_text().splitlines()
    assert (done.status, len(moves) > 5, len(set(moves))) == (0, True, len(moves))
    assert "status 7: tray 3 is empty" in done.scenarios["acr122s/examples/felica-poll"]["reason"]


def test_a_changer_that_hangs_is_ended_and_not_run_again(tmp_path, monkeypatch):
    monkeypatch.setattr(changer, "CHANGER_LIMIT", 0.2)
    rig = changer.Changer(shlex.join([sys.executable, "-c", "import time; time.sleep(600)"]))
    assert rig.move("felica") == rig.move(None) == "the changer did not finish `place felica` in 0.2 s"


def test_a_changer_that_does_not_exist_is_bad_usage_before_the_device_is_opened(tmp_path):
    done = run(tmp_path / "out", f"serial:{tmp_path}/no-port", "--changer", f"{tmp_path}/no-rig")
    assert (done.status, "no such program" in done.err) == (2, True)


def test_the_operator_confirms_denies_and_skips(tmp_path):
    watch = (
        "Given someone watches the reader\nWhen the host sends FF 00 40 0D 04 00*4\nThen the red LED is lit"
    )
    spoil = "@uses-up-tag\n  Scenario: spoils\nGiven a Topaz in the field\nWhen the host sends D4 02"
    options = own(tmp_path, yes=watch, no=watch, tag=f"Given a FeliCa tag in the field\n{spoil}")
    with served("acr122s", tags=["topaz"]) as reader:
        done = run(
            tmp_path / "out", reader.device, "--operator", *options, input="\nwhat\nyes\n\nno\nskip\n\n"
        )
    assert [each["verdict"] for each in done.scenarios.values()] == ["pass", "fail", "skipped", "pass"]
    assert done.scenarios["user/own/yes"]["notes"] == ["The operator confirmed that the red LED is lit."]
    assert "SPOILS ITS TAG" in done.err.splitlines()[-1]
