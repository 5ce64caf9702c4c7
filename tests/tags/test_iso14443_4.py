import pytest

from nfcspec.errors import UsageError
from nfcspec.tagfiles import load_tag
from tests.support.antenna import Antenna

CHALLENGE = "00 84 00 00 02"
SELECT_NDEF = "00 A4 04 00 07 D2 76 00 00 85 01 01 00"
ATQB = "50 00 01 32 F4 00 00 00 00 33 81 81"
COUNTING = bytes(range(64)).hex()


def card(rats="E0 80", **options):
    air = Antenna("iso14443-4a", random=COUNTING, **options).select()
    assert air.send(rats)
    return air


def test_the_type_a_example_of_the_acr122u():
    ats, challenge = "07 77 F7 80 02 47 65", "62 89 99 ED C0 57 69 2B"
    air = Antenna("iso14443-4a", uid="85822FA0", atqa="0008", sak="28", ats=ats, random=challenge)
    assert (air.bits("26", 7), air.send("93 70 85 82 2F A0 88"), air.send("E0 50")) == ("08 00", "28", ats)
    assert air.send("D0 11 0A") == "D0"
    assert air.send("02 00 84 00 00 08") is None, "the card now listens at 424 kbit/s"
    air.rate = 424
    assert air.send("02 00 84 00 00 08") == f"02 {challenge} 90 00"
    assert air.answer.rate == 424


def test_pps_must_come_first_and_name_a_rate_of_the_ats():
    assert card(ats="03 18 11").send("D0 11 0A") is None
    assert card(ats="03 18 F7").send("D0 11 06") is None, "both directions must be the same"
    air = card()
    air.send(f"02 {CHALLENGE}")
    assert air.send("D0 11 00") is None


def test_cid_and_nad():
    air = card("E0 83")
    assert air.send(f"02 {CHALLENGE}") is None
    assert air.send(f"0A 04 {CHALLENGE}") is None
    assert air.send(f"0E 03 12 {CHALLENGE}") == "0E 03 21 00 01 90 00"
    plain = card("E0 83", ats="03 48 00")
    assert plain.send(f"0A 03 {CHALLENGE}") is None
    assert plain.send(f"06 12 {CHALLENGE}") is None
    assert plain.send(f"02 {CHALLENGE}") == "02 00 01 90 00"


def test_chaining_in_both_directions():
    air = card("E0 00")
    assert air.send("12 00 84") == "A2"
    assert air.send("03 00 00 0E") == "13 00 01 02 03 04 05 06 07 08 09 0A 0B 0C"
    assert air.send("A3").startswith("13 00"), "its own block number asks for the block again"
    assert air.send("A2") == "02 0D 90 00"


def test_recovery_repeats_a_block_and_not_the_command():
    air = card()
    assert air.send("B2") == "A3"
    assert air.send(f"02 {CHALLENGE}") == air.send("B2") == "02 00 01 90 00"
    assert air.send("B3") == "A2"
    assert air.bits(f"03 {CHALLENGE} 00 00") is None
    assert air.send(f"03 {CHALLENGE}") == "03 02 03 90 00"


def test_a_frame_longer_than_the_ats_allows_is_ignored():
    assert card(ats="02 00").send("02" + "00" * 14) is None
    assert card(ats="02 00").send("02" + "00" * 13) == "02 67 00"


def test_waiting_time_extensions():
    air = card(wtx="2")
    assert [air.send(block) for block in (f"02 {CHALLENGE}", "B2", "F2 01")] == ["F2 01"] * 3
    assert air.send("F2 01") == "02 00 01 90 00"
    assert air.send("F2 01") is None


def test_only_deselect_frees_an_activated_card():
    air = card()
    assert air.bits("52", 7) is None
    assert air.send("C2") == "C2"
    assert (air.bits("26", 7), air.bits("52", 7)) == (None, "04 00")


def test_the_type_b_example_of_the_acr122u():
    air = Antenna("iso14443-4b", atqb=ATQB, attrib="21", random=COUNTING)
    assert air.send("1D 00 01 32 F4 00 05 01 01") is None
    assert air.send("05 00 00") == ATQB
    assert air.send("1D 00 01 32 F5 00 05 01 01") is None
    assert air.send("1D 00 01 32 F4 00 05 01 01") == "21"
    assert air.send(f"0A 01 {CHALLENGE}") == "0A 01 00 01 90 00"
    assert air.send("05 00 08") is None
    assert air.send("CA 01") == "CA 01"
    assert (air.send("05 00 00"), air.send("05 00 08")) == (None, ATQB)
    assert (air.send("50 00 01 32 F4"), air.send("05 00 00")) == ("00", None)


