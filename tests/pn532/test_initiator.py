import pytest

from nfcspec.reference import disturbances
from nfcspec.wire.crc import crc_a, crc_b
from tests.support.pn532 import ERROR, PENDING, Host, counting

AUTHENTICATE = "60 04 FF FF FF FF FF FF 11 22 33 44"
CLASSIC = "classic-1k,uid=11223344"
CHALLENGE = "00 84 00 00 08"


def test_endless_polling_rests_until_a_tag_comes():
    host = Host()
    assert host("4A 01 00") == PENDING
    assert host.clock.next_due() is None
    host.place(CLASSIC)
    assert host.answer == "01 01 00 04 08 04 11 22 33 44"


def test_a_failed_or_aborted_search_switches_the_field_off():
    host = Host()
    host("4A 01 00")
    assert host.chip.radio.is_on
    assert host("06 63 04") == "80"
    host("32 05 00 00 02")
    assert (host("4A 01 00"), host("06 63 04 63 39"), host("04")) == ("00", "80 26", "00 00 00 80")


@pytest.mark.parametrize("tag", [CLASSIC, "iso14443-4a", "ntag213"])
def test_a_selected_tag_is_listed_again_and_a_deselected_one_is_not(tag):
    host = Host(tag)
    host("32 05 00 00 00")
    first = host("4A 01 00")
    assert host("4A 01 00") == first
    assert (host("44 00"), host("4A 01 00"), host("4A 01 00")) == ("00", "00", first)


def test_two_tags_are_told_apart_and_selected_in_turn():
    host = Host(CLASSIC, "ntag213,uid=04112233445566")
    assert host("4A 02 00") == "02 01 00 00 08 04 11 22 33 44 02 00 44 00 07 04 11 22 33 44 55 66"
    assert host("04") == "00 00 02 01 00 00 00 02 00 00 00 80"
    assert host(f"40 01 {AUTHENTICATE}") == "00"
    assert host("40 02 30 00").startswith("00 04 11 22")
    assert host("40 01 30 04") == "13"
    assert (host("52 01"), host("54 01"), host("54 02")) == ("00", "27", "00")


def test_uids_that_differ_only_in_their_last_bit():
    host = Host("ultralight,uid=04112233445566", "ultralight,uid=041122334455E6")
    answer = host("4A 02 00")
    assert answer.index("55 E6") < answer.index("55 66")


def test_a_known_uid_picks_its_tag():
    host = Host(CLASSIC, "ntag213,uid=04112233445566")
    assert host("4A 01 00 88 04 11 22 33 44 55 66").endswith("07 04 11 22 33 44 55 66")


@pytest.mark.parametrize(
    ("kind", "uids", "command"),
    [
        ("iso14443-4b", ("01020304", "05060708"), "4A 02 03 00"),
        ("felica", ("0101010101010101", "0102020202020202"), "4A 02 01 00 FF FF 00 03"),
    ],
)
def test_two_targets_of_other_technologies(kind, uids, command):
    host = Host(*(f"{kind},uid={uid}" for uid in uids))
    answer = host(command).replace(" ", "")
    assert answer.startswith("02") and all(uid in answer for uid in uids)
    assert (host("54 01"), host("54 02")) == ("00", "00")


def test_one_tag_stays_usable_when_two_were_wanted():
    host = Host("ntag213")
    assert host("4A 02 00").startswith("01")
    assert host("42 30 00").startswith("00 04")


def test_value_block():
    host = Host(CLASSIC)
    host("4A 01 00")
    value = "64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA"
    steps = [AUTHENTICATE, f"A0 05 {value}", "C1 05 03 00 00 00", "B0 05", "C2 05", "B0 06"]
    assert {host(f"40 01 {step}") for step in steps} == {"00"}
    assert host("40 01 30 06").startswith("00 67 00 00 00 98")
    assert host("40 01 C1 04 01 00 00 00") == "13"


@pytest.mark.parametrize(
    ("tag", "listing", "commands"),
    [
        (CLASSIC, "4A 01 00", ["", "30", "AF 00", "60 04 FF", f"A0 04 {counting(15)}", "A2 04 01"]),
        ("topaz-512", "4A 01 04", ["", "01", "02 05", "53 08", f"54 05 {counting(8)}"]),
    ],
)
def test_commands_that_the_tag_family_lacks(tag, listing, commands):
    host = Host(tag)
    host(listing)
    assert {host(f"40 01 {command}") for command in commands} == {ERROR}


def test_topaz_block_commands_pass_through_raw():
    host = Host("topaz-512,uid=11223344,block5=0102030405060708")
    host("4A 01 04")
    command = bytes.fromhex("02 05") + bytes(8) + bytes.fromhex("11223344")
    assert host(f"42 {(command + crc_b(command)).hex()}").startswith("00 05 01 02 03 04 05 06 07 08")


@pytest.mark.parametrize("flags", ["14", "16"])
@pytest.mark.parametrize(("kind", "listing"), [("iso14443-4a", "4A 01 00"), ("iso14443-4b", "4A 01 03 00")])
def test_apdus_are_chained_both_ways_and_wait_for_a_slow_card(kind, listing, flags):
    host = Host(f"{kind},wtx=3,file2={'00' * 256}")
    host(f"12 {flags}")
    host(listing)
    assert host(f"40 01 00 D6 82 00 FF {counting(255)}") == "00 90 00"
    assert host("40 01 00 B0 82 00 00") == f"00 {counting(255)} 00 90 00"
    assert host("00 06") == "00"


