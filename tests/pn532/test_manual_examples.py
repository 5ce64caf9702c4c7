"""The user manual's worked examples, with their misprints corrected."""

import pytest

from tests.support.pn532 import Host, counting

BLOCK = "01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10"
TYPE_B = "iso14443-4b,atqb=500102030400000000000000,attrib=01"
TYPE_B_LISTED = "01 01 50 01 02 03 04 00 00 00 00 00 00 00 01 01"
POLL_FELICA = ("4A 01 01 00 FF FF 00 00", None)

EXAMPLES = {
    "6.3.2.5 virtual card": ([], [("14 02 00", ""), ("04", "00 00 00 80")]),
    "7.2.2 version": ([], [("02", "32 01 06 07")]),
    "7.2.4 read registers": ([], [("06 63 37 FF F4", "21 07")]),
    "7.2.5 write registers": ([], [("08 63 32 39 FF F4 00", ""), ("06 63 32 FF F4", "39 00")]),
    "7.2.7 GPIO": ([], [("0E 83 00", ""), ("0C", "03 06 00"), ("0E BF 86", ""), ("0C", "3F 06 00")]),
    "7.3.5 type A": (["classic-1k,uid=922E5832"], [("4A 01 00", "01 01 00 04 08 04 92 2E 58 32")]),
    "7.3.5 type B": ([TYPE_B], [("4A 01 03 00", TYPE_B_LISTED)]),
    "7.3.5 type B, probabilistic": ([TYPE_B], [("4A 01 03 00 01", TYPE_B_LISTED)]),
    "7.3.5 FeliCa": (
        ["felica,uid=010106016702A515,pmm=03004B024F498A8A,system=FFFF"],
        [("4A 01 01 00 FF FF 01 00", "01 01 14 01 01 01 06 01 67 02 A5 15 03 00 4B 02 4F 49 8A 8A FF FF")],
    ),
    "7.3.5 Jewel": (["topaz,uid=922E5832"], [("4A 01 04", "01 01 0C 00 92 2E 58 32")]),
    "7.3.8 MIFARE": (
        ["classic-1k,uid=E23FB81E"],
        [
            ("4A 01 00", None),
            ("40 01 60 02 FF FF FF FF FF FF E2 3F B8 1E", "00"),
            (f"40 01 A0 02 {BLOCK}", "00"),
            ("40 01 30 02", f"00 {BLOCK}"),
        ],
    ),
    "7.3.8 ISO 14443-4": (
        [f"iso14443-4a,file2={counting(16).replace(' ', '')}"],
        [("4A 01 00", None), ("40 01 00 B0 82 00 10", f"00 {counting(16)} 90 00")],
    ),
    "7.3.8 FeliCa echo": (
        ["felica,echo=F0"],
        [POLL_FELICA, ("40 01 06 F0 00 FF 11 22", "00 06 F0 00 FF 11 22")],
    ),
    "7.3.8 FeliCa mute": (["felica"], [POLL_FELICA, ("40 01 06 F0 00 FF 11 22", "01")]),
    "7.3.8 DEP": (["dep-peer"], [("56 00 00 00", None), ("40 01 11 22 33 44", "00 11 22 33 44")]),
    "7.3.8 Jewel writes": (
        ["topaz-512,uid=CC1500FF,block14=0060"],
        [
            ("4A 01 04", None),
            ("40 01 1A 02 55", "00 55"),
            ("40 01 55 02 01 02 03 04 05 06 07 08", "00"),
            ("40 01 01 17", "00 08"),
        ],
    ),
    "7.3.13 FeliCa": (
        ["felica,uid=0101060146058F1A,pmm=04014B024F4993FF"],
        [("60 01 01 01", "01 11 13 01 12 01 01 01 06 01 46 05 8F 1A 04 01 4B 02 4F 49 93 FF")],
    ),
    "7.3.13 MIFARE and DEP": (
        ["classic-1k,uid=922E5832", "dep-peer,uid=08123456,atqa=0008,nfcid3=00112233445566778899,pp=01"],
        [
            (
                "60 01 01 00",
                "02 10 09 01 00 04 08 04 92 2E 58 32 40 18 02 00 08 40 04 08 12 34 56"
                " 00 11 22 33 44 55 66 77 88 99 00 00 00 09 01",
            )
        ],
    ),
}


@pytest.mark.parametrize("name", EXAMPLES)
def test_example(name):
    tags, exchanges = EXAMPLES[name]
    host = Host(*tags)
    for command, expected in exchanges:
        answer = host(command)
        assert expected in (None, answer), command


def test_jewel_read_all_gives_the_header_and_120_bytes():
    host = Host("topaz,hr=013C,uid=CC1530FF010125")
    host("4A 01 04")
    answer = host("40 01 00")
    assert answer.startswith("00 01 3C CC 15 30 FF 01 01 25 00")
    assert answer.endswith("01 60 00 00 00 00 00 00")
    assert len(answer.split()) == 1 + 122
