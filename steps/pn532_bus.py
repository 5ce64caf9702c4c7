"""The bench as the host of a reference's chip on I2C or SPI, one transfer at a time, 10 ms apart."""

from functools import cached_property

import pytest
from pytest_bdd import step, then

from nfcspec.errors import UsageError
from nfcspec.hexbytes import to_hex
from nfcspec.link.reference import ReferenceLink
from nfcspec.reference.pn532 import Chip, I2c, Spi
from nfcspec.run.host import Host
from nfcspec.run.wording import GROUNDS, sentence
from nfcspec.spec.pattern import Pattern
from nfcspec.spec.sentences import Grounds
from nfcspec.wire.pn532 import SPI_READ, SPI_STATUS, SPI_WRITE

_ON_BUS = r"on (?P<bus>I2C|SPI)(?: after the byte (?P<first>[0-9A-Fa-f]{2}))?"
_PAUSE = 0.01
_RDY = 0x01


class Master:
    def __init__(self, chip: Chip) -> None:
        self._chip = chip

    @cached_property
    def _i2c(self) -> I2c:
        return I2c(self._chip)

    @cached_property
    def _spi(self) -> Spi:
        return Spi(self._chip)

    def transfer(self, bus: str, first: str | None, operation: int, data: bytes) -> bytes:
        """What comes in while `data` goes out. On I2C a read gives the status byte before that."""
        clock = self._chip.field.clock
        clock.advance_to(clock.now + _PAUSE)
        if bus == "SPI":
            return self._spi.transfer(bytes([int(first, 16) if first else operation]) + data)[1:]
        if first:
            raise UsageError("only on SPI does a first byte name the operation")
        if operation == SPI_WRITE:
            self._i2c.write(data)
            return b""
        return self._i2c.read(len(data) + (operation == SPI_READ))


@pytest.fixture
def pn532_master(reference: ReferenceLink) -> Master:
    if reference.reader.model != "pn532":
        raise UsageError("this step is for a bare PN532: a reader keeps the chip's link to itself")
    return Master(reference.reader.chip)


def _readiness(read: bytes) -> str:
    return "ready" if read and read[0] & _RDY else "not ready"


@step(**sentence(rf"the bench writes (?P<data>.+) {_ON_BUS}"))
def write(pn532_master: Master, host: Host, data: Pattern, bus: str, first: str | None) -> None:
    """On SPI the first byte of a transfer names its operation: by default 01, 02 or 03."""
    host.settle()
    pn532_master.transfer(bus, first, SPI_WRITE, data.build(host.values)[0])


@then(
    **sentence(
        rf"the status {_ON_BUS} is (?P<state>ready|not ready)"
        rf"(?: in a read of (?P<count>[1-9]\d{{0,2}}) bytes)?{GROUNDS}"
    )
)
def status_is(
    pn532_master: Master,
    host: Host,
    bus: str,
    first: str | None,
    state: str,
    count: str | None,
    grounds: Grounds,
) -> None:
    """By the bit RDY alone. Any bytes after the status are ignored."""
    size = int(count or 1)
    read = pn532_master.transfer(bus, first, SPI_STATUS, bytes(size))
    host.require("the read", f"{len(read)} bytes long", f"{size} bytes long", grounds)
    host.require("the status", _readiness(read), state, grounds)


@then(**sentence(rf"a read of (?P<count>\d{{1,3}}) bytes? {_ON_BUS} gives (?P<data>.+?){GROUNDS}"))
def read_gives(
    pn532_master: Master, host: Host, count: str, bus: str, first: str | None, data: Pattern, grounds: Grounds
) -> None:
    """On I2C the status byte comes before these, and must say ready."""
    read = pn532_master.transfer(bus, first, SPI_READ, bytes(int(count)))
    if bus == "I2C":
        host.require("the status", _readiness(read), "ready", grounds)
        read = read[1:]
    fits = data.match(read, host.values, exact=True).miss is None
    host.require("what was read", data.text if fits else to_hex(read) or "empty", data.text, grounds)
