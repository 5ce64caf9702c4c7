"""A client that dies, stalls or sends nonsense never takes the server down or blocks another."""

import contextlib
import os
import socket
import struct

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from nfcspec.serve.pcsc import client as client_module
from tests.support.pcsc import ATR, CRASH, HANG, NAME, OK, BareClient, eventually, request, serving

WORDS = {0x01: 3, 0x02: 2, 0x05: 6, 0x06: 3, 0x07: 2, 0x08: 3, 0x0B: 2, 0x0D: 2, 0x11: 3}
WORDS |= dict.fromkeys(range(0x12, 0x18), 0)
SMALL = st.integers(0, 6)
WORD = SMALL | st.sampled_from([0x1000, 65548, 65549, 0x42000001, 0x42000D48, 0x90303, 0xFFFFFFFF])


@st.composite
def mischief(draw, client):
    """Mostly requests of the right shape on the client's own handle, so that they get past the parser."""
    own, data = (
        st.sampled_from([client.handle, client.handle, client.context, 0]),
        draw(st.binary(max_size=8)),
    )
    number = draw(st.integers(0, 0x19))
    if number in WORDS:
        fields = [draw(own | SMALL), *(draw(SMALL) for _ in range(5))][: WORDS[number]]
        return request(number, *fields)
    if number == 0x04:
        name = draw(st.sampled_from([NAME.encode().ljust(128, b"\0"), b"\xff" * 128]))
        return request(number, client.context, name, draw(SMALL), draw(WORD), 0, 0, 0)
    length = draw(st.just(len(data)) | WORD)
    if number == 0x09:
        return request(number, draw(own), draw(WORD), 8, length, 0, 0, draw(WORD), 0, data=data)
    if number == 0x0A:
        return request(number, draw(own), draw(WORD), length, draw(WORD), 0, 0, data=data)
    if number in (0x0F, 0x10):
        return request(number, draw(own), draw(WORD), bytes(264), draw(WORD), 0)
    return draw(st.binary(max_size=40))


def hang_up(client):
    """Returns once the server has seen it."""
    with contextlib.suppress(ConnectionError):
        client.socket.shutdown(socket.SHUT_WR)
        while client.socket.recv(65536):
            pass


@settings(max_examples=int(os.environ.get("NFCSPEC_FUZZ_EXAMPLES", "150")), phases=[Phase.generate])
@given(st.data())
def test_after_any_bytes_the_reader_is_free_for_the_next_client(data):
    with serving() as served, BareClient(served.path) as good, contextlib.ExitStack() as stack:
        rogues = [
            stack.enter_context(BareClient(served.path, data.draw(st.integers(3, 6)))) for _ in range(2)
        ]
        for rogue in rogues:
            assert rogue.connect() == 0
        for _ in range(data.draw(st.integers(1, 20))):
            rogue = rogues[data.draw(st.integers(0, 1))]
            with contextlib.suppress(ConnectionError):
                rogue.socket.sendall(data.draw(mischief(rogue)))
            if data.draw(st.integers(0, 9)) == 9:
                served.show(data.draw(st.sampled_from([ATR, None])))
            assert good.in_step()
        for rogue in rogues:
            hang_up(rogue)
        if served.reader.atr is None:
            served.show(ATR)
        assert good.connect(share_mode=1) == 0
        assert good.transmit(b"one") == b"one" + OK


@pytest.fixture
def good(served):
    with BareClient(served.path) as client:
        assert client.connect() == 0
        yield client


@pytest.fixture
def rogue(served):
    with BareClient(served.path) as client:
        assert client.connect() == 0
        yield client


@pytest.mark.parametrize(
    "nonsense",
    [
        request(0x03),
        request(0x01, 0),
        struct.pack("=2I", 0xFFFFFFFF, 0x12),
        request(0x09, 1, 2, 8, 0xFFFFFFFF, 0, 0, 0, 0),
    ],
)
def test_nonsense_ends_that_connection(rogue, good, nonsense):
    rogue.socket.sendall(nonsense)
    assert rogue.read(1) == b""
    assert good.transmit(b"one") == b"one" + OK


def test_a_request_may_come_a_byte_at_a_time(rogue, good):
    for byte in request(0x09, rogue.handle, 2, 8, 3, 3, 8, 258, 0, data=b"two"):
        rogue.socket.sendall(bytes([byte]))
        assert good.transmit(b"one") == b"one" + OK
    assert rogue.finish_transmit() == b"two" + OK


def test_a_client_that_does_not_read_holds_up_only_itself(rogue, good):
    rogue.socket.sendall(request(0x12) * 2000)
    assert good.transmit(b"one") == b"one" + OK
    assert len(rogue.read(2000 * 16 * 184)) == 2000 * 16 * 184
    assert rogue.in_step()


def test_a_flood_of_requests_is_cut_off(rogue, good):
    with pytest.raises(ConnectionError):
        rogue.socket.sendall(request(0x12) * 1_000_000)
    assert good.transmit(b"one") == b"one" + OK


def test_a_handle_serves_only_its_own_client(rogue, good):
    rogue.handle = good.handle
    assert rogue.transmit(b"one") == 0x80100003


def test_a_reply_too_long_for_the_client_is_withheld(good):
    assert good.transmit(b"one", room=4) == 0x80100008
    assert good.in_step()


def test_commands_take_turns(served, rogue, good):
    rogue.start_transmit(HANG)
    eventually(lambda: served.reader.go_on.listeners)
    good.start_transmit(b"one")
    with BareClient(served.path):
        assert served.reader.log == [("transmit", HANG)]
    served.loop.call(served.reader.go_on.fire)
    assert (rogue.finish_transmit(), good.finish_transmit()) == (HANG + OK, b"one" + OK)


def test_the_endless_command_of_a_dead_client_is_given_up(monkeypatch, served, rogue, good):
    monkeypatch.setattr(client_module, "_ORPHAN_SECONDS", 0.05)
    rogue.start_transmit(HANG)
    eventually(lambda: served.reader.log)
    rogue.socket.close()
    assert good.transmit(b"one") == b"one" + OK


def test_a_client_that_dies_while_its_connect_is_held_leaves_no_handle(served, good):
    good.ask(0x07, good.handle, 0)
    with BareClient(served.path) as rogue:
        rogue.start_connect()
        hang_up(rogue)
    good.ask(0x08, good.handle, 0, 0)
    assert good.ask(0x05, good.handle, 1, 3, 0, 0, 0)[-1] == 0


def test_a_raw_connection_to_an_empty_slot_does_not_settle_the_next_cards_protocol(served, rogue):
    served.show(None)
    rogue.send(0x04, rogue.context, NAME.encode().ljust(128, b"\0"), 3, 4, 0, 0, 0)
    assert rogue.words(38)[-2:] == (4, 0)
    served.show(ATR)
    assert rogue.connect() == 0


def test_a_fault_in_the_reader_is_reported_and_answered(served, good):
    assert good.transmit(CRASH) == 0x80100001
    assert good.transmit(b"one") == b"one" + OK
    assert str(served.errors.pop()) == "the reader crashed"
