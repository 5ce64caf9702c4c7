"""The ACR122U datasheet for firmware 1xx, and public reports of healthy units for 2xx."""

import pytest

from tests.support.acr122 import UsbHost, connect

ZEROS = " ".join(["00"] * 16)
TARGET = "FF 00 00 00 27 D4 8C 05 04 00 12 34 56 20" + " 00" * 30


def test_1xx_announces_each_answer_and_gives_it_once():
    host = connect("acr122u-1xx")
    host.place("ultralight", uid="04 6E 0C A1 BF 02 84")
    host.check("""
        FF 00 48 00 00 -> 41 43 52 31 32 32 55 31 30 31
        FF C0 00 00 08 -> 63 00
        FF 00 00 00 02 D4 02 -> 61 08
        FF C0 00 00 08 -> D5 03 32 01 04 07 90 00
        FF C0 00 00 08 -> 63 00
        FF 00 00 00 04 D4 4A 01 00 -> 61 11
        FF C0 00 00 11 -> D5 4B 01 01 00 44 00 07 04 6E 0C A1 BF 02 84 90 00
        FF 00 00 00 02 D4 02 -> 61 08
        FF 00 00 00 0C D4 40 01 90 5A 00 00 03 00 00 00 00 -> 63 7F
        FF C0 00 00 08 -> 63 00
        FF CA 00 00 00 -> 63 00
    """)


def test_1xx_gives_an_answer_of_over_255_bytes_in_two_parts():
    host = connect("acr122u-1xx")
    host.check("FF 00 00 00 FF D4 00 00" + " AA" * 252 + " -> 61 FF")
    assert (
        host.send("FF C0 00 00 FF") + " " + host.send("FF C0 00 00 02") == "D5 01 00" + " AA" * 252 + " 90 00"
    )


@pytest.mark.parametrize(
    ("options", "atr", "reply"),
    [
        ({"sam_random": "01 02"}, "3B 2A 00 80 65 24 B0 00 02 00 82 90 00", "01 02 90 00"),
        ({"sam": "none"}, "3B 00", "63 00"),
    ],
)
def test_1xx_shows_its_sam_whatever_lies_in_the_field(options, atr, reply):
    host = connect("acr122u-1xx", **options)
    host.place("classic-1k")
    assert (host.atr, host.reader.protocol, host.send("80 84 00 00 02")) == (atr, "T=0", reply)
    assert host.run(host.reader.escape(bytes.fromhex("FF 00 48 00 00"))) is None


def test_1xx_polls_until_a_tag_comes():
    host = connect("acr122u-1xx")
    reply = host.start(host.reader.transmit(bytes.fromhex("FF 00 00 00 04 D4 4A 01 00")))
    host.wait()
    assert reply == []
    host.place("classic-4k")
    assert reply == [b"\x61\x0e"]


@pytest.mark.parametrize(("firmware", "prefix"), [("ACR122U203", ""), ("ACR122U204", "90"), (None, "90")])
def test_2xx_operating_parameter(firmware, prefix):
    connect("acr122u", firmware).check(f"FF 00 51 7F 00 -> {prefix} 7F\nFF 00 50 00 00 -> {prefix} 7F")


@pytest.mark.parametrize(
    ("kind", "options", "atr"),
    [("desfire", {}, "3B 81 80 01 80 80"), ("iso14443-4a", {"ats": "05 75 80 70 02"}, "3B 80 80 01 01")],
)
def test_2xx_puts_only_the_historical_bytes_in_the_atr(kind, options, atr):
    host = connect("acr122u")
    host.place(kind, **options)
    assert host.atr == atr


def test_2xx_beeps_for_a_new_card_until_told_not_to():
    host = connect("acr122u")
    host.place("ultralight")
    host.check("FF 00 52 00 00 -> 90 00")
    host.place("ultralight")
    assert host.reader.buzzer.pulses == [0.1]
    host.check("FF 00 52 FF 00 -> 90 FF")
    host.place("ultralight")
    assert host.reader.buzzer.pulses == [0.1, 0.1]


def test_2xx_time_out():
    host = connect("acr122u")
    host.check(f"{TARGET} ->\nFF 00 00 00 02 D4 86 -> D5 87 25 90 00\nFF 00 41 FF 00 -> 90 00")
    reply = host.start(host.reader.transmit(bytes.fromhex(TARGET)))
    host.wait()
    assert reply == []


def test_2xx_selects_a_card_again_only_for_get_uid_or_an_authentication():
    host = connect("acr122u")
    host.place("ntag213", uid="04 11 22 33 44 55 66", page4=ZEROS)
    host.check(f"""
        FF B0 00 2D 10 -> 63 00
        FF B0 00 04 10 -> 63 00
        FF D6 00 04 04 01 02 03 04 -> 63 00
        FF CA 00 00 00 -> 04 11 22 33 44 55 66 90 00
        FF B0 00 04 10 -> {ZEROS} 90 00
        A0 A4 00 00 02 7F 10 ->
    """)


def test_2xx_takes_a_refused_page_write_for_a_success():
    host = connect("acr122u")
    tag = host.place("ntag213", page41="04 00 00 04")
    before = bytes(tag.memory)
    host.check("FF D6 00 04 04 01 02 03 04 -> 90 00\nFF B0 00 04 10 -> 63 00")
    assert tag.memory == before


def test_2xx_turns_the_error_frame_into_an_empty_reply():
    host = connect("acr122u")
    host.place("iso14443-4a", uid="A1 B2 C3 D4", atqa="00 04", sak="28")
    host.check("""
        FF 00 00 00 03 D4 12 04 -> D5 13 90 00
        FF 00 00 00 08 D4 4A 01 00 A1 B2 C3 D4 -> D5 4B 01 01 00 04 28 04 A1 B2 C3 D4 90 00
        FF 00 00 00 0E D4 40 01 00 A4 04 00 06 F0 01 02 03 04 05 ->
    """)


def test_2xx_reads_the_card_that_a_second_reader_plays():
    host = connect("acr122u")
    card = UsbHost(host.bench, host.bench.add_reader("acr122u"))
    host.wait()
    activation = card.start(card.reader.transmit(bytes.fromhex(TARGET)))
    host.wait()
    assert activation[0].startswith(bytes.fromhex("D5 8D 08 E0"))
    assert host.send("FF CA 00 00 00") == "08 12 34 56 90 00"
    question = card.start(card.reader.transmit(bytes.fromhex("FF 00 00 00 02 D4 86")))
    answer = host.start(host.reader.transmit(bytes.fromhex("00 84 00 00 02")))
    host.wait(0.05)
    assert question == [bytes.fromhex("D5 87 00 00 84 00 00 02 90 00")]
    card.check("FF 00 00 00 06 D4 8E 12 34 90 00 -> D5 8F 00 90 00")
    assert (answer, card.atr) == ([bytes.fromhex("12 34 90 00")], None)
