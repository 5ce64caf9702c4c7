"""Each rule on a few lines of log: who is blamed, where, and when nobody is."""

import pytest

from nfcspec.judge.rules import load_rules
from nfcspec.judge.traffic import decoder_for
from nfcspec.models import MODELS
from nfcspec.spec.suite import Suite
from nfcspec.wire import acr122_serial, pn532
from tests.support.judged import findings

LISTED = "> D4 4A 01 00\n< D5 4B 01 01 00 04 08 04 A1 B2 C3 D4\n"
CLASSIC_ATR = "ATR: 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 00 01 00 00 00 00 6A\n"
ULTRALIGHT_ATR = "ATR: 3B 8F 80 01 80 4F 0C A0 00 00 03 06 03 00 03 00 00 00 00 68\n"
ACCEPTED = acr122_serial.status_frame(0)
VERSION = bytes.fromhex("FF 00 48 00 00")


def libnfc(*transfers):
    lines = [f"{way}: {data.hex(' ')} " if data else "Timeout!" for way, data in transfers]
    return "\n".join(f"debug\tlibnfc.bus.uart\t{line}" for line in lines)


def chip(text):
    return pn532.encode(bytes.fromhex(text))


def frame(kind, data=b"", seq=0):
    return acr122_serial.Message(kind, data, seq).encode()


@pytest.mark.parametrize(
    ("log", "line", "rule"),
    [
        ("> D4 02\n< D5 05 00 00 00 80", 2, "wrong-response-code"),
        ("> D4 02\n< D5 03 32 01 06", 2, "wrong-reply-layout"),
        ("> D4 4A 01 00\n< D5 4B 01 01 00 04 08 07 A1 B2 C3 D4", 2, "wrong-reply-layout"),
        ("> D4 44 00\n< D5 45 3E", 2, "unknown-status"),
        ("> FF CA 00 00 00\n< 6A 82", 2, "unknown-status"),
        ("> FF B0 00 04 10\n< 01 02 03 90 00", 2, "wrong-reply-layout"),
        ("> FF 00 00 00 02 D4 02\n< D5 41 XX XX 90 00", 2, "wrong-response-code"),
        (
            "> FF 00 00 00 02 D4 02\n< 61 08\n> FF C0 00 00 08\n< D5 03 32 01 06 90 00",
            4,
            "wrong-reply-layout",
        ),
        (
            libnfc(("TX", chip("D4 02")), ("RX", pn532.ACK), ("RX", pn532.ERROR_FRAME)),
            3,
            "wrong-response-code",
        ),
        (
            libnfc(("TX", chip("D4 12 14")), ("RX", pn532.ACK), ("RX", chip("D5 13")[:-2] + b"\1\0")),
            3,
            "malformed-reply",
        ),
        (libnfc(("TX", chip("D4 12 14")), ("RX", chip("D5 13"))), 2, "wrong-acknowledgement"),
        (libnfc(("TX", pn532.WAKE_UP), ("TX", chip("D4 14 01")), ("RX", b"")), 3, "no-answer"),
        (libnfc(("TX", chip("D4 02")), ("RX", pn532.ACK), ("RX", b"")), 3, "no-answer"),
        (
            libnfc(("TX", frame(0x6F, VERSION, 7)), ("RX", ACCEPTED + frame(0x80, b"ACR122S103", 9))),
            2,
            "wrong-header",
        ),
        (
            libnfc(("TX", frame(0x6F, VERSION)), ("RX", acr122_serial.status_frame(0xFF))),
            2,
            "wrong-acknowledgement",
        ),
        (
            "".join(f"{at}.000000 > {frame(0x62).hex(' ')}\n{at}.001000 < 02 00 00 03\n" for at in (0, 2)),
            3,
            "no-answer",
        ),
    ],
)
def test_a_readers_fault(log, line, rule):
    assert findings(log) == [(line, "reader", rule)]


