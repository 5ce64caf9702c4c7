import pytest
from Crypto.Cipher import DES3

from tests.support.antenna import ACK, Antenna

NAK = "nibble 0"
FACTORY_KEY = b"IEMKAERB!NACUOYF"


def test_read_wraps_around_to_the_uid():
    air = Antenna("ultralight", uid="04112233445566", page15="AABBCCDD").select()
    assert air.send("30 0F") == "AA BB CC DD 04 11 22 BF 33 44 55 66 44 48 00 00"
    assert air.send("30 10") == NAK


def test_the_long_write_stores_four_bytes():
    air = Antenna("ultralight").select()
    assert (air.send("A0 04"), air.send("11" * 16)) == (ACK, ACK)
    assert air.tag.memory[16:24] == b"\x11" * 4 + bytes(4)


def test_the_uid_is_read_only_and_otp_bits_only_get_set():
    air = Antenna("ultralight").select()
    assert (air.send("A2 03 F0 00 00 01"), air.send("A2 03 0F 00 00 00")) == (ACK, ACK)
    assert air.tag.page(3) == bytes.fromhex("FF000001")
    assert air.send("A2 01 00 00 00 00") == NAK


def test_an_ultralight_locks_at_the_next_request_and_an_ntag_at_once():
    air = Antenna("ultralight").select()
    assert (air.send("A2 02 FF FF 10 00"), air.send("A2 04 01 02 03 04")) == (ACK, ACK)
    assert air.select().send("A2 04 00 00 00 00") == NAK
    air = Antenna("ntag213").select()
    assert (air.send("A2 02 FF FF 10 00"), air.send("A2 04 01 02 03 04")) == (ACK, NAK)


def test_block_locking_bits_freeze_lock_bits():
    air = Antenna("ultralight").select()
    air.send("A2 02 00 00 02 00")
    air.select().send("A2 02 00 00 F8 FF")
    assert air.tag.page(2)[2:] == bytes.fromhex("0AFC")


@pytest.mark.parametrize("command", ["60", "1A 00", "3A 00 01"])
def test_an_ultralight_is_silent_to_its_successors_commands(command):
    assert Antenna("ultralight").select().send(command) is None


@pytest.mark.parametrize(
    ("kind", "storage", "container", "pages"),
    [("ntag213", "0F", "12", 45), ("ntag215", "11", "3E", 135), ("ntag216", "13", "6D", 231)],
)
def test_a_new_ntag(kind, storage, container, pages):
    air = Antenna(kind).select()
    assert air.send("60") == f"00 04 04 02 01 00 {storage} 03"
    assert air.send("3A 03 03") == f"E1 10 {container} 00"
    assert air.tag.ndef_message() == b""
    configuration = "00 00 00 BD 04 00 00 FF 00 05 00 00 00 00 00 00 00 00 00 00"
    assert air.send(f"3A {pages - 5:02X} {pages - 1:02X}") == configuration, "the password reads as zeros"
    assert air.send(f"3A 00 {pages:02X}") == NAK


@pytest.mark.parametrize(
    ("kind", "lock_page", "locked"), [("ntag213", 40, (18, 19)), ("ntag215", 130, (32, 47))]
)
def test_a_dynamic_lock_bit_covers_its_pages(kind, lock_page, locked):
    air = Antenna(kind).select()
    air.send(f"A2 {lock_page:02X} 02 00 00 00")
    refused = [page for page in range(4, lock_page) if air.select().send(f"A2 {page:02X} 00000000") == NAK]
    assert refused == list(range(locked[0], locked[1] + 1))


def protected(access):
    return Antenna("ntag213", page41=f"04000006 {access}050000", password="01020304", pack="ABCD").select()


def test_the_password_guards_writes_from_auth0_on():
    air = protected("00")
    assert air.send("30 06") != NAK
    assert (air.send("A2 05 01010101"), air.send("A2 06 01010101")) == (ACK, NAK)
    assert air.select().send("1B 01020304") == "AB CD"
    assert air.send("A2 06 01010101") == ACK
    assert air.select().send("A2 06 01010101") == NAK


def test_read_protection_moves_the_wrap_around():
    air = protected("80")
    assert air.send("30 05")[12:] == air.send("30 00")[:35]
    assert air.send("30 06") == NAK


def test_too_many_wrong_passwords_lock_it_for_good():
    air = protected("02")
    assert [air.select().send("1B 00000000") for _ in range(2)] == [NAK, NAK]
    air.tag.power_off()
    assert air.select().send("1B 01020304") == "nibble 4"


def test_the_configuration_locks_after_a_power_cycle():
    air = Antenna("ntag213").select()
    assert (air.send("A2 2A 40050000"), air.send("A2 29 040000FF")) == (ACK, ACK)
    air.tag.power_off()
    assert (air.select().send("A2 2B 01020304"), air.send("A2 29 040000FF")) == (ACK, NAK)


def test_the_counter_counts_the_first_read_in_each_field():
    assert Antenna("ntag213").select().send("39 02") == NAK
    air = Antenna("ntag213", page42="10", counter="255")
    for _ in range(2):
        air.tag.power_off()
        air.select().send("30 00")
        air.send("30 00")
    assert air.send("39 02") == "01 01 00"


def test_the_authentication_example_of_the_ultralight_c_data_sheet():
    air = Antenna("ultralight-c", random="51E764602678DF2B").select()
    assert air.send("1A 00") == "AF 57 72 93 FD 2F 34 CA 51"
    assert air.send("AF 0A638559FC7737F9 F15D7862EBBE967A") == "00 3B 88 4F A0 7C 13 7C E1"


def authenticate(air, key):
    challenge = bytes.fromhex(air.select().send("1A 00"))[1:]
    theirs = DES3.new(key, DES3.MODE_CBC, bytes(8)).decrypt(challenge)
    token = DES3.new(key, DES3.MODE_CBC, challenge).encrypt(b"abcdefgh" + theirs[1:] + theirs[:1])
    return air.send("AF" + token.hex()) != NAK


def test_an_ultralight_c_hides_its_key_and_takes_a_new_one():
    air, key = Antenna("ultralight-c", page42="10").select(), bytes(range(0, 32, 2))
    assert air.send("30 10") == NAK
    assert not authenticate(air, key)
    assert authenticate(air, FACTORY_KEY)
    for page, data in enumerate(("0E0C0A08", "06040200", "1E1C1A18", "16141210"), 0x2C):
        assert air.send(f"A2 {page:02X} {data}") == ACK
    assert air.send("30 2B")[12:] == air.send("30 00")[:35]
    assert air.send("30 2C") == NAK
    assert not authenticate(air, FACTORY_KEY)
    assert authenticate(air, key)


def test_the_ultralight_c_counter_only_goes_up():
    air = Antenna("ultralight-c").select()
    assert (air.send("A2 29 F0 FF 00 00"), air.send("A2 29 0E 00 00 00")) == (ACK, ACK)
    assert air.send("A2 29 02 00 00 00") == NAK
    assert air.tag.page(0x29) == bytes.fromhex("FEFF0000")


def test_challenge_sets_what_is_seen_on_the_air():
    air = Antenna("ultralight-c", challenge="0477648999742467").select()
    assert air.send("1A 00") == "AF 04 77 64 89 99 74 24 67"
