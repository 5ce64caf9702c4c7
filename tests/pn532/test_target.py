import pytest

from nfcspec.reference.outside_initiator import OutsideInitiator
from tests.support.pn532 import ERROR, NFCID2, NFCID3, PAD, PENDING, Host, counting, init_as_target

ATR_REQ = "11 D4 00 01 02 03 04 05 06 07 08 09 0A 00 00 00 00"


@pytest.fixture
def host():
    return Host()


@pytest.fixture
def outside(host):
    return OutsideInitiator(host.field)


@pytest.mark.parametrize(
    ("rate", "active", "mode"), [(106, False, "04"), (212, False, "16"), (106, True, "05"), (424, True, "25")]
)
def test_dep_target(host, outside, rate, active, mode):
    activated, exchanged = outside.activate_dep(rate, active=active), outside.exchange(b"ping")
    assert host(init_as_target(general="02 46 66")).startswith(f"{mode} 11 D4 00")
    assert activated.data == bytes.fromhex(f"{NFCID3} 00 00 00 09 03 46 66")
    assert (host("86"), exchanged.status) == ("00 70 69 6E 67", None)
    assert host.clock.next_due() is None
    assert (host("8E 01 02"), exchanged.data) == ("00", b"\x01\x02")
    outside.deselect()
    assert host("8A").startswith("02")
    outside.exchange(b"\x03")
    assert (host("86"), host("8E")) == ("00 03", "00")
    outside.release()
    assert (host("86"), host("8A")[:2]) == ("29", "00")


def test_rates_change_without_the_host(host, outside):
    outside.activate_dep()
    outside.change_rates(424, 212)
    exchanged = outside.exchange(b"\x01")
    host(init_as_target())
    assert (host("8A"), host("86"), host("8E 02"), exchanged.data) == ("01 21", "00 01", "00", b"\x02")


def test_general_bytes_chosen_after_the_request(host, outside):
    host("12 30")
    activated = outside.activate_dep()
    assert host(init_as_target()) == f"04 {ATR_REQ}"
    assert (activated.status, host("86"), host("8A")) == (None, "25", "00 00")
    assert (host("92 11 22"), activated.data[-3:], host("92 11")) == ("00", b"\x03\x11\x22", "25")


def test_nad_and_did(host, outside):
    outside.activate_dep(use_nad=True, use_did=True)
    exchanged = outside.exchange(b"\x21\x01")
    host(init_as_target())
    assert (host("86"), host("8E"), host("8E 12 02")) == ("80 21 01", "2E", "00")
    assert exchanged.data == b"\x12\x02"


def test_card(host, outside):
    activated = outside.activate_card(use_cid=True)
    outside.change_rates(212, 212)
    exchanged = outside.exchange(bytes.fromhex(counting(261)))
    assert host(init_as_target("05", historical="02 4E 46")) == "08 E0 51"
    assert activated.data == bytes.fromhex("00 08 60 04 08 12 34 56 07 75 33 92 03 4E 46")
    assert (host("8A"), host("94 00"), host("92")) == ("81 11", ERROR, ERROR)
    assert host("86") == f"00 {counting(261)}"
    assert (host(f"8E {counting(258)}"), exchanged.data) == ("00", bytes.fromhex(counting(258)))
    outside.deselect()
    assert (host("8A")[:2], host("86")) == ("82", PENDING)
    outside.leave()
    assert (host.answer, host("8A")[:2]) == ("29", "80")


def test_power_down_ends_the_session(host, outside):
    outside.activate_card()
    host(init_as_target())
    assert (host("16 F0"), host("8A"), host("86")) == ("00", "80 00", "29")


def test_proprietary_frames_at_106(host, outside):
    outside.activate_card(rats=False)
    first, second = outside.send_frame(b"\x30\x00"), outside.send_frame(b"\x30\x04")
    assert host(init_as_target()) == "00 30 00"
    assert (host("86"), host("90 AA"), host("88"), host("90 BB")) == ("25", "00", "00 30 04", "00")
    assert (first.data, second.data) == (b"\xaa", b"\xbb")
    outside.send_frame(b"\x30\x00\x00\x00", crc=False)
    assert host("88") == "02"


def test_proprietary_frames_at_212(host, outside):
    polled = outside.poll_felica(payload=bytes.fromhex("00 12 FC 01 00"))
    answered = outside.send_frame(b"\x02\x0c")
    assert host(init_as_target()) == "12 02 0C"
    assert polled.data == bytes.fromhex(f"14 01 {NFCID2} {PAD} 12 FC")
    assert (host("90 02 0D"), answered.data) == ("00", b"\x02\x0d")


def test_a_card_session_can_be_driven_raw(host, outside):
    outside.activate_card()
    exchanged = outside.exchange(b"\x00\xa4")
    host(init_as_target())
    assert (host("88"), host("90 02 90 00"), exchanged.data) == ("00 02 00 A4", "00", b"\x90\x00")


@pytest.mark.parametrize(
    ("mode", "visit"),
    [
        ("01", lambda outside: outside.activate_dep(active=True)),
        ("02", lambda outside: outside.activate_card()),
        ("02", lambda outside: (outside.activate_card(rats=False), outside.send_frame(b"\x30\x00"))),
        ("04", lambda outside: outside.activate_dep()),
        ("00", lambda outside: (outside.activate_card(rats=False), outside.deselect())),
    ],
)
def test_activations_that_do_not_count(host, outside, mode, visit):
    visit(outside)
    assert host(init_as_target(mode)) == PENDING


def test_an_aborted_target_is_gone(host, outside):
    host(init_as_target())
    host.abort()
    activated = outside.activate_dep()
    assert (host.answer, activated.status) == (PENDING, None)


@pytest.fixture
def pair(host):
    initiator = Host(field=host.field)
    assert initiator("56 00 01 01 00 FF FF 00 00") == PENDING
    host(init_as_target())
    assert initiator.answer.startswith(f"00 01 {NFCID3}")
    return initiator, host


def test_two_chips_chain_262_bytes(pair):
    initiator, target = pair
    assert initiator(f"40 01 {counting(262)}") == PENDING
    assert (target("86"), target("8E"), initiator.answer) == (f"00 {counting(262)}", "00", "00")


def test_two_chips_meta_chain_both_ways(pair):
    initiator, target = pair
    full = counting(262)
    assert (initiator(f"40 41 {full}"), initiator(f"40 41 {full}")) == ("00", PENDING)
    assert (target("86"), initiator.answer, initiator("40 01 EE")) == (f"40 {full}", "00", PENDING)
    assert (target("86"), target("86")) == (f"40 {full}", "00 EE")
    assert (target(f"94 {full}"), initiator.answer) == ("00", f"40 {full}")
    assert (target("8E DD"), initiator("40 01"), target.answer) == (PENDING, "00 DD", "00")


def test_an_initiator_stops_waiting_when_the_target_leaves(pair):
    initiator, target = pair
    initiator("40 01 11")
    target("52 00")
    assert initiator.answer == "01"


def test_waiting_for_the_other_host_takes_real_time(host):
    initiator = Host(field=host.field)
    host(init_as_target())
    initiator("12 00")
    initiator("4A 01 00")
    assert initiator("42 30 00") == PENDING
    host.clock.advance_to(host.clock.now + 0.06)
    assert initiator.answer == "01"
