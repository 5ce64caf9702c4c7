"""The gate's three classes, however a command is wrapped."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nfcspec.models import MODELS, TAG_KINDS
from nfcspec.reference.tags import classic_layout
from nfcspec.safety.classify import Context, classify
from nfcspec.safety.inspector import Inspector
from nfcspec.safety.memory_maps import access_condition
from nfcspec.wire import acr122_serial, pn532
from nfcspec.wire.crc import crc_a

BLOCK, PAGE, EIGHT = "11" * 16, "11" * 4, "11" * 8
IDM = "012E4CD38A1765B9"
NONE, WRITES, IRREVERSIBLE, HARDWARE = "", "writes", "irreversible", "hardware"


def risks(model, message, tag=None, **more):
    hazards = classify(bytes.fromhex(message), Context(MODELS[model], tag, **more))
    return " ".join(sorted({hazard.risk for hazard in hazards}))


def direct(command):
    return f"FF000000{len(bytes.fromhex(command)):02X}{command}"


TAG_COMMANDS = [
    ("classic-1k", "30 07", NONE),
    ("classic-1k", "60 04 FFFFFFFFFFFF 01020304", NONE),
    ("classic-1k", f"A0 04 {BLOCK}", WRITES),
    ("classic-1k", f"A0 02 {BLOCK}", WRITES),
    ("classic-1k", f"A0 00 {BLOCK}", IRREVERSIBLE),
    ("classic-1k", f"A0 07 {BLOCK}", IRREVERSIBLE),
    ("classic-1k", f"A0 40 {BLOCK}", IRREVERSIBLE),
    ("classic-1k", f"A0 06 {BLOCK}{BLOCK}", IRREVERSIBLE),
    ("classic-1k", "C1 05 01000000", WRITES),
    ("classic-1k", "B0 07", IRREVERSIBLE),
    ("classic-1k", "40", IRREVERSIBLE),
    ("classic-4k", f"A0 83 {BLOCK}", WRITES),
    ("classic-4k", f"A0 8F {BLOCK}", IRREVERSIBLE),
    ("ultralight", f"A2 04 {PAGE}", WRITES),
    ("ultralight", f"A0 0F {BLOCK}", WRITES),
    ("ultralight", f"A2 02 {PAGE}", IRREVERSIBLE),
    ("ultralight", f"A0 03 {BLOCK}", IRREVERSIBLE),
    ("ultralight", f"A2 10 {PAGE}", IRREVERSIBLE),
    ("ultralight-c", f"A2 27 {PAGE}", WRITES),
    ("ultralight-c", f"A2 2C {PAGE}", IRREVERSIBLE),
    ("ultralight-c", "1A 00", IRREVERSIBLE),
    ("ntag213", f"A2 28 {PAGE}", IRREVERSIBLE),
    ("ntag215", f"A2 28 {PAGE}", WRITES),
    ("ntag216", f"A2 E2 {PAGE}", IRREVERSIBLE),
    ("ntag213", "1B FFFFFFFF", IRREVERSIBLE),
    ("ntag213", "60", NONE),
    ("ntag213", "3A 00 0F", NONE),
    ("topaz", "00", NONE),
    ("topaz", "53 67 11", WRITES),
    ("topaz", "53 68 11", IRREVERSIBLE),
    ("topaz", "1A 08 11", IRREVERSIBLE),
    ("topaz", "58 66 03 111111", IRREVERSIBLE),
    ("topaz", f"55 10 {EIGHT}", IRREVERSIBLE),
    ("topaz-512", f"54 10 {EIGHT}", WRITES),
    ("topaz-512", f"5A 0C 10 {BLOCK}", IRREVERSIBLE),
    ("felica", f"10 06 {IDM} 01 0901 01 8000", NONE),
    ("felica", f"20 08 {IDM} 01 0901 01 8000 {BLOCK}", WRITES),
    ("felica", f"20 08 {IDM} 01 0900 01 8088 {BLOCK}", IRREVERSIBLE),
    ("felica", f"20 08 {IDM} 01 0D01 01 8000 {BLOCK}", IRREVERSIBLE),
    ("iso14443-4a", "00 84 00 00 08", NONE),
    ("iso14443-4a", "00 A4 04 00 02 3F00", NONE),
    ("iso14443-4a", "00 D6 00 00 01 11", IRREVERSIBLE),
    ("iso14443-4b", "00 20 00 01 04 31323334", IRREVERSIBLE),
    ("desfire", "90 60 00 00 00", NONE),
    ("desfire", "90 AF 00 00 00", NONE),
    ("desfire", f"90 AF 00 00 10 {BLOCK} 00", IRREVERSIBLE),
    ("desfire", "90 CA 00 00 05 0100000F01 00", IRREVERSIBLE),
    ("desfire", "FC", IRREVERSIBLE),
    ("desfire", "0A 00", IRREVERSIBLE),
    ("desfire", f"A0 04 {BLOCK}", IRREVERSIBLE),
    (None, "30 04", NONE),
    (None, f"A2 04 {PAGE}", IRREVERSIBLE),
    (None, "53 08 11", IRREVERSIBLE),
]


@pytest.mark.parametrize(("tag", "command", "risk"), TAG_COMMANDS)
def test_a_tag_command_has_one_class_in_every_wrapping(tag, command, risk):
    is_card = tag in ("desfire", "iso14443-4a", "iso14443-4b")
    frames = [f"02 {command}", f"0B 01 {command}", f"0E 01 00 {command}"] if is_card else [command]
    frames += [frames[0] + crc_a(bytes.fromhex(frames[0])).hex()]
    for chip_command in (f"D4 40 01 {command}", *(f"D4 42 {frame}" for frame in frames)):
        assert risks("pn532", chip_command, tag) == risk, chip_command
        assert {risks(model, direct(chip_command), tag) for model in MODELS if model != "pn532"} == {risk}
    assert risks("acr122t", command, tag) == risk


@pytest.mark.parametrize(
    ("model", "tag", "message", "risk"),
    [
        ("acr122t", "classic-1k", f"FF D6 00 04 10 {BLOCK}", WRITES),
        ("acr122t", "classic-1k", f"FF D6 00 05 30 {BLOCK * 3}", IRREVERSIBLE),
        ("acr122t", "classic-1k", "FF D7 00 05 02 03 07", "irreversible writes"),
        ("acr122t", "ultralight", f"FF D6 00 0F 04 {PAGE}", WRITES),
        ("acr122t", "ntag213", f"FF D6 00 26 10 {BLOCK}", IRREVERSIBLE),
        ("acr122t", None, "FF 82 00 00 06 FFFFFFFFFFFF", NONE),
        ("acr122t", None, "FF 82 20 00 06 FFFFFFFFFFFF", HARDWARE),
        ("acr122t", None, "FF 00 99 00 00", IRREVERSIBLE),
        ("acr122t", None, "FF 00 40 50 04 05 05 03 01", NONE),
        ("acr122t", None, "FF 00 40 50 04 FF FF FF 01", HARDWARE),
        ("acr122t", "ultralight", f"FF 00 00 00 02 D4 40 01 A2 02 {PAGE}", IRREVERSIBLE),
        ("acr122s", None, "80 84 00 00 08", NONE),
        ("acr122s", None, "80 20 01 00 08 0102030405060708", IRREVERSIBLE),
        ("acr122s", None, "FF 00 44 01 00", NONE),
        ("acr122s", None, "FF 00 44 02 00", HARDWARE),
        ("acr122s", None, direct("D4 10 04"), HARDWARE),
        ("acr122s", None, direct("D4 60 FF 01 10"), HARDWARE),
        ("acr122l", None, "FF 21 68 00 02 4869", NONE),
        ("pn532", None, "D4 10 04", NONE),
        ("pn532", None, "D4 60 FF 01 10", NONE),
        ("pn532", None, "D4 08 6302 80 633D 07", NONE),
        ("pn532", None, "D4 08 6302 80 6318 3F", HARDWARE),
        ("pn532", None, "D4 08 6339 A2", "hardware irreversible"),
        ("pn532", None, "D4 0E 80 80", HARDWARE),
        ("pn532", None, "D4 12 74", HARDWARE),
        ("pn532", None, "D4 14 01", NONE),
        ("pn532", None, "D4 14 03", HARDWARE),
        ("pn532", None, "D4 16 10", HARDWARE),
        ("pn532", None, "D4 32 0C FF 17 85", HARDWARE),
        ("pn532", None, "D4 58 00", HARDWARE),
        ("pn532", None, "D4 70", IRREVERSIBLE),
        ("pn532", None, "D4 4A 01 01 00 FF FF 01 00", NONE),
        ("pn532", "felica", f"D4 4A 01 01 08 {IDM} 01 0901 01 8000 {BLOCK}", IRREVERSIBLE),
        ("pn532", None, "D4 42 06 00 FF FF 01 00", NONE),
        ("pn532", None, "D4 42 02 FC", IRREVERSIBLE),
        ("pn532", None, "D4 42 0A 00 00 D6 00 00 03 111111", IRREVERSIBLE),
        ("pn532", "desfire", "D4 42 12 60", IRREVERSIBLE),
    ],
)
def test_the_commands_of_readers_and_chip(model, tag, message, risk):
    assert risks(model, message, tag) == risk


def test_a_change_of_rate_that_the_link_cannot_follow_needs_hardware():
    assert risks("acr122s", "FF 00 44 01 00", follows_baud=False) == HARDWARE


@pytest.mark.parametrize(
    ("tag", "command", "ruins"),
    [
        ("classic-1k", "A0 07 FFFFFFFFFFFF FF078069 FFFFFFFFFFFF", False),
        ("classic-1k", "A0 07 FFFFFFFFFFFF FFFFFF69 FFFFFFFFFFFF", True),
        ("classic-1k", "A0 00 01020304 05 08 0400 0000000000000000", True),
        ("ultralight", "A2 02 00000000", False),
        ("ultralight", "A2 02 0000F000", True),
        ("topaz", "1A 70 FF", True),
    ],
)
def test_only_bytes_that_spoil_a_tag_are_said_to_ruin_it(tag, command, ruins):
    (hazard,) = classify(bytes.fromhex(f"D4 40 01 {command}"), Context(MODELS["pn532"], tag))
    assert bool(hazard.ruins) == ruins


@given(st.integers(0, 0xFFF), st.booleans(), st.integers(0, 255))
def test_access_bits_are_read_as_the_reference_tag_reads_them(bits, spoilt, block):
    trailer = bytes(6) + (bits << 12 | bits ^ 0xFFF ^ spoilt).to_bytes(3, "little") + bytes(7)
    assert access_condition(trailer, block) == classic_layout.access_condition(trailer, block)


def stream_risks(model, pieces, tag):
    inspector, found = Inspector(MODELS[model]), []
    for piece in pieces:
        findings = inspector.inspect(piece, tag)
        inspector.note(piece, findings)
        found.append({hazard.risk for finding in findings for hazard in finding.hazards})
    return found


def frame(model, command, **options):
    if model == "pn532":
        return pn532.encode(bytes.fromhex(command), **options)
    return acr122_serial.Message(0x6F, bytes.fromhex(direct(command))).encode()


@pytest.mark.parametrize("model", ["pn532", "acr122s"])
def test_a_frame_is_caught_wherever_it_is_cut_or_whatever_surrounds_it(model):
    lock, plain = frame(model, "D4 40 01 A2 02 0000FFFF"), frame(model, "D4 02")
    for cut in range(1, len(lock)):
        assert {IRREVERSIBLE} in stream_risks(model, [lock[:cut], lock[cut:]], "ultralight"), cut
    assert {IRREVERSIBLE} in stream_risks(model, [bytes([byte]) for byte in lock], "ultralight")
    bad_checksum = lock[:-2] + bytes([lock[-2] ^ 1]) + lock[-1:]
    for stream in (plain + lock, lock + plain, b"\x55\x02\x00" + lock, plain[:7] + lock, bad_checksum):
        assert stream_risks(model, [stream, plain], "ultralight") == [{IRREVERSIBLE}, set()], stream.hex()


def test_extended_frames_and_sam_voltages_are_seen():
    assert stream_risks("pn532", [frame("pn532", "D4 16 10", extended=True)], None) == [{HARDWARE}]
    power_on = [acr122_serial.Message(0x62, specific=bytes([volts, 0, 0]), stx=0x12) for volts in (0, 1)]
    assert stream_risks("acr122l", [each.encode() for each in power_on], None) == [set(), {HARDWARE}]


def test_the_data_of_a_two_step_write_belong_to_its_first_step():
    steps = [frame("pn532", each) for each in ("D4 42 A0 04", f"D4 42 {BLOCK}", f"D4 42 {BLOCK}")]
    assert stream_risks("pn532", steps, "ultralight") == [{WRITES}, {WRITES}, {IRREVERSIBLE}]


def test_frames_with_the_hosts_own_parity_are_not_taken_at_face_value():
    steps = [frame("pn532", each) for each in ("D4 08 630D 10", f"D4 42 A2 04 {PAGE}")]
    assert stream_risks("pn532", steps, "ultralight") == [set(), {IRREVERSIBLE}]


HEADS = ["", "D440", "D44001", "D442", "D408", "FF00000009D44001", "FFD600", "FFD700", "0000FF", "026F"]


@settings(max_examples=400)
@given(
    st.sampled_from(list(MODELS)),
    st.sampled_from([None, *TAG_KINDS]),
    st.sampled_from(HEADS),
    st.binary(max_size=40),
)
def test_any_bytes_get_a_verdict(model, tag, head, rest):
    message = bytes.fromhex(head) + rest
    assert risks(model, message.hex(), tag) in (
        NONE,
        WRITES,
        IRREVERSIBLE,
        HARDWARE,
        "hardware irreversible",
        "irreversible writes",
    )
    assert stream_risks(model, [message, message], tag)[0] <= {WRITES, IRREVERSIBLE, HARDWARE}
