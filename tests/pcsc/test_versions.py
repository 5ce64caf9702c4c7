"""Waiting for a change in each version of the socket protocol."""

import struct

import pytest

from tests.support.pcsc import ATR, NAME, BareClient, serving

STATE, WAIT, STOP, EVENTS, SIZE, TABLE = range(0x12, 0x18)
ROW = 184


def read_table(client, slots=16):
    table = client.read(slots * ROW)
    assert table[:128] == NAME.encode().ljust(128, b"\0")
    assert table[ROW:] == bytes((slots - 1) * ROW)
    events, state, sharing = struct.unpack_from("=IIi", table, 128)
    length, protocol = struct.unpack_from("=II", table, 176)
    return events, state, sharing, table[140 : 140 + length], protocol


def start_waiting(client, minor):
    if minor <= 3:
        client.send(STATE)
        row = read_table(client)
        client.send(WAIT, 0, 0)
        assert client.in_step()
        return row
    client.send(WAIT)
    if minor >= 6:
        client.send(SIZE)
        assert client.words(1) == (16,)
        client.send(TABLE)
    return read_table(client)


def stop_waiting(client, minor):
    client.send(STOP, *([0, 0] if minor <= 3 else []))


@pytest.mark.parametrize("minor", [2, 3, 4, 5, 6])
@pytest.mark.parametrize(("cause", "result"), [("event", 0), ("cancel", 0x80100002), ("stop", 0)])
def test_each_wait_gets_exactly_one_wake_up(served, minor, cause, result):
    with BareClient(served.path, minor) as client, BareClient(served.path, None) as canceller:
        causes = {
            "event": lambda: served.show(None),
            "cancel": lambda: canceller.ask(0x0D, client.context, 0),
            "stop": lambda: stop_waiting(client, minor),
        }
        assert start_waiting(client, minor) == (0, 0x34, 0, ATR, 0)
        causes[cause]()
        assert client.words(2) == (0, result)
        for again in causes.values():
            again()
        assert client.in_step()


def test_4_3_is_woken_by_a_change_between_its_reading_and_its_wait(served):
    with BareClient(served.path, 3) as client:
        client.send(STATE)
        read_table(client)
        served.show(None)
        assert client.ask(WAIT, 0, 0) == (0, 0)


def test_4_5_counts_reader_events(served):
    with BareClient(served.path, 5) as client:
        client.send(EVENTS)
        assert client.words(2) == (1, 0)
        start_waiting(client, 5)
        served.loop.call(served.server.unplug)
        client.send(EVENTS)
        assert client.words(4) == (0, 0, 2, 0)


def test_4_6_is_not_woken_before_it_has_the_table(served):
    with BareClient(served.path, 6) as client:
        client.send(WAIT)
        client.send(SIZE)
        assert client.words(1) == (16,)
        served.show(None)
        client.send(TABLE)
        assert read_table(client) == (1, 0x02, 0, b"", 0)
        assert client.words(2) == (0, 0)
        assert client.in_step()


@pytest.mark.parametrize("version", [(4, 1), (4, 7), (5, 4)])
def test_an_unknown_version_is_offered_the_newest(served, version):
    with BareClient(served.path, None) as client:
        assert client.ask(0x11, *version, 0) == (4, 6, 0x8010001E)
        assert client.ask(0x11, 4, 6, 0) == (4, 6, 0)


def test_the_slot_count_is_a_setting():
    with serving(slots=48) as served, BareClient(served.path) as client:
        client.connect(share_mode=1)
        client.send(STATE)
        assert read_table(client, 48) == (0, 0x34, -1, ATR, 2)
        assert client.in_step()
