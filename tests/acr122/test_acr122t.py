"""The ACR122T datasheet, and what the ACR122U 2xx shares with it."""

import pytest

from nfcspec.reference.tags import build_tag
from tests.support.acr122 import connect

STORAGE = "3B 8F 80 01 80 4F 0C A0 00 00 03 06 03"
CLASSIC_ATR = f"{STORAGE} 00 01 00 00 00 00 6A"
COUNTING = "00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F"
OPEN_SECTOR_1 = "FF 86 00 00 05 01 00 04 60 00 -> 90 00"
DESFIRE = {
    "uid": "04 52 5A 19 B2 1B 80",
    "version": "04 01 01 00 02 18 05 04 01 01 00 06 18 05",
    "production": "8E 36 54 4D 40 26 04",
}


@pytest.fixture(params=["acr122t", "acr122u-2xx"])
def host(request):
    return connect(request.param)


def watch(host):
    """A list that gets the ATR at each change."""
    seen = []
    host.reader.card_changed.listeners.append(lambda: seen.append(host.reader.atr))
    return seen


@pytest.mark.parametrize(
    ("kind", "options", "atr"),
    [
        ("classic-1k", {}, CLASSIC_ATR),
        ("classic-4k", {}, f"{STORAGE} 00 02 00 00 00 00 69"),
        ("ultralight", {}, f"{STORAGE} 00 03 00 00 00 00 68"),
        ("classic-mini", {}, f"{STORAGE} 00 26 00 00 00 00 4D"),
        ("classic-1k", {"sak": "88"}, f"{STORAGE} FF 88 00 00 00 00 1C"),
        ("felica", {}, f"{STORAGE} F0 11 00 00 00 00 8A"),
        ("topaz", {}, f"{STORAGE} F0 04 00 00 00 00 9F"),
        (
            "iso14443-4b",
            {"atqb": "50 12 23 45 56 12 53 54 4E 33 81 C3"},
            "3B 8C 80 01 50 12 23 45 56 12 53 54 4E 33 81 C3 55",
        ),
    ],
)
def test_atr(host, kind, options, atr):
    assert host.atr is None
    host.place(kind, **options)
    assert host.atr == atr
    host.bench.remove()
    assert host.atr is None


def test_where_the_acr122t_follows_its_datasheet_and_the_acr122u_does_not():
    host = connect("acr122t")
    host.place("desfire")
    assert host.atr == "3B 86 80 01 06 75 77 81 02 80 00"
    host.place("ntag213", page4="01 02 03 04")
    host.check("""
        FF 00 48 00 00 -> 41 43 52 31 32 32 54 32 30 31
        FF 00 50 00 00 -> FF
        FF 00 51 DF 00 -> DF
        FF 00 52 00 00 -> 63 00
        FF 00 41 FF 00 -> 63 00
        A0 A4 00 00 02 7F 10 -> 63 00
        FF D6 00 2D 04 00 00 00 00 -> 63 00
        FF B0 00 04 04 -> 01 02 03 04 90 00
    """)
    assert not host.reader.buzzer.history


def test_get_data(host):
    assert host.send("FF CA 00 00 00") == "63 00"
    host.place("classic-1k", uid="F6 8E 2A 99")
    host.check("""
        FF CA 00 00 04 -> F6 8E 2A 99 90 00
        FF CA 01 00 00 -> 6A 81
        FF CA 00 01 00 -> 63 00
    """)
    host.place("desfire", **DESFIRE)
    host.check("""
        FF CA 00 00 00 -> 04 52 5A 19 B2 1B 80 90 00
        FF CA 01 00 00 -> 06 75 77 81 02 80 90 00
    """)


