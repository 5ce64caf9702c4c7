import pytest

from nfcspec.device.secrets import Secrets
from nfcspec.wire import acr122_serial, pn532

KEY = bytes.fromhex("A1B2C3D4E5F6")
SECRETS = Secrets([KEY])
COMMAND = b"\xd4\x40\x01\x60\x04" + KEY + b"\x01\x02\x03\x04"
FRAMES = [
    pn532.encode(COMMAND),
    pn532.encode(COMMAND, extended=True),
    acr122_serial.Message(0x6F, COMMAND).encode(),
]


@pytest.mark.parametrize("frame", FRAMES)
@pytest.mark.parametrize(("before", "after"), [(b"", b""), (pn532.ACK + b"\x99", pn532.encode(b"\xd4\x02"))])
def test_a_key_and_the_checksum_over_it_are_masked_and_nothing_else(frame, before, after):
    shown = SECRETS.show(before + frame + after).split()
    masked = [at - len(before) for at, byte in enumerate(shown) if byte == "XX"]
    assert masked == [*range(frame.index(KEY), frame.index(KEY) + 6), len(frame) - 2]


def test_an_apdu_loses_only_its_key_and_a_cut_key_is_masked_too():
    assert SECRETS.show(b"\x00\x00" + KEY + b"\x90\x00") == "00 00 XX XX XX XX XX XX 90 00"
    assert SECRETS.show(b"\x69" + KEY[:4]) == "69 XX XX XX XX"


@pytest.mark.parametrize(
    "typed",
    [
        "a1b2c3d4e5f6",
        "A1:B2:C3:D4:E5:F6",
        "0xA1, 0xB2, 0xC3, 0xD4, 0xE5, 0xF6",
        repr(KEY),
        "A1 B2 C3 D4 E5 F6",
    ],
)
def test_text_is_scrubbed_however_the_key_is_written(typed):
    assert not any(pair in SECRETS.scrub(f"no {typed}!").upper() for pair in KEY.hex(" ").upper().split())


def test_a_frame_in_a_message_loses_its_checksum():
    assert SECRETS.scrub(f"It was {FRAMES[0].hex(' ').upper()}.").endswith("XX 01 02 03 04 XX 00.")
