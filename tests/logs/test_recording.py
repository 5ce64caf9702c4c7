import codecs
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nfcspec.errors import DeviceError, UsageError
from nfcspec.link.base import Link, NotRecorded
from nfcspec.link.record import RecordingLink
from nfcspec.link.replay import open_replay
from nfcspec.recording import Recorder, read_recording
from nfcspec.wire import pn532

SAMPLE = Path(__file__).parents[1] / "samples" / "recording-v1.txt"
h = bytes.fromhex
VERSION, LIST = pn532.encode(h("D4 02")), pn532.encode(h("D4 4A 01 00"))
VERSION_REPLY = pn532.ACK + pn532.encode(h("D5 03 32 01 06 07"))
UID = h("FF CA 00 00 00")


class Scripted(Link):
    framing = "apdu"
    name = "ACS ACR122U PICC Interface 00 00"

    def __init__(self, *replies):
        self.replies = list(replies)

    def exchange(self, sent, timeout, complete=None):
        reply = self.replies.pop(0)
        if isinstance(reply, Exception):
            raise reply
        return reply


def recorder(path, framing="apdu", **options):
    return Recorder(path, device="pcsc:", model=None, framing=framing, **options)


def test_version_1_replays_its_parts_in_any_order():
    link = open_replay(SAMPLE)
    assert (link.framing, link.model, link.baud, link.facts["allow"]) == ("pn532", "pn532", 115200, "writes")
    assert link.parts == ("detect", "pn532/list", "pn532/authenticate")
    link.begin("pn532/authenticate")
    command = pn532.encode(h("D4 40 01 60 04 11 22 33 44 55 66 A1 B2 C3 D4"))
    assert link.exchange(command, 1) == pn532.ACK + pn532.encode(h("D5 41 00"))
    assert (link.last_seconds, link.baud) == (0.007, 115200)
    link.begin("pn532/list")
    assert link.exchange(LIST, 1) == pn532.ACK
    assert link.exchange(b"", 1)[5:7] == h("D5 4B")


def test_detection_replays_with_or_without_its_failed_attempts():
    link = open_replay(SAMPLE)
    link.begin("detect")
    link.set_baud(9600)
    assert link.exchange(VERSION, 3600) is None
    link.set_baud(115200)
    assert link.exchange(VERSION, 1) == VERSION_REPLY
    link.begin("detect")
    assert link.exchange(VERSION, 1) == VERSION_REPLY


@pytest.mark.parametrize(
    ("part", "sent", "message"),
    [
        ("pn532/list", VERSION, r"v1.txt:18: byte 4 sent is 02 instead of 04; the recording has 00 00 FF 04"),
        ("pn532/list", LIST[:5], "stops after 5 bytes"),
        ("pn532/list", b"", "waits for more"),
        ("pn532/list", LIST + LIST, "part 'pn532/list' has ended"),
        ("new", LIST, "has no part 'new'"),
    ],
)
def test_a_departure_names_the_first_difference(part, sent, message):
    link = open_replay(SAMPLE)
    link.begin(part)
    with pytest.raises(NotRecorded, match=message):
        link.exchange(sent, 1)


def test_pcsc_traffic_replays_as_it_happened(tmp_path):
    replies = [h("3B 00"), None, b"", None, h("90 00")]
    asked = [b"", b"", UID, UID, UID]
    path = tmp_path / "r"
    live = Scripted(*replies, DeviceError("unplugged"))
    link = RecordingLink(live, recorder(path, name=live.name, facts={"note": " two\nlines"}))
    for _ in "record", "replay":
        link.begin("odd ] label\n")
        assert [link.exchange(each, 1) for each in asked] == replies
        link.reset_card()
        with pytest.raises(DeviceError, match="unplugged") as loss:
            link.exchange(UID, 1)
        assert not isinstance(loss.value, NotRecorded)
        link.close()
        link = open_replay(path)
    assert (link.name, link.facts["note"], link.parts) == (live.name, " two\nlines", ("odd ] label\n",))