@pytest.mark.parametrize("uid", ["F6 8E 2A 99", "04 11 22 33 44 55 66"])
def test_classic_keys_sectors_and_blocks(host, uid):
    host.place("classic-1k", uid=uid)
    host.check(f"""
        FF B0 00 04 10 -> 63 00
        FF 82 00 01 06 01 02 03 04 05 06 -> 90 00
        FF 82 00 00 06 FF FF FF FF FF FF -> 90 00
        FF 86 00 00 05 01 00 04 60 01 -> 63 00
        FF 88 00 04 60 00 -> 90 00
        FF D6 00 04 10 {COUNTING} -> 90 00
        FF CA 00 00 00 -> {uid} 90 00
        FF B0 00 04 10 -> {COUNTING} 90 00
        FF 86 00 00 05 01 00 08 60 00 -> 90 00
        FF B0 00 04 10 -> 63 00
    """)


@pytest.mark.parametrize(
    "apdu",
    [
        "FF 82 20 00 06 FF FF FF FF FF FF",
        "FF 82 00 02 06 FF FF FF FF FF FF",
        "FF 82 00 00 05 FF FF FF FF FF",
        "FF 86 00 00 05 02 00 04 60 00",
        "FF 86 00 00 05 01 00 04 62 00",
        "FF 86 00 00 05 01 00 04 60 02",
        "FF 88 00 04 60",
        "FF B0 00 04 11",
        "FF B1 00 04 10",
        "FF B1 00 04 04",
        "FF D6 00 04 04 00 01 02 03",
        "FF D7 00 05 05 03 00 00 00 01",
        "FF D7 00 05 05 04 00 00 00 01",
        "FF D7 00 05 02 00 06",
        "1A 00",
        "",
    ],
)
def test_a_bad_command_fails_and_leaves_the_sector_open(host, apdu):
    host.place("classic-1k", block4=COUNTING)
    host.check(f"{OPEN_SECTOR_1}\n{apdu} -> 63 00\nFF B0 00 04 10 -> {COUNTING} 90 00")


def test_ultralight(host):
    host.place("ultralight", page4=COUNTING)
    host.check(f"""
        FF B0 00 04 10 -> {COUNTING} 90 00
        FF D6 00 04 04 AA BB CC DD -> 90 00
        FF B0 00 04 04 -> AA BB CC DD 90 00
        FF D7 00 05 05 00 00 00 00 01 -> 63 00
    """)


def test_value_blocks(host):
    host.place("classic-1k")
    host.check(f"""
        {OPEN_SECTOR_1}
        FF D7 00 05 05 00 00 00 00 01 -> 90 00
        FF B1 00 05 00 -> 00 00 00 01 90 00
        FF B0 00 05 10 -> 01 00 00 00 FE FF FF FF 01 00 00 00 05 FA 05 FA 90 00
        FF D7 00 05 02 03 06 -> 90 00
        FF D7 00 05 05 01 00 00 00 05 -> 90 00
        FF D7 00 06 05 02 00 00 00 05 -> 90 00
        FF B1 00 05 04 -> 00 00 00 06 90 00
        FF B1 00 06 04 -> FF FF FF FC 90 00
        FF D7 00 05 02 03 08 -> 63 00
        {OPEN_SECTOR_1}
        FF D7 00 04 05 01 00 00 00 05 -> 63 00
    """)


def test_desfire_wrapped_then_native_after_a_reset(host):
    host.place("desfire", **DESFIRE)
    host.check("""
        90 60 00 00 00 -> 04 01 01 00 02 18 05 91 AF
        90 AF 00 00 00 -> 04 01 01 00 06 18 05 91 AF
        90 AF 00 00 00 -> 04 52 5A 19 B2 1B 80 8E 36 54 4D 40 26 04 91 00
    """)
    host.run(host.reader.reset_card())
    host.check("""
        60 -> AF 04 01 01 00 02 18 05
        AF -> AF 04 01 01 00 06 18 05
        AF -> 00 04 52 5A 19 B2 1B 80 8E 36 54 4D 40 26 04
        5A 00 00 00 -> 00 90 00
        FF B0 00 04 10 -> 63 00
    """)


