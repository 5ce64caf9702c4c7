import pytest

from tests.support.antenna import Antenna

UID = "18 26 21 00"
EIGHT = "01 23 45 67 89 AB CD EF"
IDM, PMM = "01 01 05 01 86 04 02 02", "03 00 4B 02 4F 49 8A 8A"
PATTERN = "00" + " AA 55" * 7 + " AA"


def topaz(kind="topaz", **options):
    air = Antenna(kind, uid=UID, **options)
    assert air.send("78 00 00 00000000") is None
    assert air.bits("26", 7) == "00 0C"
    return air


def test_a_topaz_has_no_anticollision_and_checks_its_uid():
    air = topaz(block1="18")
    assert air.bits("93 20") is None
    assert air.send("78 00 00 00000000") == f"11 48 {UID}"
    assert air.send("01 08 00 00000000") is None
    assert air.send(f"01 08 00 {UID}") == "08 18"
    everything = air.send(f"00 00 00 {UID}")
    assert everything.startswith(f"11 48 {UID}") and len(everything.split()) == 122


def test_writing_without_erase_only_sets_bits():
    air = topaz()
    assert [air.send(f"{command} {UID}") for command in ("53 08 F0", "1A 08 01", "53 08 02")] == [
        "08 F0",
        "08 F1",
        "08 02",
    ]


def test_lock_bits_are_for_ever():
    air = topaz()
    assert air.send(f"53 00 FF {UID}") is None
    assert air.send(f"1A 70 02 {UID}") == "70 03"
    assert [air.send(f"{command} {UID}") for command in ("53 08 FF", "1A 08 FF", "53 70 00")] == [None] * 3
    assert air.send(f"53 10 FF {UID}") == "10 FF"


def test_only_a_topaz_512_has_blocks_and_segments():
    assert topaz().send(f"02 05 {EIGHT} {UID}") is None
    air = topaz("topaz-512")
    assert air.send(f"54 11 {EIGHT} {UID}") == f"11 {EIGHT}"
    assert air.send(f"1B 11 {'10' * 8} {UID}") == "11 11 33 55 77 99 BB DD FF"
    segment = bytes.fromhex(air.send(f"10 10 {EIGHT} {UID}"))
    assert segment == b"\x10" + bytes(8) + air.tag.block(0x11) + bytes(112)
    assert air.send(f"02 40 {EIGHT} {UID}") is None
    air.send(f"1A 7A 02 {UID}")
    assert air.send(f"54 11 {EIGHT} {UID}") is None


def felica(**options):
    return Antenna("felica", uid=IDM, pmm=PMM, **options)


def test_the_felica_examples_of_the_acr122u():
    air = felica(system="8008")
    assert air.send("06 00 FF FF 01 00") == f"14 01 {IDM} {PMM} 80 08"
    assert air.send(f"20 08 {IDM} 01 09 01 01 80 00 {PATTERN}") == f"0C 09 {IDM} 00 00"
    assert air.send(f"10 06 {IDM} 01 09 01 01 80 00") == f"1D 07 {IDM} 00 00 01 {PATTERN}"


def test_polling_matches_the_system_code_at_both_rates():
    air = felica()
    air.rate = 424
    assert air.send("06 00 12 FF 00 00") == f"12 01 {IDM} {PMM}"
    assert air.answer.rate == 424
    assert air.send("06 00 00 03 00 00") is None
    assert air.send("07 00 FF FF 00 00") is None, "the length byte is wrong"
    assert air.send(f"10 06 {PMM} 01 09 01 01 80 00") is None, "another card's IDm"


@pytest.mark.parametrize(
    ("lists", "flags"),
    [
        ("01 0B 00 02 80 00 80 01", "01 A5"),
        ("01 09 00 02 80 00 80 40", "02 A8"),
        ("01 09 00 02 80 00 81 00", "02 A3"),
        ("01 49 00 02 80 00 80 01", "01 A6"),
        ("01 09 00 09 80 00 80 01", "FF A2"),
        ("00 09 00 02 80 00 80 01", "FF A1"),
    ],
)
def test_a_refused_felica_write_stores_nothing(lists, flags):
    air = felica()
    assert air.send(f"32 08 {IDM} {lists} {PATTERN} {PATTERN}") == f"0C 09 {IDM} {flags}"
    assert not any(air.tag.memory)


def test_a_felica_lists_its_systems_and_services():
    air = felica(system="8008", ndef="")
    assert air.send(f"0A 0C {IDM}") == f"0F 0D {IDM} 02 80 08 12 FC"
    assert air.send(f"0F 02 {IDM} 02 0B 00 4B 00") == f"0F 03 {IDM} 02 00 00 FF FF"
    assert air.send(f"0C 0A {IDM} 01 00") == f"0C 0B {IDM} 09 00"
    assert air.send(f"0A 04 {IDM}") == f"0B 05 {IDM} 00"


def test_the_echoing_felica_of_the_pn532_manual():
    assert felica(echo="F0").send("06 F0 00 FF 11 22") == "06 F0 00 FF 11 22"
    assert felica().send("06 F0 00 FF 11 22") is None
