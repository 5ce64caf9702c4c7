"""The links run on python-periphery itself; only the kernel's ioctl is replaced, by the reference."""

import ctypes
import errno
import sys
from types import SimpleNamespace

import pytest

from nfcspec.errors import DeviceError, UsageError
from nfcspec.link.bus import open_i2c, open_spi
from nfcspec.reference.pn532 import I2c, Spi
from nfcspec.wire.pn532 import ACK, ERROR_FRAME, NACK, WAKE_UP
from tests.support.pn532 import Host, counting, frame

periphery = pytest.importorskip("periphery")

I2C_FUNCS, I2C_RDWR, SPI_WRITE_MODE, SPI_MESSAGE = 0x705, 0x707, 0x40016B01, 0x40206B00
VERSION, VERSION_ANSWER = frame("D4 02"), frame("D5 03 32 01 06 07")


def mirrored(data):
    return bytes(int(f"{byte:08b}"[::-1], 2) for byte in data)


class Kernel:
    """Each transfer takes a fifth of a millisecond, so the chip is not ready at the first polls."""

    def __init__(self, scheme):
        self.host = Host()
        self.port = (I2c if scheme == "i2c" else Spi)(self.host.chip)
        self.refusals = 0

    def ioctl(self, descriptor, request, argument, mutate=True):
        self.host.clock.advance_to(self.host.clock.now + 0.0002)
        if request == I2C_FUNCS:
            argument[0] = 1
        elif request == SPI_WRITE_MODE:
            assert argument[0] == 0
        elif self.refusals and request in (I2C_RDWR, SPI_MESSAGE):
            self.refusals -= 1
            raise OSError(errno.ENXIO, "No such device or address")
        elif request == I2C_RDWR:
            message = argument.msgs[0]
            assert (argument.nmsgs, message.addr) == (1, 0x24)
            if message.flags & 1:
                ctypes.memmove(message.buf, self.port.read(message.len), message.len)
            else:
                self.port.write(ctypes.string_at(message.buf, message.len))
        elif request == SPI_MESSAGE:
            answer = self.port.transfer(mirrored(ctypes.string_at(argument.tx_buf, argument.len)))
            ctypes.memmove(argument.rx_buf, mirrored(answer), argument.len)


@pytest.fixture(params=["i2c", "spi"])
def scheme(request):
    return request.param


@pytest.fixture
def kernel(scheme, monkeypatch):
    kernel = Kernel(scheme)
    monkeypatch.setattr(getattr(periphery, scheme), "fcntl", SimpleNamespace(ioctl=kernel.ioctl))
    return kernel


@pytest.fixture
def opener(scheme):
    return open_i2c if scheme == "i2c" else open_spi


@pytest.fixture
def link(opener, kernel, tmp_path):
    (tmp_path / "bus").touch()
    link = opener(str(tmp_path / "bus"))
    yield link
    link.close()


def assert_exchange(link, sent, expected):
    assert link.exchange(sent, 30, lambda received: len(received) >= len(expected)) == expected


def test_exchanges_look_as_on_hsu(link):
    assert (link.framing, link.baud) == ("pn532", None)
    assert_exchange(link, WAKE_UP + VERSION, ACK + VERSION_ANSWER)
    assert_exchange(link, NACK, VERSION_ANSWER)
    assert_exchange(link, frame(f"D4 00 00 {counting(262)}"), ACK + frame(f"D5 01 00 {counting(262)}"))
    assert_exchange(link, frame("D4 12 54"), ACK + frame("D5 13")[1:-1])
    assert_exchange(link, VERSION, ACK[1:-1] + VERSION_ANSWER[1:-1])


def test_the_chip_knows_its_interface(link, scheme):
    assert_exchange(link, frame("D4 10 04"), ACK + ERROR_FRAME)
    assert_exchange(link, frame("D4 0C"), ACK + frame(f"D5 0D 3F 06 {'01' if scheme == 'i2c' else '02'}"))


def test_a_late_answer_is_read_and_an_aborted_one_is_not(link, kernel):
    assert link.exchange(frame("D4 4A 01 00"), 0.01) == ACK
    kernel.host.place("classic-1k,uid=11223344")
    assert_exchange(link, b"", frame("D5 4B 01 01 00 04 08 04 11 22 33 44"))
    assert_exchange(link, VERSION, ACK)
    assert link.exchange(ACK, 0.01) is None


def test_a_damaged_frame_gets_nothing(link):
    assert link.exchange(VERSION[:-2] + b"\x00\x00", 0.01) is None


def test_only_the_named_interface_wakes_the_chip(link):
    assert_exchange(link, frame("D4 16 A0"), ACK + frame("D5 17 00"))
    assert_exchange(link, WAKE_UP + frame("D4 16 10"), ACK + frame("D5 17 00"))
    assert link.exchange(WAKE_UP + VERSION, 0.01) is None


@pytest.mark.parametrize("scheme", ["i2c"])
def test_an_address_that_is_not_acknowledged_at_once_is_tried_again(link, kernel):
    kernel.refusals = 3
    assert_exchange(link, VERSION, ACK + VERSION_ANSWER)


def test_a_dead_bus_is_a_device_error(link, kernel):
    kernel.refusals = 1000
    with pytest.raises(DeviceError, match=r"no PN532 answers on .*No such device"):
        link.exchange(VERSION, 1)


def test_what_cannot_be_opened(opener, tmp_path, monkeypatch):
    with pytest.raises(DeviceError, match="no such device"):
        opener(str(tmp_path / "bus"))
    (tmp_path / "bus").touch()
    with pytest.raises(DeviceError, match="not that kind of bus"):
        opener(str(tmp_path / "bus"))
    monkeypatch.setitem(sys.modules, "periphery", None)
    with pytest.raises(UsageError, match="pip install"):
        opener(str(tmp_path / "bus"))


def test_i2c_loses_what_a_read_leaves_of_a_frame():
    host = Host()
    port = I2c(host.chip)
    assert port.read(1) == b"\x00"
    port.write(VERSION)
    host.clock.skip_work()
    assert (port.read(1), port.read(3), port.read(4)) == (b"\x01", b"\x01\x00\x00", b"\x01\x00\x00\xff")
    assert port.read(1) == b"\x00"
