from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st

from nfcspec.wire import acr122_serial, pn532
from nfcspec.wire.crc import crc_a, crc_b, crc_f

h = bytes.fromhex


def test_crcs_of_well_known_frames():
    assert crc_a(h("50 00")) == h("57 CD")
    assert crc_b(h("05 00 08")) == h("39 73")
    assert crc_f(h("03 AB CD")) == h("90 35")


def test_the_one_checksum_that_the_acr122s_datasheet_prints():
    message = acr122_serial.Message(0x6F, h("FF 00 00 00 04 D4 42 1A 00"), seq=1)
    assert message.encode() == h("02 6F 09 00 00 00 00 01 00 00 00 FF 00 00 00 04 D4 42 1A 00 10 03")


def test_a_pn532_frame_from_the_manual():
    assert pn532.encode(h("D5 03 32 01 06 07")) == h("00 00 FF 06 FA D5 03 32 01 06 07 E8 00")


def fed_in_pieces(stream, cuts, split, unfinished):
    found, waiting = [], b""
    edges = sorted({0, len(stream), *(cut % len(stream) for cut in cuts)})
    for start, end in pairwise(edges):
        pieces = split(waiting + stream[start:end])
        waiting = pieces.pop().raw if pieces[-1].kind in unfinished else b""
        found += pieces
    return found


@given(st.lists(st.binary(min_size=1, max_size=265), min_size=1, max_size=4), st.lists(st.integers(0)))
def test_pn532_frames_survive_any_chunking(payloads, cuts):
    pieces = fed_in_pieces(b"".join(map(pn532.encode, payloads)), cuts, pn532.split, ("partial", "padding"))
    assert [(piece.data, piece.fault) for piece in pieces] == [(payload, None) for payload in payloads]


@given(
    st.lists(
        st.builds(
            lambda kind, data, seq, stx: acr122_serial.Message(kind, data, seq, stx=stx),
            st.sampled_from([0x62, 0x63, 0x6F, 0x80, 0x81]),
            st.binary(max_size=261),
            st.integers(0, 255),
            stx=st.sampled_from(acr122_serial.START_BYTES),
        ),
        min_size=1,
        max_size=4,
    ),
    st.lists(st.integers(0)),
    st.booleans(),
)
def test_serial_frames_survive_any_chunking(messages, cuts, from_host):
    stream = b"".join(message.encode() for message in messages)
    pieces = fed_in_pieces(
        stream, cuts, lambda data: acr122_serial.split(data, from_host=from_host), ("partial",)
    )
    assert [(acr122_serial.Message.decode(p.raw), p.fault) for p in pieces] == [(m, None) for m in messages]


@given(st.binary(max_size=400), st.booleans())
def test_splitting_loses_no_byte(stream, from_host):
    assert b"".join(piece.raw for piece in pn532.split(stream)) == stream
    assert b"".join(piece.raw for piece in acr122_serial.split(stream, from_host=from_host)) == stream