def test_an_answer_beyond_262_bytes_comes_in_parts():
    host = Host(f"iso14443-4a,apdu.80*={counting(300).replace(' ', '')}")
    host("4A 01 00")
    assert host("40 01 80 00 00 00") == f"40 {counting(262)}"
    assert host("40 01") == f"00 {counting(300)[262 * 3 :]}"


@pytest.mark.parametrize("disturbance", [disturbances.bad_crc, disturbances.silence])
@pytest.mark.parametrize(("tag", "listing"), [("iso14443-4a", "4A 01 00"), ("dep-peer", "56 00 00 00")])
def test_three_errors_are_tolerated_and_four_are_not(tag, listing, disturbance):
    host = Host(tag)
    host(listing)
    disturbances.disturb(host.field, disturbance, times=3)
    assert host(f"40 01 {CHALLENGE}").startswith("00 ")
    disturbances.disturb(host.field, disturbance, times=4)
    assert host(f"40 01 {CHALLENGE}") in ("01", "02")
    assert host(f"40 01 {CHALLENGE}").startswith("00 ")


def test_exchange_retries():
    host = Host("ntag213")
    host("4A 01 00")
    for retries, status in (("01", "02"), ("02", "00"), ("FF", "00")):
        host(f"32 04 {retries}")
        disturbances.disturb(host.field, disturbances.bad_crc, times=10 if retries == "FF" else 2)
        assert host("40 01 30 00")[:2] == status


def test_timeouts_pass_on_the_clock():
    host = Host("felica")
    host("4A 01 01 00 FF FF 00 00")
    host("32 02 00 0B 0E")
    start = host.clock.now
    assert host("42 02 F0") == "01"
    assert host.clock.now - start == pytest.approx(0.8192, abs=0.005)
    host("32 02 00 0B 00")
    assert host("42 02 F0") == PENDING


def test_auto_poll_takes_a_period_for_each_type_and_round():
    host = Host()
    assert host("60 14 02 20 10 03 11 12 04") == "00"
    assert host.clock.now == pytest.approx(36, abs=0.01)
    assert (host("60 FF 01 10 11"), host.clock.next_due()) == (PENDING, None)
    host.place("felica")
    assert host.answer.startswith("01 11 13")


@pytest.mark.parametrize(
    ("tag", "found"),
    [
        ("classic-1k", {"00": "10", "10": "10"}),
        ("desfire", {"00": "20", "20": "20"}),
        ("iso14443-4b", {"03": "03", "23": "23"}),
        ("topaz", {"04": "04"}),
        ("felica", {"01": "11", "02": "12", "11": "11", "12": "12"}),
        (
            "dep-peer",
            {"00": "40", "01": "41", "02": "42"} | {f"{a}{b}": f"{a}{b}" for a in "48" for b in "012"},
        ),
    ],
)
def test_auto_poll_types(tag, found):
    host = Host(tag)
    types = "00 01 02 03 04 10 11 12 20 23 40 41 42 80 81 82"
    answers = {kind: host(f"60 01 01 {kind}") for kind in types.split()}
    assert {kind: answer[3:5] for kind, answer in answers.items() if answer != "00"} == found


@pytest.mark.parametrize(
    ("jump", "status"),
    [
        ("46 00 00 00", "00"),
        ("46 00 01 01 00 FF FF 00 00", "10"),
        ("46 01 00 00", "01"),
        ("46 01 02 06 00 11 22 33 44 55 66 77 88 99 46 66 6D", "01"),
    ],
)
def test_dep_session(jump, status):
    host = Host("dep-peer,wtx=2")
    host("12 17")
    assert host(jump).startswith("00 01")
    assert host("4E 01 02 01") == "00"
    assert host("04") == f"00 00 01 01 01 02 {status} 80"
    assert host("40 41 21 AA") == "00"
    assert host("40 01 BB") == "80 21 AA BB"
    assert (host("00 06"), host("44 01"), host("40 01 21 CC")) == ("00", "00", "80 21 CC")


def test_dep_step_by_step():
    host = Host("dep-peer,nfcid3=00112233445566778899")
    host("4A 01 00")
    assert host("4E 01 01 01") == "27"
    assert host("50 01 00").startswith("00 00 11 22 33 44 55 66 77 88 99")
    assert (host("4E 01 01 01"), host("40 01 77")) == ("00", "00 77")


def test_raw_anticollision_follows_the_crc_and_bit_registers():
    host = Host(CLASSIC)
    host("32 01 01")
    host("08 63 02 00 63 03 00 63 3D 07")
    assert host("42 26") == "00 04 00"
    host("08 63 3D 00")
    assert host("42 93 20") == "00 11 22 33 44 44"
    select = bytes.fromhex("93 70 11 22 33 44 44")
    assert host(f"42 {(select + crc_a(select)).hex()}") == "00 08 B6 DD"


def test_a_four_bit_ack_is_a_crc_error_unless_the_check_is_off():
    host = Host("ultralight")
    host("4A 01 00")
    assert host("42 A2 04 01 02 03 04") == "02"
    assert host.tags[0].page(4) == bytes([1, 2, 3, 4])
    host("08 63 03 00")
    assert (host("42 A2 05 01 02 03 04"), host("06 63 3C")) == ("00 0A", "04")


def test_with_parity_off_the_host_sends_and_sees_the_parity_bits():
    host = Host(CLASSIC)
    host("32 01 01")
    host("08 63 02 00 63 03 00 63 0D 10 63 3D 07")
    assert (host("42 26"), host("06 63 3C")) == ("00 04 00 02", "02")
    host("08 63 3D 02")
    assert host("42 93 40 00") == "01"
    assert host("42 93 41 00").startswith("00 11 45")