@pytest.mark.parametrize("kind", ["iso14443-4a", "iso14443-4b"])
def test_iso_14443_4(host, kind):
    host.place(kind, random="1A F7 F3 1B CD 2B A9 58")
    host.check("00 84 00 00 08 -> 1A F7 F3 1B CD 2B A9 58 90 00")


def test_felica(host):
    idm, data = "01 01 05 01 86 04 02 02", "00" + " AA 55" * 7 + " AA"
    host.place("felica", uid=idm)
    host.check(f"""
        FF CA 00 00 00 -> {idm} 90 00
        20 08 {idm} 01 09 01 01 80 00 {data} -> 0C 09 {idm} 00 00 90 00
        10 06 {idm} 01 09 01 01 80 00 -> 1D 07 {idm} 00 00 01 {data} 90 00
        FF 00 00 00 13 D4 40 01 10 06 {idm} 01 09 01 01 80 00 -> D5 41 00 1D 07 {idm} 00 00 01 {data} 90 00
    """)


def test_topaz(host):
    tag = host.place("topaz", uid="18 26 21 00", hr="11 48")
    host.check("""
        53 08 18 -> 18 90 00
        01 08 -> 18 90 00
        FF 00 00 00 05 D4 40 01 01 08 -> D5 41 00 18 90 00
    """)
    assert bytes.fromhex(host.send("00")) == b"\x11\x48" + tag.memory[:120] + b"\x90\x00"


def test_get_status_shows_the_card_that_the_reader_found(host):
    host.check("FF 00 00 00 02 D4 04 -> D5 05 00 00 00 80 90 00")
    host.place("felica")
    host.check("FF 00 00 00 02 D4 04 -> D5 05 00 00 01 01 01 01 10 80 90 00")


@pytest.mark.parametrize(
    ("kind", "parameter", "atr"),
    [
        ("classic-1k", "FE", None),
        ("iso14443-4b", "FD", None),
        ("topaz", "FB", None),
        ("felica", "F7", f"{STORAGE} F0 12 00 00 00 00 89"),
        ("felica", "E7", None),
        ("desfire", "BF", f"{STORAGE} FF 20 00 00 00 00 B4"),
    ],
)
def test_the_operating_parameter_decides_what_is_found(host, kind, parameter, atr):
    host.place(kind)
    usual = host.atr
    host.send(f"FF 00 51 {parameter} 00")
    assert host.atr == atr
    host.send("FF 00 51 FF 00")
    assert host.atr == usual is not None


def test_with_polling_stopped_the_chip_is_left_alone(host):
    host.place("classic-1k")
    host.send("FF 00 51 7F 00")
    host.check("FF 00 00 00 03 D4 52 00 -> D5 53 00 90 00")
    host.place("ultralight", add=True)
    assert host.atr == CLASSIC_ATR
    host.place("topaz")
    assert host.atr is None
    host.check("FF 00 00 00 02 D4 04 -> D5 05 00 00 00 80 90 00")
    host.send("FF 00 51 FF 00")
    assert "F0 04" in host.atr


def test_a_card_swapped_for_its_twin_is_a_removal_and_an_arrival(host):
    host.place("classic-1k")
    seen = watch(host)
    host.place("classic-1k")
    assert seen == [None, bytes.fromhex(CLASSIC_ATR)]


def test_a_second_card_that_comes_and_goes_does_not_disturb_the_first(host):
    host.place("classic-1k", block4=COUNTING)
    host.check(OPEN_SECTOR_1)
    seen = watch(host)
    host.bench.field.remove(host.place("felica", add=True))
    host.check(f"FF B0 00 04 10 -> {COUNTING} 90 00")
    assert seen == []


def test_a_command_waits_for_the_poll_that_is_due(host):
    host.bench.place(build_tag("classic-1k", {"uid": "F6 8E 2A 99"}))
    host.check("FF CA 00 00 00 -> F6 8E 2A 99 90 00")


