"""Secure messaging is judged by libfreefare, in tests/clients/test_ndef_clients.py."""

import pytest
from Crypto.Cipher import AES, DES
from Crypto.Hash import CMAC

from nfcspec.reference.tags import build_tag
from tests.support.antenna import Antenna

EXAMPLE = {
    "uid": "04 52 5A 19 B2 1B 80",
    "version": "04010100021805 04010100061805",
    "production": "8E 36 54 4D 40 26 04",
}
APPLICATION = ("CA 010203 0F 02", "5A 010203")


def card(*commands, **options):
    air = Antenna("desfire", **options).activate()
    for command in commands:
        assert air.apdu(command) == "00", command
    return air


def test_the_wrapped_examples_of_the_acr122t():
    air = card(challenge="7B18929D9A250521", **EXAMPLE)
    assert air.apdu("90 0A 00 00 01 00 00") == "7B 18 92 9D 9A 25 05 21 91 AF"
    assert air.apdu("90 60 00 00 00") == "04 01 01 00 02 18 05 91 AF"
    assert air.apdu("90 AF 00 00 00") == "04 01 01 00 06 18 05 91 AF"
    assert air.apdu("90 AF 00 00 00") == "04 52 5A 19 B2 1B 80 8E 36 54 4D 40 26 04 91 00"


def test_the_native_examples_of_the_acr122t():
    rnd_b = DES.new(bytes(8), DES.MODE_ECB).decrypt(bytes.fromhex("259C650C87651DD7"))
    air = card(random=rnd_b.hex(), **EXAMPLE)
    assert air.apdu("0A 00") == "AF 25 9C 65 0C 87 65 1D D7"
    assert air.apdu("60") == "AF 04 01 01 00 02 18 05"
    assert air.apdu("AF") == "AF 04 01 01 00 06 18 05"
    assert air.apdu("AF") == "00 04 52 5A 19 B2 1B 80 8E 36 54 4D 40 26 04"


def test_the_first_command_fixes_the_mode_until_the_next_activation():
    air = card("5A 000000")
    assert air.apdu("90 45 00 00 00") == "1C"
    assert air.activate().apdu("90 45 00 00 00") == "0F 01 91 00"
    assert air.apdu("45") == "67 00"


def test_an_interrupted_chain():
    air = card()
    air.apdu("90 60 00 00 00")
    air.apdu("00 A4 04 00 01 FF")
    assert air.apdu("90 AF 00 00 00") == "91 1C"
    air.apdu("90 60 00 00 00")
    assert air.apdu("90 45 00 00 00") == "91 CA"


def test_aes_authentication_then_a_cmac_on_the_answer():
    key, ours = bytes(range(16)), b"0123456789abcdef"
    air = card(aes=key.hex())
    assert air.apdu("0A 00") == "AE"
    challenge = bytes.fromhex(air.apdu("AA 00"))[1:]
    theirs = AES.new(key, AES.MODE_CBC, bytes(16)).decrypt(challenge)
    token = AES.new(key, AES.MODE_CBC, challenge).encrypt(ours + theirs[1:] + theirs[:1])
    proof = bytes.fromhex(air.apdu("AF" + token.hex()))[1:]
    assert AES.new(key, AES.MODE_CBC, token[16:]).decrypt(proof) == ours[1:] + ours[:1]

    session_key = ours[:4] + theirs[:4] + ours[12:] + theirs[12:]
    iv = CMAC.new(session_key, b"\x51", AES).digest()
    answer = bytes.fromhex(air.apdu("51"))[1:]
    assert AES.new(session_key, AES.MODE_CBC, iv).decrypt(answer)[:7] == air.tag.uid
    assert (air.apdu("FF"), air.apdu("FC")) == ("1C", "AE"), "an error ends the authentication"