@pytest.mark.parametrize(
    ("log", "line", "rule"),
    [
        (LISTED + "> D4 40 02 30 04\n< D5 41 27", 3, "target-not-listed"),
        (LISTED + "> D4 40 01 30 04\n< D5 41 13", 3, "read-without-authentication"),
        (
            LISTED + "> D4 40 01 60 04 XX XX XX XX XX XX A1 B2 C3 D4\n< D5 41 00\n> D4 40 01 30 08",
            5,
            "read-without-authentication",
        ),
        (CLASSIC_ATR + "> FF B0 00 04 10\n< 63 00", 2, "read-without-authentication"),
        (ULTRALIGHT_ATR + "> FF D6 00 02 04 00 00 FF FF\n< 90 00", 2, "write-ruins-tag"),
        ("> FF 00 00 00 02 D4 02\n< 61 08\n> FF 00 00 00 02 D4 04\n< 61 08", 1, "missing-get-response"),
        ("reader ACR122U214\n> FF C0 00 00 08\n< 63 00", 2, "wrong-get-response"),
        ("> FF 00 00 00 16 D4 42 1A 00\n< D5 43 01 90 00", 1, "wrong-length"),
        ("> FF 00 00 00 02 D5 02\n< 63 7F", 1, "invalid-command"),
        (
            libnfc(("TX", frame(0x62)[:-2] + b"\1\3"), ("RX", acr122_serial.status_frame(0xFF))),
            1,
            "malformed-frame",
        ),
        (libnfc(("TX", frame(0x62)), ("RX", ACCEPTED), ("TX", frame(0x62))), 3, "frame-to-busy-reader"),
    ],
)
def test_a_hosts_fault(log, line, rule):
    assert findings(log) == [(line, "host", rule)]


@pytest.mark.parametrize(
    "log",
    [
        # A log that starts in the middle proves nothing about what was set up before it.
        "> D4 40 01 30 04\n< D5 41 27",
        "> FF B0 00 04 10\n< 63 00",
        "> FF C0 00 00 08\n< 63 00",
        "< D5 03 32 01 06 07\n> D4 02",
        libnfc(("TX", frame(0x6F, VERSION)), ("RX", ACCEPTED + frame(0x80, b"ACR122S103"))),
        LISTED + "...\n> D4 40 01 30 04\n< D5 41 13",
        "> FF 00 00 00 02 D4 02\n< 61 08",
        # Masked bytes need not be as many as those that they hide.
        "> D4 4A 01 00\n< D5 4B 01 01 00 44 00 07 XX XX",
        # A card that needs no key, and a host that runs the cipher itself.
        LISTED + "> D4 40 01 30 04\n< D5 41 00" + " 00" * 16,
        LISTED + "> D4 42 60 04\n< D5 43 00 01 02 03 04\n> D4 40 01 30 04\n< D5 41 13",
        # What healthy units are known to do.
        "> FF 00 51 7F 00\n< 90 7F",
        "> FF 00 00 00 05 D4 60 14 02 20\n<",
        "> 90 AF 00 00 00\n< 91 1C",
        "> 6B 05 00 00 00 00 00 00 00 00 FF 00 51 00 00\n< 83 00 00 00 00 00 00 41 05 00",
        libnfc(
            ("TX", chip("D4 4A 01 00")),
            ("RX", pn532.ACK),
            ("RX", b""),
            ("TX", pn532.ACK),
            ("TX", chip("D4 44 00")),
            ("RX", b""),
        ),
        # An answer that crosses the command which aborts it.
        libnfc(
            ("TX", chip("D4 4A 01 00")), ("RX", pn532.ACK), ("TX", chip("D4 02")), ("RX", chip("D5 4B 00"))
        ),
        # A PN533 has a status byte here.
        "libnfc.driver.pn53x_usb\n> D4 08 63 02 80\n< D5 09 00",
    ],
)
def test_no_fault(log):
    assert findings(log) == []


def test_every_source_is_a_section_of_its_document():
    suite, rules = Suite(), load_rules()
    for key, rule in (rules.host | rules.reader | rules.units).items():
        for document, section in rule.sources.items():
            assert section in suite.document(document).sections, (key, document)
        assert any(rule.binds(decoder_for(model).spec) for model in MODELS.values()), key
