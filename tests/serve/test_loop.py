"""The loop, the line, and a Server in a thread of this process."""

import socket
import threading
import tracemalloc
from itertools import pairwise

import pytest

from nfcspec.errors import DeviceError
from nfcspec.reference.clock import Clock
from nfcspec.serve.loop import Loop
from nfcspec.serve.private import private_server
from nfcspec.serve.server import Settings
from nfcspec.serve.uart import Wire, overhear
from nfcspec.wire import pn532
from tests.support.serial_host import GET_VERSION, VERSION_REPLY, ask_chip, open_port, read_exactly, wake


class Traffic(list):
    def sent(self, data, at):
        self.append((">", data, at))

    def received(self, data, at):
        self.append(("<", data, at))

    def of(self, direction):
        return b"".join(data for way, data, _ in self if way == direction)


@pytest.fixture
def loop():
    loop = Loop(Clock())
    thread = threading.Thread(target=loop.run)
    thread.start()
    yield loop
    loop.stop()
    thread.join()
    loop.close()


def test_call_runs_on_the_loop_and_returns_or_raises(loop):
    assert loop.call(threading.get_ident) != threading.get_ident()
    assert loop.call(lambda: loop.call(lambda: 5)) == 5
    with pytest.raises(ZeroDivisionError):
        loop.call(lambda: 1 / 0)


def test_instant_timing_skips_work_but_not_limits_on_the_host(loop):
    fired, soon = [], threading.Event()
    loop.call(lambda: loop.clock.call_later(3000, lambda: fired.append("host"), on_host=True))
    loop.call(lambda: loop.clock.call_later(9000, lambda: fired.append("work")))
    assert fired == ["work"]
    loop.call(lambda: loop.clock.call_later(0.01, soon.set, on_host=True))
    assert soon.wait(30)
    assert fired == ["work"]


def test_a_callback_that_raises_is_reported_and_the_loop_goes_on(loop):
    errors, reported = [], threading.Event()
    loop.on_error = lambda error: (errors.append(type(error)), reported.set())
    ours, theirs = socket.socketpair()
    with ours, theirs:
        loop.call(lambda: loop.add_reader(theirs, lambda: theirs.recv(1)[5]))
        ours.send(b"x")
        assert reported.wait(30)
        loop.call(lambda: loop.remove_reader(theirs))
    assert errors == [IndexError]


@pytest.mark.parametrize(("baud", "size"), [(9600, 100), (115200, 275), (921600, 1)])
def test_a_wire_takes_ten_bits_a_byte_and_never_pauses_for_long(baud, size):
    clock, arrivals = Clock(), []
    wire = Wire(clock, lambda data, rate: arrivals.append((clock.now, data)))
    wire.send(b"a" * size, baud)
    wire.send(b"b", baud)
    clock.skip_work()
    times = [0, *(at for at, _ in arrivals)]
    assert b"".join(data for _, data in arrivals) == b"a" * size + b"b"
    assert times[-1] == pytest.approx((size + 1) * 10 / baud)
    assert max(b - a for a, b in pairwise(times)) < 0.005


def test_a_uart_at_another_rate_samples_the_wrong_bits():
    assert overhear(GET_VERSION, 115200, 116000) == GET_VERSION
    # At twice the rate, a start bit alone spans the start bit and the first data bit.
    assert overhear(b"\xff", 9600, 19200) == b"\xfe"
    assert overhear(b"\xff", 115200, 9600) == b""
    for rate in (9600, 57600, 230400, 921600):
        assert b"\xd4\x02" not in overhear(GET_VERSION, 115200, rate) + overhear(GET_VERSION, rate, 115200)


@pytest.mark.parametrize("timing", ["instant", "real"])
def test_a_tap_sees_what_the_host_does_faults_included(timing):
    traffic = Traffic()
    with private_server(Settings("pn532", faults=["lost-ack,on=D402"], timing=timing)) as server:
        with open_port(server.start().stations[0].address) as port:
            wake(port)
            server.call(lambda: server.stations[0].add_tap(traffic))
            port.write(GET_VERSION)
            reply = read_exactly(port, 13)
        server.call(lambda: None)
    assert (traffic.of(">"), traffic.of("<")) == (GET_VERSION, reply)
    assert pn532.ACK + reply == VERSION_REPLY
    if timing == "real":  # on the reference's clock; the reader starts before the command's postamble
        assert traffic[-1][2] - traffic[0][2] >= (len(GET_VERSION + reply) - 1) * 10 / 115200
    with pytest.raises(DeviceError, match="stopped"):
        server.call(lambda: None)


@pytest.mark.parametrize("model", ["pn532", "acr122s", "acr122t", "acr122u-1xx"])
def test_an_idle_server_has_nothing_to_wake_up_for(model):
    with private_server(Settings(model, tags=["classic-1k"], timing="real")) as server:
        assert server.start().call(server.bench.clock.next_due) is None


@pytest.mark.parametrize("faults", [[], ["swapped-sens-res;tear;split,bytes=99,ms=0"]])
def test_memory_stays_flat(faults):
    with (
        private_server(Settings("pn532", tags=["ultralight"], faults=faults)) as server,
        open_port(server.start().stations[0].address) as port,
    ):
        ask_chip(wake(port), "D4 4A 01 00")
        tracemalloc.start()
        try:
            sizes = []
            for _ in range(2):
                for _ in range(400):
                    assert ask_chip(port, "D4 40 01 30 04").startswith("D5 41 00")
                sizes.append(server.call(lambda: tracemalloc.get_traced_memory()[0]))
        finally:
            tracemalloc.stop()
    assert sizes[1] - sizes[0] < 400 * 25
