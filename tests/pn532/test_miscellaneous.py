import pytest

from nfcspec.reference.causes import CAUSES
from nfcspec.reference.outside_initiator import OutsideInitiator
from nfcspec.reference.pn532.chip import COMMANDS
from nfcspec.tagfiles import load_tag
from tests.support.pn532 import ERROR, PENDING, Host, counting, init_as_target

SYNTAX_ERRORS = [
    *("00", "00 03", "00 08", "00 04 03", "02 00", "06", "06 63", "06 FF 00", "08 FF 86 00", "08 63 02"),
    *("10", "10 09", "10 04 00", "12", "12 14 00", "14", "14 00", "14 05", "14 02", "16", "16 F0 00 00"),
    *("32", "32 00 00", "32 03 00", "32 06 00", "32 09 00", "32 0E 00", "32 01", "32 05 00 00"),
    *("32 02 00 11 0A", "32 02 00 0B 11", "32 0A 00"),
    *(
        f"{jump} {rest}"
        for jump in ("56", "46")
        for rest in ("00 00", "02 00 00", "00 03 00", "00 01 01 00 FF FF 00 02", "00 01 00", "01 00 02 11")
    ),
    f"56 01 00 04 {counting(49)}",
    *("4A 01", "4A 00 00", "4A 03 00", "4A 02 04", "4A 01 05", "4A 01 03", "4A 01 01", "4A 01 04 00"),
    *("4A 01 02 00 FF FF 00 04", "50", "50 01", "4E 01 03 00", "4E 01 00 03", "4E 01 00", "4E 01 00 00 00"),
    *("60 01 01", "60 00 01 00", "60 01 00 00", "60 01 01 30", "60 01 01 C0", "60 01 01" + " 00" * 16),
    init_as_target(general=f"30 {counting(48)}"),
    init_as_target(historical=f"31 {counting(49)}"),
    init_as_target(mode="06"),
    init_as_target(historical=""),
    init_as_target(historical="00 00"),
    f"92 {counting(48)}",
]


@pytest.mark.parametrize("command", SYNTAX_ERRORS)
def test_syntax_error(command):
    assert Host()(command) == ERROR


def test_the_chip_has_32_commands_and_refuses_every_other_code():
    host = Host()
    assert len(COMMANDS) == 32
    assert {host(f"{code:02X}") for code in range(256) if code not in COMMANDS} == {ERROR}


def test_card_only_mode_needs_card_emulation():
    host = Host()
    host("12 14")
    assert host(init_as_target("04")) == ERROR


def test_line_test_echoes_262_bytes():
    assert Host()(f"00 00 {counting(262)}") == f"00 {counting(262)}"


@pytest.mark.parametrize(
    ("command", "cause"), [("00 01", "damaged-rom"), ("00 02", "damaged-ram"), ("00 07 2F", "open-antenna")]
)
def test_self_tests_see_the_hardware(command, cause):
    host = Host()
    assert host(command) == "00"
    CAUSES[cause].start(host.chip)
    assert host(command) == "FF"


def test_polling_test_counts_failures():
    assert Host("felica")("00 04 01") == "00"
    assert Host()("00 04 02") == "80"


@pytest.mark.parametrize(
    ("parameters", "rate", "crc"),
    [("00 00 00", 106, False), ("80 92 92", 212, True), ("00 A2 A2", 424, True)],
)
def test_echo_back_runs_until_the_next_command(parameters, rate, crc):
    host = Host()
    outside = OutsideInitiator(host.field)
    assert host(f"00 05 {parameters}") == PENDING
    echoed = outside.send_frame(b"\x03\x11\x22", rate=rate, crc=crc)
    assert (host.answer, echoed.data) == (PENDING, b"\x03\x11\x22")
    host("02")
    unheard = outside.send_frame(b"\x03\x11\x22", rate=rate, crc=crc)
    host.clock.skip_work()
    assert unheard.status == 0x01


def test_general_status_reports_the_last_error_once_and_an_outside_field():
    host = Host()
    host("54 01")
    assert host("04") == "27 00 00 80"
    OutsideInitiator(host.field).switch_field(True)
    assert host("04") == "00 01 00 80"


def test_collision_avoidance_keeps_the_field_off_beside_another():
    host = Host()
    OutsideInitiator(host.field).switch_field(True)
    host("32 01 03")
    assert host("06 63 04") == "80"
    host("32 01 01")
    assert host("06 63 04") == "83"


def test_regulation_test_radiates_until_aborted():
    host = Host()
    other = Host(field=host.field)
    assert (host("58 00"), other("04")) == (PENDING, "00 01 00 80")
    host.abort()
    assert other("04") == "00 00 00 80"


def test_analog_settings_reach_the_registers_at_activation():
    host = Host("classic-1k")
    host("32 0A 49 F4 3F 11 4D 85 61 6F 26 62 87")
    host("4A 01 00")
    assert host("06 63 16 63 15") == "49 87"


def test_reset_undoes_settings():
    host = Host()
    host("32 05 00 00 00")
    host.chip.reset()
    assert host("4A 01 00") == PENDING


def test_wired_card_reaches_the_sam_and_emits_no_field():
    host = Host("ntag213", sam=load_tag("classic-1k,uid=11223344"))
    host("14 03")
    assert host("4A 01 00") == "01 01 00 04 08 04 11 22 33 44"
    assert Host(field=host.field)("04") == "00 00 00 80"
    host("14 01")
    assert host("4A 01 00").startswith("01 01 00 44")


def test_virtual_card_reports_each_way_that_a_transaction_ends():
    host = Host(sam=load_tag("iso14443-4a"))
    outside = OutsideInitiator(host.field)
    host("14 02 02")
    outside.activate_card()
    assert host("04") == "00 01 00 00"
    host.clock.advance_to(host.clock.now + 0.2)
    assert host("04") == "00 01 00 04"
    outside.deselect()
    assert host("04") == "00 01 00 81"
    outside.leave()
    assert [host("04"), host("04")] == ["00 00 00 82", "00 00 00 80"]


def test_dual_card_shows_two_targets_and_normal_mode_one():
    host = Host(sam=load_tag("classic-1k"))
    reader = Host(field=host.field)
    for mode, count in (("04", "02"), ("01", "01")):
        host(f"14 {mode}")
        host(init_as_target("02"))
        reader("12 00")
        assert reader("4A 02 00").startswith(count)
        reader("52 00")
