"""What only the ACR122L has."""

import pytest

from tests.support.acr122 import connect

BLANK = "0" * 32


@pytest.fixture
def host():
    return connect("acr122l")


def write(host, option, position, text, mode="68"):
    data = text.encode("gb2312")
    assert host.send(f"FF {option} {mode} {position} {len(data):02X} {data.hex()}") == "90 00"


def lit(display):
    return {(x, y) for y, row in enumerate(display.rows) for x in range(128) if int(row, 16) >> 127 - x & 1}


@pytest.mark.parametrize(("number", "stx", "etx"), [(1, "02", "03"), (2, "12", "13"), (3, "22", "23")])
def test_each_socket_has_its_own_stx_and_etx(number, stx, etx):
    host = connect("acr122l", powered=False)
    host.expect(f"{stx} 62 00 00 00 00 00 01 01 00 00 9D {etx}", f"{stx} FF FF {etx}")
    host.expect(
        f"{stx} 62 00 00 00 00 00 01 01 00 00 [Checksum] {etx}",
        f"{stx} 00 00 {etx}",
        f"{stx} 80 0D 00 00 00 00 01 00 00 00 3B 2A 00 80 65 24 B0 00 02 00 82 90 00 [Checksum] {etx}",
    )
    assert bytes.fromhex(host.send("FF 00 48 00 00", int(stx, 16))) == b"ACR122L101SAM%d" % number


def test_the_sockets_are_separate():
    host = connect("acr122l", sam2="3B 02 14 50", sam3="none")
    assert host.send("80 84 00 00 08", 0x12) == ""
    assert (host.power_on(0x12), host.power_on(0x22)) == ("3B 02 14 50", "3B 00")
    assert host.send("80 84 00 00 08", 0x12) != host.send("80 84 00 00 08", 0x02)
    assert host.send("FF 00 60 00 00", 0x12) == "63 00"


def test_the_speed_change_has_its_own_stx(host):
    assert (host.send("FF 00 44 01 00"), host.send("FF 00 60 00 00", 0x32)) == ("63 00", "63 00")
    host.expect(
        "32 6F 05 00 00 00 00 01 00 00 00 FF 00 44 01 00 [Checksum] 33",
        "32 00 00 33",
        "02 80 02 00 00 00 00 01 00 00 00 90 01 [Checksum] 03",
    )


def test_four_leds_once_the_user_has_control(host):
    host.check("""
        FF 00 41 0F 00 -> 90 00
        FF 00 40 00 04 00 00 00 00 -> 90 00
        FF 00 43 FF 00 -> 90 00
        FF 00 41 09 00 -> 90 00
        FF 00 40 00 04 00 00 00 00 -> 90 02
    """)
    assert {name for name, led in host.reader.leds.items() if led.on} == {"LED_0", "LED_3"}


def test_buzzer(host):
    start = host.clock.now
    host.check("FF 00 42 00 03 02 01 03 -> 90 00")
    assert host.reader.buzzer.pulses == [0.2] * 3
    assert host.clock.now - start == pytest.approx(0.9, abs=0.01)


def test_text_is_placed_cut_at_the_edge_and_cleared(host):
    display = host.reader.display
    write(host, "00", "00", "Hello")
    write(host, "11", "4C", "NFC reader")
    write(host, "00", "01", "a")
    assert display.lines == ["Hallo", "            NFC"]
    assert all((x < 40 and y < 16) or (x >= 96 and y >= 16) for x, y in lit(display))
    host.check("FF 00 60 00 00 -> 90 00")
    assert (display.lines, display.rows) == (["", ""], [BLANK] * 32)


def test_the_small_font_has_four_lines(host):
    write(host, "00", "00", "ab")
    write(host, "20", "20", "T")
    write(host, "20", "6F", "z")
    assert host.reader.display.lines == [" b", "T", "", " " * 15 + "z"]
    assert [row[:2] for row in host.reader.display.rows[8:16]] == ["7C", *["10"] * 6, "00"]


def test_every_ascii_character_has_its_own_glyph_and_bold_differs(host):
    pictures = set()
    for option in ("20", "21"):
        for code in range(0x21, 0x7F):
            write(host, option, "00", chr(code))
            pictures.add(tuple(host.reader.display.rows))
    assert len(pictures) == 2 * 94


def test_gb_characters_are_two_columns_wide(host):
    write(host, "00", "46", "读卡器", mode="69")
    assert host.reader.display.lines == ["", " " * 12 + "读卡"]
    assert {x // 16 for x, _ in lit(host.reader.display)} == {6, 7}


def test_graphics_run_on_into_the_next_row_and_replace_text(host):
    write(host, "00", "00", "ab")
    host.check(
        "FF 00 6A 1E 30" + " 80" + " 00" * 30 + " 01" + " FF" * 16 + " -> 90 00\nFF 00 6A 00 01 00 -> 90 00"
    )
    assert host.reader.display.rows[30:] == ["8" + BLANK[1:], BLANK[1:] + "1"]
    assert host.reader.display.lines == [" b", ""]


@pytest.mark.parametrize(("direction", "moved"), [(0, (14, 4)), (1, (18, 4)), (2, (8, 10)), (3, (8, 6))])
def test_scrolling_moves_a_window_and_wraps_round(host, direction, moved):
    display = host.reader.display
    scroll = f"FF 00 6D 00 06 01 04 02 08 82 0{direction} -> 90 00"
    host.check(f"FF 00 6A 04 02 01 80 -> 90 00\n{scroll}")
    host.clock.advance_to(host.clock.now + 2.6)
    host.check("FF 00 6E 00 00 -> 90 00")
    host.clock.advance_to(host.clock.now + 60)
    assert (display.scrolling, display.scrolled_pixels) == (False, 4)
    host.check(scroll)
    host.clock.advance_to(host.clock.now + 1.3)
    assert lit(display) == {(7, 4), moved}
    host.check("FF 00 6F 00 00 -> 90 00")
    assert (lit(display), display.scroll) == ({(7, 4), (8, 4)}, None)


def test_contrast_and_backlight(host):
    host.check("FF 00 6C 0F 00 -> 90 00\nFF 00 64 FF 00 -> 90 00")
    assert (host.reader.display.contrast, host.reader.display.backlight) == (15, True)


@pytest.mark.parametrize(
    "apdu",
    [
        "FF 00 68 20 01 41",
        "FF 00 68 10 01 41",
        "FF 20 68 80 01 41",
        "FF 30 68 00 01 41",
        "FF 00 68 00 11" + " 41" * 17,
        "FF 00 69 08 02 B6 C1",
        "FF 00 69 00 01 B6",
        "FF 00 6A 20 01 FF",
        "FF 00 6A 00 81" + " FF" * 129,
        "FF 00 6C 10 00",
        "FF 00 64 01 00",
        "FF 00 6D 00 06 10 00 01 01 01 00",
        "FF 00 42 00 04 01 01 01 01",
    ],
)
def test_out_of_range_fails_and_shows_nothing(host, apdu):
    assert host.send(apdu) == "63 00"
    assert not lit(host.reader.display)
