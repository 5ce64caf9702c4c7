import pytest

from nfcspec.reference.causes import CAUSES
from nfcspec.wire.pn532 import ACK, ERROR_FRAME, NACK, WAKE_UP, encode
from tests.support.pn532 import SerialHost, counting, frame

VERSION = frame("D4 02")
VERSION_ANSWER = bytes.fromhex("00 00 FF 06 FA D5 03 32 01 06 07 E8 00")
ANSWERED = ACK + VERSION_ANSWER


@pytest.fixture
def line():
    return SerialHost()


@pytest.mark.parametrize(
    "sent",
    [VERSION, VERSION[1:-1], b"\x12\xff\x34" + VERSION[1:-1] + b"\x56", encode(b"\xd4\x02", extended=True)],
)
def test_preamble_postamble_and_chunking_do_not_matter(line, sent):
    assert line.send(sent) == ANSWERED
    assert line.send(*(bytes([byte]) for byte in sent)) == ANSWERED


@pytest.mark.parametrize(("size", "head"), [(252, "FF 01"), (253, "FF FF 01 00 FF"), (262, "FF FF 01 09 F6")])
def test_answers_are_extended_only_when_they_must_be(line, size, head):
    answer = line.send(frame(f"D4 00 00 {counting(size)}"))
    assert answer.startswith(ACK + bytes.fromhex(f"00 00 FF {head} D5 01 00 {counting(size)}"))


@pytest.mark.parametrize("sent", ["00 00 FF 02 FD D4 02 2A 00", "00 00 FF 02 FE D4 02 2B 00"])
def test_a_bad_checksum_gets_silence(line, sent):
    assert (line.send(bytes.fromhex(sent)), line.send(VERSION)) == (b"", ANSWERED)


def test_error_frame_follows_the_ack_and_nack_repeats_the_last_answer(line):
    assert line.send(NACK) == b""
    assert (line.send(frame("D4 FE")), line.send(NACK)) == (ACK + ERROR_FRAME, ERROR_FRAME)
    assert (line.send(VERSION), line.send(NACK)) == (ANSWERED, VERSION_ANSWER)


@pytest.mark.parametrize(("abort", "answer"), [(ACK, b""), (VERSION, ANSWERED)])
def test_abort(line, abort, answer):
    assert (line.send(frame("D4 4A 01 00")), line.send(abort)) == (ACK, answer)
    line.host.place("classic-1k")
    assert line.wait(1) == b""


def test_ambles_can_be_left_out(line):
    line.send(frame("D4 12 54"))
    assert line.send(VERSION) == ACK[1:-1] + VERSION_ANSWER[1:-1]


@pytest.mark.parametrize(("pause", "answer"), [(0.088, ANSWERED), (0.090, b"")])
def test_a_frame_has_89_ms_at_115200_baud(line, pause, answer):
    line.send(VERSION[:6])
    line.wait(pause)
    assert line.send(VERSION[6:]) == answer


@pytest.mark.parametrize("announced", [20, 200])
def test_a_host_that_follows_a_killed_one_at_once_is_answered(line, announced):
    line.send(frame(f"D4 00 00 {counting(announced)}")[:8])
    line.wait(0.05)
    assert line.send(WAKE_UP + VERSION) + line.wait(0.05) == ANSWERED


def test_the_rate_changes_at_the_ack_and_not_without(line):
    assert (line.send(frame("D4 10 07")), line.hsu.baud) == (ACK + frame("D5 11"), 115200)
    assert (line.send(VERSION, ACK), line.hsu.baud) == (ACK, 115200)
    line.send(frame("D4 10 00"))
    assert (line.send(ACK), line.hsu.baud) == (b"", 9600)


def test_after_power_down_the_first_bytes_are_lost(line):
    assert line.send(frame("D4 16 10")) == ACK + frame("D5 17 00")
    assert (line.send(VERSION), line.send(VERSION)) == (b"", ANSWERED)
    for preamble in (b"\x55", bytes(10)):
        line.send(frame("D4 16 10"))
        assert line.send(preamble + VERSION) == ANSWERED


def test_only_the_named_sources_wake_the_chip(line):
    line.send(frame("D4 16 08"))
    assert line.send(WAKE_UP + VERSION) == b""
    line.host.field.set_carrier("a phone", True)
    assert line.send(VERSION) == ANSWERED


def test_a_slow_waker_needs_the_preamble_until_it_leaves_low_vbat(line):
    CAUSES["slow-to-wake"].start(line.hsu.chip)
    assert line.send(VERSION) == b""
    assert line.send(WAKE_UP + frame("D4 14 01")) == ACK + frame("D5 15")
    assert line.send(VERSION) == ANSWERED
