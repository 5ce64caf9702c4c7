import pytest

from tests.support.antenna import ACK, Antenna

NAK = "nibble 4"
KEY_A, KEY_B = "A0 A1 A2 A3 A4 A5", "B0 B1 B2 B3 B4 B5"
HUNDRED = "64 00 00 00 9B FF FF FF 64 00 00 00 05 FA 05 FA"
ZEROS = " ".join(["00"] * 6)


def access_bytes(*conditions):
    """From the conditions of the four groups, each written C1 C2 C3."""
    c1, c2, c3 = (int("".join(group[bit] for group in reversed(conditions)), 2) for bit in range(3))
    return bytes([(c2 ^ 15) << 4 | c1 ^ 15, c1 << 4 | c3 ^ 15, c3 << 4 | c2]).hex(" ").upper()


def opened(data, trailer, key):
    access = access_bytes(data, data, data, trailer)
    air = Antenna("classic-1k", block5=HUNDRED, block7=f"{KEY_A} {access} 69 {KEY_B}").select()
    assert air.authenticate(4, *{"A": (KEY_A, 0x60), "B": (KEY_B, 0x61)}[key])
    return air


def test_the_helper_gives_the_well_known_access_bytes():
    assert access_bytes("000", "000", "000", "001") == "FF 07 80"
    assert access_bytes("100", "100", "100", "011") == "78 77 88"


@pytest.mark.parametrize(
    ("condition", "with_a", "with_b"),
    [
        ("000", "30 A0 C1 C0 C2", "30 A0 C1 C0 C2"),
        ("001", "30 C0 C2", "30 C0 C2"),
        ("010", "30", "30"),
        ("011", "", "30 A0"),
        ("100", "30", "30 A0"),
        ("101", "", "30"),
        ("110", "30 C0 C2", "30 A0 C1 C0 C2"),
        ("111", "", ""),
    ],
)
def test_the_rights_on_data_blocks(condition, with_a, with_b):
    for key, allowed in (("A", with_a), ("B", with_b)):
        codes = ("30", "A0", "C1", "C0", "C2")
        assert [c for c in codes if opened(condition, "011", key).send(c + "05") != NAK] == allowed.split()


@pytest.mark.parametrize(
    ("condition", "keys_by", "access_by", "key_b_visible"),
    [
        ("000", "A", "", True),
        ("001", "A", "A", True),
        ("010", "", "", True),
        ("011", "B", "B", False),
        ("100", "B", "", False),
        ("101", "", "B", False),
        ("110", "", "", False),
        ("111", "", "", False),
    ],
)
@pytest.mark.parametrize("key", "AB")
def test_the_rights_on_the_trailer(condition, keys_by, access_by, key_b_visible, key):
    air = opened("000", condition, key)
    before = air.tag.block(7)
    shown = f"{ZEROS} {before[6:10].hex(' ').upper()} {KEY_B if key_b_visible else ZEROS}"
    assert air.send("30 07") == (NAK if key == "B" and key_b_visible else shown)

    air, new = opened("000", condition, key), bytes.fromhex("111111111111 08778F42 222222222222")
    if air.send("A0 07") == ACK:
        assert air.send(new.hex()) == ACK
    keys, access = (new if key == by else before for by in (keys_by, access_by))
    assert air.tag.block(7) == keys[:6] + access[6:10] + keys[10:]


def test_the_large_sectors_of_a_4k_have_groups_of_five_blocks():
    air = Antenna("classic-4k", block143=f"{KEY_A} {access_bytes('000', '111', '000', '011')} 00 {KEY_B}")
    readable = []
    for block in range(128, 144):
        air.select().authenticate(130, KEY_A)
        readable.append(air.send(f"30 {block:02X}") != NAK)
    assert readable == [True] * 5 + [False] * 5 + [True] * 6


def test_only_one_sector_is_open():
    air = Antenna("classic-1k").select()
    assert air.send("30 04") == NAK
    assert air.select().authenticate(4) and air.authenticate(8)
    assert air.send("30 08") == " ".join(["00"] * 16)
    assert air.answer.ciphered
    assert air.send("30 04") == NAK


def test_a_failed_authentication_takes_a_new_selection():
    air = Antenna("classic-mini").select()
    assert not air.authenticate(4, KEY_A)
    assert not air.authenticate(4)
    assert not air.select().authenticate(20), "a Mini ends at block 19"
    assert air.select().authenticate(4)


def test_a_seven_byte_uid_authenticates_with_its_last_four():
    air = Antenna("classic-1k", uid="04112233445566").select()
    assert not air.tag.authenticate(0x60, 4, b"\xff" * 6, bytes.fromhex("04112233"))
    assert air.select().authenticate(4)


def test_a_plain_frame_ends_an_authenticated_session():
    air = Antenna("classic-1k").select()
    air.authenticate(4)
    air.ciphered = False
    assert air.send("30 04") is None
    assert air.tag.state == "idle"


def test_block_0_holds_the_identity_and_cannot_be_written():
    air = Antenna("classic-1k", uid="A1B2C3D4").select()
    air.authenticate(0)
    assert air.send("30 00").startswith("A1 B2 C3 D4 04 08 04 00")
    assert air.send("A0 00") == NAK


def test_malformed_access_bits_ruin_the_sector_for_good():
    air = Antenna("classic-1k").select()
    air.authenticate(4)
    assert (air.send("A0 07"), air.send("FF" * 16)) == (ACK, ACK)
    assert air.send("30 04") == NAK
    air.tag.power_off()
    assert not air.select().authenticate(4)
    assert air.select().authenticate(8)


def test_a_value_reaches_memory_only_by_transfer_and_keeps_its_address():
    air = opened("000", "001", "A")
    assert (air.send("C1 05"), air.send("01 00 00 00")) == (ACK, None)
    assert air.send("30 05") == HUNDRED
    assert air.send("B0 06") == ACK
    assert air.send("30 06") == "65 00 00 00 9A FF FF FF 65 00 00 00 05 FA 05 FA"
    assert (air.send("C0 05"), air.send("65 00 00 00"), air.send("B0 06")) == (ACK, None, ACK)
    assert air.send("30 06") == "FF FF FF FF 00 00 00 00 FF FF FF FF 05 FA 05 FA"
    assert (air.send("C2 05"), air.send("09 09 09 09"), air.send("B0 06")) == (ACK, None, ACK)
    assert air.send("30 06") == HUNDRED
    assert air.send("B0 07") == "nibble 0", "never to a trailer; the NAK tells that the buffer holds a value"


@pytest.mark.parametrize("command", ["C1 04", "B0 05"])
def test_value_commands_need_a_value(command):
    assert opened("000", "001", "A").send(command) == NAK


def test_ndef_comes_with_a_directory_and_the_public_keys():
    tag = Antenna("classic-1k", ndef="hi").tag
    assert tag.block(1) == bytes.fromhex("1401" + "03E1" * 7)
    assert tag.block(3)[:10] == bytes.fromhex("A0A1A2A3A4A5 787788C1")
    assert tag.block(4) == bytes.fromhex("0309 D1010554 02656E6869 FE 00000000")
    assert tag.block(7)[:10] == bytes.fromhex("D3F7D3F7D3F7 7F078840")
