"""Whatever comes from the host or the air, the chip answers the next good command."""

from hypothesis import given, settings
from hypothesis import strategies as st

from nfcspec.reference.causes import CAUSES
from nfcspec.reference.outside_initiator import OutsideInitiator
from nfcspec.reference.pn532.chip import COMMANDS
from nfcspec.reference.tags import KINDS
from nfcspec.wire.pn532 import ACK, NACK, WAKE_UP, encode, split
from tests.support.pn532 import Host, SerialHost, counting, frame, init_as_target

# PowerDown may leave HSU out of its wake-up sources, and the chip is then right to stay silent.
CODES = sorted(set(COMMANDS) - {0x16})
PLAUSIBLE = [
    *(
        "4A 01 00",
        "4A 02 00",
        "4A 02 01 00 FF FF 01 03",
        "4A 02 03 00",
        "4A 01 04",
        "60 02 01 00 01 03 04 81",
    ),
    *(
        "56 00 00 00",
        "56 01 01 00",
        "46 00 02 01 00 FF FF 00 00",
        "50 01 00",
        "4E 01 01 02",
        "00 06",
        "16 F0",
    ),
    *(
        "40 01",
        "40 02",
        "40 41",
        "40 01 30",
        f"40 01 {counting(200)}",
        "42",
        "44 00",
        "52 01",
        "54 01",
        "54 02",
    ),
    *(
        "12",
        "14",
        "14 03",
        "32 01",
        "32 04",
        "32 05 01 01 01",
        "08 63 02",
        "08 63 03",
        "08 63 0D",
        "08 63 3D",
    ),
    *(
        "08 63 31",
        "08 63 39",
        "08 FF E8 01",
        "00 05 01",
        init_as_target(),
        "86",
        "88",
        "8A",
        "8E",
        "90",
        "92",
        "94",
    ),
]
commands = st.one_of(
    st.sampled_from(PLAUSIBLE).map(bytes.fromhex),
    st.tuples(st.sampled_from(PLAUSIBLE).map(bytes.fromhex), st.binary(max_size=4)).map(b"".join),
    st.tuples(st.sampled_from(CODES), st.binary(max_size=263)).map(lambda it: bytes([it[0]]) + it[1]),
)
frames = commands.map(lambda command: encode(b"\xd4" + command))
noise = st.one_of(
    st.binary(max_size=40),
    st.sampled_from([ACK, NACK, b"\x00\xff", b"\x00\xff\xff\xff"]),
    st.tuples(frames, st.integers(0, 12)).map(lambda it: it[0][: it[1]]),
)
tags = st.lists(st.sampled_from(sorted(KINDS)), max_size=3)


def assert_alive(line):
    line.wait(2)
    answer = line.send(WAKE_UP + frame("D4 02"))
    assert [piece.data for piece in split(answer) if piece.kind == "data"] == [b"\xd5\x03\x32\x01\x06\x07"]


@settings(max_examples=300)
@given(tags, st.lists(st.one_of(frames, noise, st.sampled_from(sorted(CAUSES))), max_size=25))
def test_any_bytes_and_mishaps(kinds, events):
    line = SerialHost(*kinds)
    for event in events:
        if isinstance(event, str):
            CAUSES[event].start(line.hsu.chip)
        else:
            assert not any(piece.fault for piece in split(line.send(event)))
    assert_alive(line)


VISITS = {
    "dep": OutsideInitiator.activate_dep,
    "active": lambda outside: outside.activate_dep(212, active=True),
    "felica": OutsideInitiator.poll_felica,
    "card": OutsideInitiator.activate_card,
}
blocks = st.one_of(
    st.binary(min_size=1, max_size=70),
    st.tuples(
        st.sampled_from(bytes.fromhex("02 03 06 0A 12 A2 A3 B2 B3 C2 D0 F2")), st.binary(max_size=2)
    ).map(lambda it: bytes([it[0]]) + it[1]),
)
actions = st.one_of(
    st.tuples(st.sampled_from(["send_frame", "exchange"]), blocks),
    st.tuples(st.just("send_dep_packet"), blocks.map(lambda block: b"\xd4\x06" + block)),
    st.tuples(st.just("send_dep_packet"), st.binary(max_size=20).map(lambda rest: b"\xd4" + rest)),
    st.tuples(st.sampled_from(["deselect", "reselect", "release"])),
    st.sampled_from(
        ["86", "88", "8A", "8E 01", f"8E {counting(200)}", "94 02", "90 02", "92", init_as_target()]
    ),
)


@settings(max_examples=300)
@given(st.sampled_from(sorted(VISITS)), st.lists(actions, max_size=20))
def test_any_initiator(visit, steps):
    host = Host()
    outside = OutsideInitiator(host.field)
    VISITS[visit](outside)
    host(init_as_target())
    for step in steps:
        if isinstance(step, str):
            host(step)
        else:
            getattr(outside, step[0])(*step[1:])
            host.clock.advance_to(host.clock.now + 4)
    assert host("02") == "32 01 06 07"
