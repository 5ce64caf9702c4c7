import pytest

from tests.support.antenna import Antenna


def test_the_request_is_answered_low_byte_first():
    assert Antenna("classic-4k").bits("26", 7) == "02 00"
    assert Antenna("classic-1k", uid="04112233445566").bits("26", 7) == "44 00"
    assert Antenna("desfire").bits("26", 7) == "44 03"


def test_a_request_must_be_a_short_frame():
    assert Antenna("classic-1k").bits("26") is None


def test_a_ten_byte_uid_takes_three_levels():
    air = Antenna("iso14443-4a", uid="0102030405060708090A")
    assert air.bits("26", 7) == "84 00"
    assert air.bits("93 20") == "88 01 02 03 88"
    assert air.send("93 70 88 01 02 03 88") == "24"
    assert air.bits("95 20") == "88 04 05 06 8F"
    assert air.send("95 70 88 04 05 06 8F") == "24"
    assert air.bits("97 20") == "07 08 09 0A 0C"
    assert air.send("97 70 07 08 09 0A 0C") == "20"


def test_only_a_tag_whose_bits_match_goes_on_in_anticollision():
    air = Antenna("classic-1k", uid="A1B5C3D4")
    air.bits("26", 7)
    assert air.bits("93 33 A1 01", 3) is None
    assert air.bits("93 33 A1 05", 3) == "B5 C3 D4 03"
    assert air.bits("93 40 A1 B5") == "C3 D4 03"


@pytest.mark.parametrize("frame", ["93 70 A1 B5 C3 D4 03 00 00", "93 70 A1 B5 C3 D5 02 E1 1F", "95 20"])
def test_a_wrong_selection_ends_anticollision(frame):
    air = Antenna("classic-1k", uid="A1B5C3D4")
    air.bits("26", 7)
    assert air.bits(frame) is None
    assert air.bits("93 20") is None
    assert air.bits("26", 7) == "04 00"


def test_a_halted_tag_needs_wupa_until_the_field_goes():
    air = Antenna("ultralight").select()
    assert air.bits("50 00 57 CD") is None
    assert air.bits("26", 7) is None
    assert air.select().send("30 FF") == "nibble 0"
    assert air.bits("26", 7) is None, "an error leads back to HALT, where the tag was woken"
    air.tag.power_off()
    assert air.bits("26", 7) == "44 00"


def test_a_bad_crc_is_refused_and_deselects():
    air = Antenna("ultralight").select()
    assert air.bits("30 00 00 00") == "01"
    assert air.send("30 00") is None
