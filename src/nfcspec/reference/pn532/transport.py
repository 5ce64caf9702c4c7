"""What ISO/IEC 14443-4 and NFC-DEP share on the initiator's side: chaining, both ways (7.4.5)."""

from abc import ABC, abstractmethod
from typing import NamedTuple

from nfcspec.reference.clock import Process
from nfcspec.reference.pn532.radio import Mode, Radio
from nfcspec.reference.pn532.settings import USE_NAD
from nfcspec.reference.pn532.status import (
    MAX_PAYLOAD,
    MORE_INFORMATION,
    NAD_PRESENT,
    AirFailure,
    Failure,
    Status,
)

ERRORS_TOLERATED = 3
MAX_BLOCKS_WITHOUT_PROGRESS = 256
"""Keeps a target that only ever asks for more time from holding the model in a loop."""


def waiting_time(exponent: int) -> float:
    """FWT or RWT, in seconds."""
    return 4096 / 13.56e6 * (1 << min(exponent, 14))


class Block(NamedTuple):
    """An information block, or with `data` None an acknowledgement."""

    data: bytes | None
    more: bool = False
    nad: bytes = b""


class Transport(ABC):
    block_size: int
    missing_nad: Status

    def __init__(self, radio: Radio) -> None:
        self.radio = radio
        self.rates_negotiated = False
        self._sending = self._receiving = self._nad_sent = False
        self._unread = b""

    @abstractmethod
    def send(self, block: Block) -> Process[Block]:
        """One block and its answer, with error recovery and waiting time extensions."""

    @abstractmethod
    def check_presence(self) -> Process[None]: ...

    @abstractmethod
    def change_rates(self, mode: Mode, tx: int, rx: int) -> Process[Mode]: ...

    @abstractmethod
    def close(self, *, release: bool) -> Process[None]: ...

    def exchange(self, data: bytes, *, more: bool) -> Process[bytes]:
        """The status byte and the answer. After a status with MI, empty `data` fetches the rest."""
        nad = b""
        if data or not (self._receiving or self._unread):
            while self._receiving:
                self._take((yield from self.send(Block(None))))
            self._unread = b""
            answer = yield from self._send_chain(data, more)
            if more:
                return b"\x00"
            self._take(answer)
            nad = answer.nad
            if self._nad_sent and not nad:
                raise Failure(self.missing_nad)
        room = MAX_PAYLOAD - len(nad)
        while self._receiving and len(self._unread) < room:
            self._take((yield from self.send(Block(None))))
        ready, self._unread = self._unread[:room], self._unread[room:]
        status = (NAD_PRESENT if nad else 0) | (MORE_INFORMATION if self._receiving or self._unread else 0)
        return bytes([status]) + nad + ready

    def _send_chain(self, data: bytes, more: bool) -> Process[Block]:
        nad = b""
        if not self._sending:
            self._nad_sent = bool(self.radio.settings.flags & USE_NAD)
            if self._nad_sent and not data:
                raise Failure(Status.INVALID_PARAMETER)
            if self._nad_sent:
                nad, data = data[:1], data[1:]
        self._sending = more
        while True:
            size = self.block_size - len(nad)
            chained = more or len(data) > size
            answer = yield from self.send(Block(data[:size], chained, nad))
            if chained and answer.data is not None:
                raise AirFailure(Status.BAD_FORMAT)
            data, nad = data[size:], b""
            if not data:
                return answer

    def _take(self, block: Block) -> None:
        self._receiving = False
        if block.data is None or (block.more and not block.data):
            raise AirFailure(Status.BAD_FORMAT)
        self._unread += block.data
        self._receiving = block.more
