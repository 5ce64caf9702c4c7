"""`nfcspec send` behind the gate."""

import pytest

from tests.support.cli import nfcspec
from tests.support.served import served

LIST, OPEN = "D4 4A 01 00", "D4 40 01 60 04 FFFFFFFFFFFF 01020304"
DATA = "5A" * 16
WRITE, TRAILER = f"D4 40 01 A0 04 {DATA}", f"D4 40 01 A0 07 {DATA}"
CLASSIC = "classic-1k,uid=01020304"


def send(reader, *arguments):
    return nfcspec("send", reader.device, *arguments, env=reader.env)


def test_a_refusal_comes_before_anything_of_the_list_is_sent(tmp_path):
    with served("pn532", "--record", tmp_path / "wire.txt", tags=[CLASSIC]) as reader:
        for command, allowed, option in (
            (WRITE, "hardware", "writes"),
            (TRAILER, "writes", "irreversible"),
            ("D4 16 10", "writes", "hardware"),
        ):
            done = send(reader, "D4 00 00 C0 FF EE", LIST, OPEN, command, "--allow", allowed)
            assert (done.returncode, done.stdout) == (2, "")
            assert done.stderr.rstrip().endswith(f"give --allow {option}")
    assert "C0 FF EE" not in (tmp_path / "wire.txt").read_text()


def test_harmless_commands_are_all_that_is_sent(tmp_path):
    with served("pn532", tags=[CLASSIC]) as reader:
        assert send(reader, LIST, OPEN, "D4 40 01 30 04", "--record", tmp_path / "r.txt").returncode == 0
    sent = (tmp_path / "r.txt").read_text()
    assert (sent.count("D4 4A"), sent.count("D4 32"), sent.count("D4 06")) == (1, 0, 0)


@pytest.mark.parametrize(
    ("model", "tag", "opening", "write", "reply"),
    [
        ("pn532", CLASSIC, [LIST, OPEN], WRITE, "D5 41 00"),
        ("pn532", "ntag215", [LIST], "D4 40 01 A2 40 5A5A5A5A", "D5 41 00"),
        ("pn532", "ultralight-c", [LIST], "D4 40 01 A2 20 5A5A5A5A", "D5 41 00"),
        ("acr122s", "topaz", ["FF00000004 D44A0104"], "FF00000006 D4400153085A", "D5 41 00 5A 90 00"),
        ("acr122t", CLASSIC, ["FF 86 00 00 05 01 00 04 60 00"], f"FF D6 00 04 10 {DATA}", "90 00"),
        ("acr122u", "ultralight-c", ["FF CA 00 00 00"], "FF D6 00 20 04 5A5A5A5A", "90 00"),
    ],
)  # fmt: skip
@pytest.mark.parametrize("in_one_call", [True, False])
def test_identifying_the_tag_keeps_the_session(model, tag, opening, write, reply, in_one_call):
    if model in ("acr122t", "acr122u"):
        pytest.importorskip("smartcard")
    with served(model, tags=[tag]) as reader:
        assert in_one_call or send(reader, *opening).returncode == 0
        done = send(reader, *opening * in_one_call, write, "--allow", "writes")
        assert (done.returncode, done.stdout.splitlines()[-1:]) == (0, [reply]), done.stderr
        assert 0x5A in reader.saved_tag().memory[8:]


@pytest.mark.parametrize(("model", "lead"), [("pn532", "D4 40 01 "), ("acr122t", "")])
def test_a_smart_cards_read_that_looks_like_a_topaz_write_goes_in_its_session(model, lead):
    if not lead:
        pytest.importorskip("smartcard")
    with served(model, tags=["desfire"]) as reader:
        send(reader, *[LIST] * bool(lead), f"{lead}60")
        done = send(reader, f"{lead}AF", f"{lead}5A 00 00 00")
    assert (done.returncode, done.stdout.removeprefix("D5 41 00 ")[:5]) == (0, "AF 04"), done.stderr


def test_raw_frames_in_pieces_are_judged_as_one():
    with served("pn532") as reader:
        done = send(reader, "--raw", "00 00 FF 03 FD D4", "16 10 06 00")
    assert (done.returncode, done.stdout, "PowerDown" in done.stderr) == (2, "", True)


def test_a_change_of_rate_is_undone_unless_it_was_allowed_as_hardware(tmp_path):
    with served("acr122s") as reader:
        for allowed, undone in (("writes", True), ("hardware", False)):
            done = send(reader, "FF 00 44 01 00", "--allow", allowed, "--record", tmp_path / "r.txt")
            assert (done.returncode, done.stdout) == (0, "90 01\n")
            assert ("FF 00 44 00 00" in (tmp_path / "r.txt").read_text()) == undone


def test_a_recording_replays_with_the_options_that_it_was_made_with(tmp_path):
    with served("pn532", tags=[CLASSIC]) as reader:
        live = send(reader, LIST, OPEN, WRITE, "--allow", "writes", "--record", tmp_path / "r.txt")
    again = nfcspec("send", f"replay:{tmp_path / 'r.txt'}", LIST, OPEN, WRITE)
    assert (again.returncode, again.stdout) == (0, live.stdout)


def test_bytes_typed_without_quotes_are_one_command():
    done = nfcspec("send", "ref:acr122t", "--tag", CLASSIC, "FF", "CA", "00", "00", "00")
    assert (done.returncode, done.stdout) == (0, "01 02 03 04 90 00\n")


def test_a_poll_of_an_empty_field_says_how_to_make_it_end():
    done = nfcspec("send", "ref:pn532", LIST)
    assert (done.returncode, "unless D4 32 05 00 00 01" in done.stderr) == (3, True)
    assert nfcspec("send", "ref:pn532", "D4 32 05 00 00 01", LIST).stdout == "D5 33\nD5 4B 00\n"
