"""What the five ACR122 firmwares have in common."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nfcspec.models import TAG_KINDS
from nfcspec.reference.sam import Sam
from nfcspec.wire.acr122_serial import START_BYTES, Message
from tests.support.acr122 import connect

SERIAL, USB = ["acr122s", "acr122l"], ["acr122t", "acr122u-1xx", "acr122u-2xx"]


@pytest.fixture(params=SERIAL + USB)
def host(request):
    return connect(request.param)


def two_leds(host):
    leds = host.reader.leds
    return (leds["red"], leds["green"]) if "red" in leds else (leds["LED_1"], leds["LED_0"])


def test_led_state(host):
    host.check("""
        FF 00 40 00 04 00 00 00 00 -> 90 00
        FF 00 40 03 04 00 00 00 00 -> 90 00
        FF 00 40 0F 04 00 00 00 00 -> 90 03
        FF 00 40 04 04 00 00 00 00 -> 90 02
    """)
    assert [led.on for led in two_leds(host)] == [False, True]


@pytest.mark.parametrize(
    ("apdu", "seconds", "red_pulses", "green_changes", "beeps"),
    [
        ("50 04 14 00 01 01", 2, [2.0], [False, True], [2.0]),
        ("50 04 05 05 03 01", 3, [0.5] * 3, [False, True], [0.5] * 3),
        ("F0 04 05 05 03 03", 3, [0.5] * 3, [False, True] * 3, [3.0]),
        ("D0 04 05 02 02 02", 1.4, [0.5] * 2, [False, True] * 2, [0.2] * 2),
        ("00 04 01 01 02 01", 0.4, [], [], [0.1] * 2),
        ("50 04 05 05 00 01", 0, [], [], []),
    ],
)
def test_blinking_takes_its_time_and_restores_the_leds(host, apdu, seconds, red_pulses, green_changes, beeps):
    host.check("FF 00 40 0A 04 00 00 00 00 -> 90 02")
    red, green = two_leds(host)
    green.history.clear()
    start = host.clock.now
    host.check(f"FF 00 40 {apdu} -> 90 02")
    assert host.clock.now - start == pytest.approx(seconds, abs=0.01)
    assert (red.pulses, host.reader.buzzer.pulses) == (red_pulses, beeps)
    assert [change.on for change in green.history] == green_changes


def test_the_history_is_bounded(host):
    for _ in range(3):
        host.check("FF 00 40 00 04 FF FF FF 01 -> 90 00")
    assert len(host.reader.buzzer.history) == 1024


@pytest.mark.parametrize(
    "apdu",
    [
        "FF",
        "FF 00 48 00",
        "FF 00 48 01 00",
        "FF 00 47 00 00",
        "FF 01 00 00 02 D4 02",
        "FF 00 00 00 00",
        "FF 00 00 00 03 D4 02",
        "FF 00 00 00 01 D4 02",
        "FF 00 00 01 02 D4 02",
        "FF 00 40 0F 03 00 00 00",
        "FF 00 40 0F 04 01 01 01 04",
    ],
)
def test_a_malformed_or_unknown_pseudo_apdu_fails(host, apdu):
    assert host.send(apdu) == "63 00"


@pytest.mark.parametrize("command", ["02 D4 FE", "01 D4", "02 D5 02", "04 D4 4A 03 00"])
def test_the_error_frame_of_the_chip(host, command):
    expected = "" if host.reader.model in ("acr122t", "acr122u-2xx") else "63 7F"
    assert host.send(f"FF 00 00 00 {command}") == expected


@pytest.mark.parametrize(("fault", "reply"), [("silent", "63 01"), ("garbled", "63 27")])
def test_faults_between_controller_and_chip(host, fault, reply):
    healthy = host.send("FF 00 00 00 02 D4 02")
    setattr(host.reader.chip_line, fault, True)
    host.check(f"FF 00 00 00 02 D4 02 -> {reply}\nFF 00 40 00 04 00 00 00 00 -> 90 00")
    setattr(host.reader.chip_line, fault, False)
    assert host.send("FF 00 00 00 02 D4 02") == healthy != reply


@pytest.mark.parametrize(
    ("apdu", "status"),
    [
        ("00 84", "6700"),
        ("A0 84 00 00 08", "6e00"),
        ("00 A4 00 00 02 3F 00", "6a82"),
        ("80 B0 00 00 01", "6d00"),
        ("80 84 01 00 08", "6a86"),
        ("80 84 00 00 01 00", "6700"),
    ],
)
def test_the_sam_refuses_with_iso_status_words(apdu, status):
    assert Sam().transmit(bytes.fromhex(apdu)).hex() == status


def test_the_sam_never_repeats_a_challenge_but_every_run_is_the_same():
    def challenges():
        sam = Sam(random=b"\x01\x02")
        return [sam.transmit(bytes.fromhex("00 84 00 00 08")) for _ in range(20)]

    assert challenges() == challenges()
    assert len(set(challenges())) == 20
    assert challenges()[0].startswith(b"\x01\x02")


def with_length(head, data):
    return head + bytes([len(data)]) + data


CODES = st.sampled_from(
    bytes.fromhex("00 01 02 04 10 1B 30 40 41 42 43 44 48 51 52 54 58 5A 60 68 69 6A 6D FF")
)
BYTE = st.integers(0, 255)
FEW_BYTES = st.lists(CODES | BYTE, max_size=10).map(bytes)
INSTRUCTIONS = st.sampled_from(bytes.fromhex("00 00 00 82 86 88 B0 B1 C0 CA D6 D7"))
# Bare chip commands are left out for the readers that would rightly wait for ever on some of them.
TO_TAG = FEW_BYTES.map(lambda data: with_length(b"\xff\x00\x00\x00", b"\xd4\x40\x01" + data))
TO_CHIP = FEW_BYTES.map(lambda data: with_length(b"\xff\x00\x00\x00", b"\xd4" + data))
HEADS = st.tuples(st.just(0xFF), INSTRUCTIONS, st.just(0) | CODES, CODES).map(bytes)
APDUS = st.binary(max_size=261) | FEW_BYTES | TO_TAG | st.builds(with_length, HEADS, FEW_BYTES)
FRAMES = st.builds(
    Message,
    st.sampled_from([0x62, 0x63, 0x6F, 0x6F, 0x6F, 0]),
    APDUS,
    BYTE,
    BYTE,
    st.binary(min_size=3, max_size=3),
    st.sampled_from(START_BYTES),
)
CUT_FRAMES = st.builds(lambda message, end: message.encode()[:end], FRAMES, st.none() | st.integers(0, 30))


def assert_answers(host):
    assert bytes.fromhex(host.send("FF 00 48 00 00")).startswith(host.reader.firmware.encode())


@pytest.mark.parametrize("model", SERIAL)
@settings(max_examples=100)
@given(
    noise=st.lists(
        st.tuples(st.binary(max_size=300) | CUT_FRAMES, st.sampled_from([0, 0.01, 1])), max_size=12
    )
)
def test_after_any_bytes_a_serial_reader_answers_the_next_good_command(model, noise):
    host = connect(model)
    host.place("topaz-512")
    host.send("FF 00 00 00 04 D4 4A 01 04")
    for data, pause in noise:
        host.write(data, pause)
    host.wait()
    assert host.power_on().startswith("3B 2A")
    assert_answers(host)


@pytest.mark.parametrize("model", USB)
@settings(max_examples=100)
@given(data=st.data(), kind=st.sampled_from(sorted(TAG_KINDS)))
def test_after_any_apdus_a_usb_reader_answers_the_next_good_command(model, data, kind):
    host = connect(model)
    host.place(kind)
    for apdu in data.draw(st.lists(APDUS if model == "acr122u-1xx" else APDUS | TO_CHIP, max_size=12)):
        if apdu[:3] != b"\xff\x00\x41":  # It would switch the time-out off.
            host.send(apdu.hex())
    assert_answers(host)