@pytest.mark.parametrize(
    ("commands", "status"),
    [
        (["0A 00", "AF" + "00" * 16], "AE"),
        (["0A 01"], "40"),
        (["AA 00"], "AE"),
        (["60 00"], "7E"),
        (["FC"], "AE"),
        (["5A 010203"], "A0"),
        (["CA 010203 0F 01", "CA 010203 0F 01"], "DE"),
        (["CA 010203 0F 01", "DA 010203"], "AE"),
        (["CA 010203 0F 0F"], "9E"),
        ([f"CA {aid:06X} 0F 01" for aid in range(1, 30)], "CE"),
        (["CD 01 00 EEEE 100000"], "9D"),
        (["CA 010203 09 01", "5A 010203", "CD 01 00 EEEE 100000"], "AE"),
        ([*APPLICATION, "CD 01 00 EEEE FFFFFF"], "0E"),
        ([*APPLICATION, "BD 01 000000 000000"], "F0"),
        ([*APPLICATION, "CD 01 00 EEEE 100000", "BD 01 080000 090000"], "BE"),
        ([*APPLICATION, "CD 01 00 EEEE 100000", "3D 01 100000 010000 FF"], "BE"),
        ([*APPLICATION, "CD 01 00 EEEE 100000", "3D 01 000000 010000 FF FF"], "7E"),
        ([*APPLICATION, "CD 01 00 1111 100000", "BD 01 000000 000000"], "AE"),
        ([*APPLICATION, "CD 01 00 FFFF 100000", "BD 01 000000 000000"], "9D"),
    ],
)
def test_a_refusal_has_its_status_and_stores_nothing(commands, status):
    air = card()
    for command in commands[:-1]:
        air.apdu(command)
    before = air.tag.image()
    assert air.apdu(commands[-1]) == status
    assert air.tag.image() == before


def test_long_data_takes_several_frames():
    air = card(*APPLICATION, "CD 01 00 EEEE 400000")
    assert air.apdu("3D 01 000000 400000" + "11" * 32) == "AF"
    assert air.apdu("AF" + "22" * 32) == "00"
    assert air.apdu("BD 01 000000 000000") == "AF" + " 11" * 32 + " 22" * 27
    assert air.apdu("AF") == "00" + " 22" * 5


def test_a_backup_file_changes_at_commit():
    air = card(*APPLICATION, "CB 01 00 EEEE 010000", "3D 01 000000 010000 11", "A7", "C7")
    assert air.apdu("3D 01 000000 010000 22") == "00"
    assert [air.apdu(c) for c in ("BD 01 000000 000000", "C7", "BD 01 000000 000000")] == [
        "00 00",
        "00",
        "00 22",
    ]


def test_a_value_file_keeps_its_limits_and_refunds_one_debit():
    air = card(*APPLICATION, "CC 01 00 EEEE 00000000 64000000 0A000000 01", "DC 01 04000000", "C7")
    assert air.apdu("6C 01") == "00 06 00 00 00"
    assert [air.apdu(c) for c in ("DC 01 07000000", "0C 01 5F000000", "1C 01 05000000")] == ["BE"] * 3
    assert [air.apdu(c) for c in ("1C 01 03000000", "C7", "1C 01 01000000")] == ["00", "00", "BE"]
    assert air.apdu("6C 01") == "00 09 00 00 00"


@pytest.mark.parametrize(("create", "last", "records"), [("C1", "BE", "01 02 03"), ("C0", "00", "03 04")])
def test_record_files(create, last, records):
    air = card(*APPLICATION, f"{create} 01 00 EEEE 010000 030000")
    for record in ("01", "02", "03", "04"):
        status = air.apdu(f"3B 01 000000 010000 {record}")
        air.apdu("C7")
    assert (status, air.apdu("BB 01 000000 000000")) == (last, f"00 {records}")
    assert air.apdu("BB 01 000000 010000") == f"00 {records[-2:]}"
    assert [air.apdu(c) for c in ("EB 01", "C7", "BB 01 000000 000000")] == ["00", "00", "BE"]


def test_the_image_holds_all_that_was_stored():
    files = [
        "CD 01 00 EEEE 020000",
        "CC 02 00 EEEE 00000000 64000000 0A000000 01",
        "C0 03 00 EEEE 010000 030000",
    ]
    changes = ["3D 01 000000 010000 11", "DC 02 01000000", "3B 03 000000 010000 33", "C7"]
    air = card(*APPLICATION, "CD 09 00 EEEE 000100", "DF 09", *files, *changes)
    copy = Antenna(build_tag("desfire", air.tag.image())).activate()
    assert copy.tag.image() == air.tag.image()
    for command in (
        "6E",
        "5A 010203",
        "45",
        "6F",
        "BD 01 000000 000000",
        "F5 02",
        "6C 02",
        "BB 03 000000 000000",
    ):
        assert copy.apdu(command) == air.apdu(command)
