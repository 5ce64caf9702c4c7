"""What holds whatever a reader sends."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nfcspec.reference.air import AirFrame
from nfcspec.reference.tags import KINDS, build_tag
from tests.support.antenna import CRC, Antenna

SECRET = "5E C2 E7 4B E1 55"
FIRST_BYTES = bytes.fromhex(
    "00 02 03 05 06 0A 0E 12 13 1A 1B 1D 30 39 3A 50 60 93 A0 A2 A3 AF B2 C2 D0 E0 F0 F2"
)


def joined(*parts):
    """Hex from parts that are fixed, chosen from a list, or a number of random bytes."""
    strategies = {
        str: st.just,
        list: st.sampled_from,
        int: lambda size: st.binary(min_size=size, max_size=size).map(bytes.hex),
        range: lambda numbers: st.sampled_from(numbers).map("{:02X}".format),
    }
    return st.tuples(*(strategies.get(type(part), lambda same: same)(part) for part in parts)).map("".join)


def only_gained_bits(before, after, addresses):
    return all(before[address] & ~after[address] == 0 for address in addresses)


def assert_can_be_rebuilt(tag):
    assert build_tag(tag.kind, tag.image()).image() == tag.image()
    tag.ndef_text()


def wake(air):
    kind = air.tag.kind
    air.tag.power_off()
    if kind.startswith(("iso", "desfire")):
        return air.activate()
    if kind.startswith("topaz"):
        return air.bits("26", 7)
    return air.send("06 00 FF FF 00 00") if kind == "felica" else air.select()


NOISE = st.binary(max_size=20).map(bytes.hex)
FRAME = st.tuples(
    joined([f"{byte:02X}" for byte in FIRST_BYTES] + [""], NOISE).map(bytes.fromhex),
    st.sampled_from(["whole"] * 6 + ["no CRC", "bits", "other technology", "wake first"]),
)


@pytest.mark.parametrize("kind", KINDS)
@settings(max_examples=30)
@given(st.lists(FRAME, min_size=5, max_size=15))
def test_no_frame_breaks_a_tag(kind, frames):
    air = Antenna(kind)
    wake(air)
    for data, how in frames:
        if how == "wake first":
            wake(air)
        technology = "ABF"[len(data) % 3] if how == "other technology" else air.technology
        data += b"" if how in ("no CRC", "bits") else CRC[technology](data)
        answer = air.tag.receive(AirFrame(technology, data, len(data) % 8 * (how == "bits"), air.rate))
        assert answer is None or type(answer.data) is bytes
    assert wake(air)
    assert_can_be_rebuilt(air.tag)


CLASSIC_STEP = st.tuples(
    st.sampled_from([0x60, 0x61]),
    st.integers(0, 7),
    joined(["30", "A0", "B0", "C0", "C1", "C2"], range(12)),
    st.one_of(joined(4), joined(16), joined("FF" * 6, ["FF0780", "787788", "08778F"], "00", "FF" * 6)),
)


@given(st.lists(CLASSIC_STEP, min_size=3, max_size=20))
def test_a_classic_guards_block_0_and_the_sectors_whose_key_is_not_known(steps):
    air = Antenna("classic-mini", block8=SECRET, block11=f"{SECRET} FF078069 {SECRET}")
    before = bytes(air.tag.memory)
    for key, block, command, second_half in steps:
        air.select().authenticate(block, command=key)
        for frame in (command, second_half, f"B0 {block:02X}"):
            assert SECRET not in (air.send(frame) or "")
    assert (air.tag.memory[:16], air.tag.memory[128:]) == (before[:16], before[128:])


@pytest.mark.parametrize(
    ("kind", "one_way"), [("ultralight", ()), ("ultralight-c", (40,)), ("ntag213", (40,))]
)
@settings(max_examples=50)
@given(
    st.lists(joined("A2", ["00", "01", "02", "02", "03", "04", "0F", "10", "28"], 4), min_size=3, max_size=20)
)
def test_a_type_2_never_loses_a_lock_or_changes_a_locked_page(kind, one_way, commands):
    air = Antenna(kind)
    for command in commands:
        before = bytes(air.tag.memory)
        air.select().send(command)
        after, locks = air.tag.memory, int.from_bytes(before[10:12], "little")
        assert after[:10] == before[:10] and len(after) == len(before)
        assert only_gained_bits(before, after, [p * 4 + n for p in (2, 3, *one_way) for n in range(4)])
        for page in range(3, 16):
            assert not locks >> page & 1 or air.tag.page(page) == before[page * 4 : page * 4 + 4]


TOPAZ_COMMAND = st.one_of(
    joined(["53", "1A", "01"], range(256), 1),
    joined(["54", "1B", "02", "10"], ["00", "01", "0D", "0E", "0F", "10", "3F", "40", "F0"], 8),
)


@pytest.mark.parametrize("kind", ["topaz", "topaz-512"])
@settings(max_examples=50)
@given(st.lists(TOPAZ_COMMAND, min_size=3, max_size=20))
def test_a_topaz_never_loses_a_lock_or_changes_a_locked_block(kind, commands):
    air = Antenna(kind)
    wake(air)
    for command in commands:
        before = bytes(air.tag.memory)
        air.send(command + air.tag.uid.hex())
        assert len(air.tag.memory) == len(before)
        assert only_gained_bits(before, air.tag.memory, range(112, min(len(before), 128)))
        for block in range(14):
            locked = int.from_bytes(before[112:114], "little") >> block & 1
            assert not locked or air.tag.block(block) == before[block * 8 : block * 8 + 8]


@given(st.lists(joined(range(0, 14, 2), "{}", ["", "01090001", "010B0002", "0209010900"], NOISE), min_size=5))
def test_a_felica_keeps_its_size(commands):
    air = Antenna("felica")
    for command in commands:
        body = command.format(air.tag.uid.hex())
        air.send(f"{len(body) // 2 + 1:02X}{body}")
    assert len(air.tag.memory) == 1280


@given(st.booleans(), st.lists(joined(["00", "02", "04", "06", "06", "06", "08"], NOISE), min_size=5))
def test_a_dep_peer_answers_within_the_length_limit(with_did, requests):
    air = Antenna("dep-peer").select()
    for body in ["00" * 11 + f"0{with_did:d}000000", *requests]:
        answer = air.send(f"F0 {len(body) // 2 + 2:02X} D4 {body}")
        assert answer is None or len(answer.split()) <= 2 + 254


SMALL = joined(["00", "01", "02", "03", "FF"], "0000")
FILE, RIGHTS = range(3), ["EEEE"] * 4 + ["0000", "FFFF"]
GUARDED = (".000000", ".000000.0", ".020000", ".020000.0", ".020000.1")
DESFIRE_COMMAND = st.one_of(
    joined(["CD", "CB"], FILE, range(4), RIGHTS, SMALL),
    joined(["C0", "C1"], FILE, "00", RIGHTS, SMALL, SMALL),
    joined("CC", FILE, "00", RIGHTS, "00000080 FFFFFF7F", 4, range(4)),
    joined(["BD", "BB"], FILE, SMALL, SMALL),
    joined(["3D", "3B"], FILE, SMALL, "010000", 1),
    joined(["0C", "DC", "1C"], FILE, 4),
    joined(["6C", "F5", "EB", "DF", "64", "0A", "1A"], FILE),
    joined(["C7", "C7", "A7", "6F", "61", "6E", "6D", "AF"]),
    joined(["5A", "DA"], ["000000", "010000", "020000"]),
    joined(["CA", "C4", "54", "5C", "5F", "AF", "BD"], NOISE),
)


@given(st.lists(DESFIRE_COMMAND, min_size=15, max_size=40))
def test_a_desfire_guards_what_needs_a_key(commands):
    locked = {
        "app.020000": "09 01",
        "key.020000.0": SECRET * 2 + "00" * 5,
        "file.020000.1": "00 00 0000 060000",
    }
    options = {**locked, "data.020000.1": SECRET, "app.010000": "0F 01", "key": SECRET + "0000"}
    air = Antenna("desfire", **options).activate()

    def guarded():
        return {name: value for name, value in air.tag.image().items() if name.endswith(GUARDED)}

    before = guarded()
    for command in ["5A 010000", *commands]:
        assert SECRET not in air.apdu(command)
    assert guarded() == before and len(before) == 6
    assert_can_be_rebuilt(air.tag)


@pytest.mark.parametrize("kind", ["iso14443-4a", "desfire"])
@given(
    st.lists(
        joined("00", ["A4", "B0", "D6", "84"], ["00", "04", "07", "82"], 1, ["", "02", "02E104"]), min_size=5
    )
)
def test_every_iso_command_ends_in_a_status_word(kind, commands):
    air = Antenna(kind, ndef="hi").activate()
    air.apdu("00 A4 04 00 07 D2760000850101")
    for command in commands:
        assert air.apdu(command).split()[-2] in ("90", "62", "67", "69", "6A", "6B")
    assert_can_be_rebuilt(air.tag)