def test_the_antenna_takes_the_card_away_and_brings_it_back(host):
    host.place("classic-1k")
    host.check(f"{OPEN_SECTOR_1}\nFF 00 00 00 04 D4 32 01 00 -> D5 33 90 00")
    assert host.atr is None
    assert host.run(host.reader.escape(bytes.fromhex("FF 00 00 00 04 D4 32 01 01"))) == b"\xd5\x33\x90\x00"
    assert host.atr == CLASSIC_ATR
    host.check("FF B0 00 04 10 -> 63 00")


def test_a_reset_closes_the_sector_but_keeps_card_and_keys(host):
    host.place("classic-1k", block7="01 02 03 04 05 06 FF 07 80 69 FF FF FF FF FF FF")
    seen = watch(host)
    host.check(f"FF 82 00 00 06 01 02 03 04 05 06 -> 90 00\n{OPEN_SECTOR_1}")
    host.run(host.reader.reset_card())
    host.check(f"FF B0 00 04 10 -> 63 00\n{OPEN_SECTOR_1}")
    assert seen == []


@pytest.mark.parametrize("kind", ["ultralight", "desfire", "iso14443-4b", "topaz"])
def test_the_host_can_list_the_card_that_the_reader_holds(host, kind):
    host.place(kind)
    poll = {"iso14443-4b": "05 D4 4A 01 03 00", "topaz": "04 D4 4A 01 04"}.get(kind, "04 D4 4A 01 00")
    assert host.send(f"FF 00 00 00 {poll}").startswith("D5 4B 01 01")


def test_a_card_that_the_host_released_is_taken_up_again(host):
    host.place("ultralight", page4=COUNTING)
    host.check(f"FF 00 00 00 03 D4 52 00 -> D5 53 00 90 00\nFF B0 00 04 10 -> {COUNTING} 90 00")


@pytest.mark.parametrize("command", ["04 D4 4A 01 00", "0A D4 60 14 02 20 10 03 11 12 04"])
def test_a_chip_command_that_lasts_too_long_ends_in_an_empty_reply(host, command):
    host.check(
        "FF 00 00 00 04 D4 4A 01 00 -> D5 4B 00 90 00\nFF 00 00 00 06 D4 32 05 FF FF FF -> D5 33 90 00"
    )
    host.place("felica")
    host.bench.remove()
    host.wait()
    start = host.clock.now
    host.check(f"FF 00 00 00 {command} ->")
    assert host.clock.now - start == pytest.approx(5, abs=0.1)
    host.check("FF 00 00 00 02 D4 02 -> D5 03 32 01 06 07 90 00")


def test_two_readers_in_one_field_come_to_rest(host):
    other = host.bench.add_reader("acr122t")
    host.place("classic-1k")
    assert host.clock.next_due() is None
    assert other.atr or host.reader.atr


def test_commands_from_two_clients_take_turns(host):
    blink = host.start(host.reader.transmit(bytes.fromhex("FF 00 40 55 04 05 05 01 00")))
    state = host.start(host.reader.escape(bytes.fromhex("FF 00 40 00 04 00 00 00 00")))
    host.wait(0.9)
    assert blink == state == []
    host.wait()
    assert blink == state == [b"\x90\x01"]


def test_a_long_response_is_put_together_and_a_command_has_the_limit_of_the_chip(host):
    data = bytes(range(256)).hex() * 3
    host.place("iso14443-4a", **{"apdu.80E2*": f"{data}9000"})
    assert bytes.fromhex(host.send("80 E2 00 00 FF" + " AA" * 255 + " 00")).hex() == f"{data}9000"
    assert host.send("80 E2 00 00 00 01 00" + " AA" * 256) == "63 00"


def test_a_card_that_leaves_in_the_middle_of_a_command(host):
    host.place("classic-1k")
    host.check(OPEN_SECTOR_1)
    reply = host.start(host.reader.transmit(bytes.fromhex("FF D7 00 05 05 00 00 00 00 01")))
    host.bench.remove()
    assert (host.atr, reply) == (None, [b"\x63\x00"])