@given(st.lists(st.integers(1, 30), min_size=1, max_size=8))
def test_a_served_stream_replays_whatever_its_pieces(tmp_path_factory, sizes):
    path = tmp_path_factory.getbasetemp() / "pieces"
    served = recorder(path, "pn532")
    for write, data in [(served.sent, pn532.WAKE_UP + VERSION), (served.received, VERSION_REPLY)] * 2:
        while data:
            sizes = [*sizes[1:], sizes[0]]
            write(data[: sizes[0]], 0)
            data = data[sizes[0] :]
    served.close()
    link = open_replay(path)
    link.begin("ignored")
    assert link.exchange(pn532.WAKE_UP, 1) is None
    assert link.exchange(VERSION, 1) == VERSION_REPLY
    first = link.exchange(pn532.WAKE_UP + VERSION, 1, lambda data: len(data) >= 6)
    assert first + (link.exchange(b"", 1) or b"") == VERSION_REPLY


def test_a_killed_process_leaves_all_that_it_saw(tmp_path):
    script = (
        "import os, sys; from nfcspec.recording import Recorder\n"
        "r = Recorder(sys.argv[1], device='d', model='acr122t', framing=None)\n"
        "r.sent(b'1', 0); r.received(b'2', 1); r.sent(b'3', 2); os._exit(9)"
    )
    subprocess.run([sys.executable, "-c", script, tmp_path / "r"], check=False)
    with (tmp_path / "r").open("a") as file:
        file.write("3.0 < 90")
    link = open_replay(tmp_path / "r")
    assert (link.framing, link.exchange(b"1", 1)) == ("apdu", b"2")
    with pytest.raises(NotRecorded, match="stops before the reply"):
        link.exchange(b"3", 1)


def test_a_masked_reply_is_not_made_up(tmp_path):
    (tmp_path / "r").write_text("nfcspec-recording 1\nframing: apdu\n> FF CA 00 00 00\n< XX 90 00\n")
    with pytest.raises(NotRecorded, match="r:4: the reply has masked bytes"):
        open_replay(tmp_path / "r").exchange(UID, 1)


def test_only_a_recording_is_overwritten(tmp_path):
    path = tmp_path / "r"
    recorder(path).close()
    recorder(path).close()
    with pytest.raises(UsageError, match="is being replayed"):
        Recorder(path, device=f"replay:{path}", model=None, framing=None)
    path.write_text("my thesis")
    with pytest.raises(UsageError, match="is not a recording"):
        recorder(path)
    assert path.read_text() == "my thesis"
    for unwritable in tmp_path, tmp_path / "missing" / "r":
        with pytest.raises(UsageError, match="cannot be written"):
            recorder(unwritable)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_a_recording_saved_on_windows_reads_the_same(tmp_path, encoding):
    (tmp_path / "r").write_bytes(codecs.encode(SAMPLE.read_text().replace("\n", "\r\n").rstrip(), encoding))
    assert list(read_recording(tmp_path / "r")) == list(read_recording(SAMPLE))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "r: not a recording"),
        ("hello\n", "r:1: not a recording"),
        ("nfcspec-recording 2\n", "version '2'; this nfcspec reads version 1"),
        ("nfcspec-recording 1\n", "holds no traffic"),
        ("nfcspec-recording 1\n0.1 > 0G\n", "r:2: bad hex"),
        ("nfcspec-recording 1\nframing: adpu\n", "r:2: unknown framing 'adpu'; did you mean 'apdu'"),
        ("nfcspec-recording 1\nbaud: fast\n", "r:2: the baud rate"),
        ("nfcspec-recording 1\n\nwhat\n", "r:3: expected"),
    ],
)
def test_a_bad_recording_is_refused_with_its_line(tmp_path, text, message):
    (tmp_path / "r").write_text(text)
    with pytest.raises(UsageError, match=message):
        open_replay(tmp_path / "r")