def test_the_application_family_of_a_type_b():
    air = Antenna("iso14443-4b", afi="21")
    assert [afi for afi in ("00", "20", "21", "22", "01", "10") if air.send(f"05 {afi} 00")] == [
        "00",
        "20",
        "21",
    ]


def test_a_type_b_answers_in_exactly_one_slot():
    air, slots = Antenna("iso14443-4b"), set()
    for _ in range(20):
        answers = [air.send(frame) for frame in ("05 00 02", "15", "25", "35")]
        assert answers.count(None) == 3
        slots.add(next(slot for slot, answer in enumerate(answers) if answer))
    assert len(slots) > 1


@pytest.mark.parametrize("kind", ["iso14443-4a", "iso14443-4b", "desfire"])
def test_type_4_ndef(kind):
    assert Antenna(kind).activate().apdu(SELECT_NDEF) == "6A 82"
    air = Antenna(kind, ndef="hi").activate()
    assert air.apdu(SELECT_NDEF) == "90 00"
    assert air.apdu("00 B0 00 00 0F") == "69 86"
    assert air.apdu("00 A4 00 0C 02 E1 03") == "90 00"
    assert air.apdu("00 B0 00 07 08") == "04 06 E1 04 08 00 00 00 90 00"
    assert air.apdu("00 D6 00 00 01 FF") == "69 82"
    assert air.apdu("00 A4 00 0C 02 E1 04") == "90 00"
    assert air.apdu("00 D6 00 09 02 6F 6B") == "90 00"
    assert air.apdu("00 D6 07 FF 02 00 00") == "67 00"
    assert air.apdu("00 B0 08 00 01") == "6B 00"
    assert air.tag.ndef_text() == "ok"
    assert air.activate().apdu("00 B0 00 00 02") == "69 86"


def test_the_read_binary_example_of_the_pn532_manual():
    air = Antenna("iso14443-4a", file2=COUNTING).activate()
    assert air.apdu("00 B0 82 00 10") == bytes(range(16)).hex(" ").upper() + " 90 00"


def test_a_users_table_comes_before_the_built_in_commands():
    air = Antenna(load_tag("iso14443-4b,random=AB,apdus=tests/samples/tags/apdus-1.yaml")).activate()
    assert air.apdu("00 A4 04 00 07 F0 01 02 03 04 05 06 00") == "01 02 03 04 90 00"
    assert air.apdu("00 A4 04 00 01 FF") == "6A 81"
    assert air.apdu("80 CA 9F 7F 00") == "CA FE 90 00"
    assert air.apdu("80 CA 9F 7F 00 00") == "67 00"
    assert air.apdu("00 84 00 00 01") == "AB 90 00"


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("- {command: 00 A, response: 90 00}", r":3: bad hex"),
        ("- command: 00\n  response: 9G", r":4: bad hex"),
        ("- {command: 00 * 01, response: 90 00}", r":3: a \* stands"),
        ("- {command: 0a, response: 90 00}\n- {command: 0A, response: 00}", r":4: this command already"),
        ("- command: 00\n  response:", r":4: the response is empty"),
        ("- {command: 00}", r":3: .* lacks the key 'response'"),
    ],
)
def test_a_mistake_in_a_table_is_located(tmp_path, rows, message):
    (tmp_path / "table.yaml").write_text(f"format: 1\napdus:\n{rows}\n")
    with pytest.raises(UsageError, match="table.yaml" + message):
        load_tag(f"iso14443-4a,apdus={tmp_path / 'table.yaml'}")


def test_a_users_function(tmp_path, caplog):
    script = tmp_path / "card.py"
    script.write_text("def answer(apdu):\n    return {1: apdu[::-1], 0: None, 3: 'text'}[apdu[0]]\n")
    air = Antenna(load_tag(f"iso14443-4a,random=AB,function={script}:answer")).activate()
    assert air.apdu("01 02 03") == "03 02 01"
    assert air.apdu("00 84 00 00 01") == "AB 90 00"
    assert air.apdu("02") == air.apdu("03") == "6F 00"
    assert "KeyError" in caplog.text and "TypeError" in caplog.text
    for wrong, cause in (
        (f"{script}:other", "no function 'other'"),
        (f"{tmp_path}/no.py:f", "cannot be loaded"),
    ):
        with pytest.raises(UsageError, match=cause):
            load_tag(f"iso14443-4a,function={wrong}")
