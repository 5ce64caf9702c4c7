"""What the DEP target and the emulated card share: messages between the air and a slow host."""

from abc import ABC, abstractmethod
from typing import Literal

from nfcspec.reference.pn532.status import MAX_PAYLOAD, MORE_INFORMATION, NAD_PRESENT, Failure, Status
from nfcspec.reference.pn532.transport import Block

EXTENSION = b"\x07"
"""RTOX and WTXM (7.3.16)."""
WAITING_EXPONENT = 9
"""154 ms."""


class Session(ABC):
    block_size: int

    def __init__(self, rate: int) -> None:
        self.rate_in = self.rate_out = rate
        self.state: Literal["activated", "deselected", "released"] = "activated"
        self.error: Status | None = None
        """What the initiator did wrong, until a command reports it."""
        self.holding = False
        """The initiator has granted more time, and waits."""
        self.may_change_rates = True
        self.has_news = False
        """The last frame carried data."""
        self._owed: Literal["ack", "data"] | None = None
        self._last: bytes | None = None
        self._inbound = self._nad_in = self._outbound = self._nad_out = b""
        self._chaining = self._complete = self._responding = self._ends = self._needs_nad = False

    @abstractmethod
    def receive(self, data: bytes) -> bytes | None:
        """The answer to a frame with a good CRC."""

    @abstractmethod
    def _encode(self, block: Block) -> bytes: ...

    @abstractmethod
    def _ask_for_time(self) -> bytes: ...

    def take_data(self) -> bytes | None:
        """TgGetData's answer, once there is one."""
        room = MAX_PAYLOAD - len(self._nad_in)
        if not self._complete and len(self._inbound) < room:
            return None
        nad, data = self._nad_in, self._inbound[:room]
        self._nad_in, self._inbound = b"", self._inbound[room:]
        more = bool(self._inbound) or not self._complete
        self._complete &= more
        return bytes([(NAD_PRESENT if nad else 0) | (MORE_INFORMATION if more else 0)]) + nad + data

    def give_data(self, data: bytes, *, ends: bool) -> None:
        if not self._responding or self._ends:
            raise Failure(Status.WRONG_STATE)
        if self._needs_nad:
            if not data:
                raise Failure(Status.NAD_MISSING)
            self._nad_out, data, self._needs_nad = data[:1], data[1:], False
        self._inbound, self._complete = b"", False
        self._outbound += data
        self._ends = ends

    @property
    def has_sent_all(self) -> bool:
        return not (self._outbound or self._ends)

    def resume(self) -> bytes | None:
        """The block that the waiting initiator can have, now that the host has acted."""
        if not self.holding or (block := self._next_block()) is None:
            return None
        self.holding, self._last = False, self._encode(block)
        return self._last

    def _on_information(self, block: Block) -> bytes:
        if not self._chaining:
            self._inbound = self._outbound = b""
            self._nad_in, self._needs_nad, self._ends = block.nad, bool(block.nad), False
        self._inbound += block.data or b""
        self._chaining, self.has_news = block.more, True
        self._complete = self._responding = not block.more
        return self._answer("ack" if block.more else "data")

    def _on_acknowledgement(self) -> bytes:
        return self._answer("data")

    def _on_time_granted(self) -> bytes | None:
        self.holding = self._owed is not None
        return self.resume()

    @property
    def _expects_acknowledgement(self) -> bool:
        return self._responding and self._owed is None

    def _answer(self, owed: Literal["ack", "data"]) -> bytes:
        self._owed, self.may_change_rates = owed, False
        block = self._next_block()
        self._last = self._ask_for_time() if block is None else self._encode(block)
        return self._last

    def _next_block(self) -> Block | None:
        if self._owed == "ack" and len(self._inbound) <= MAX_PAYLOAD:
            self._owed = None
            return Block(None)
        if self._owed != "data" or self.has_sent_all:
            return None
        nad, size = self._nad_out, self.block_size - len(self._nad_out)
        data, self._outbound = self._outbound[:size], self._outbound[size:]
        self._owed, self._nad_out = None, b""
        if self._ends and not self._outbound:
            self._responding = self._ends = False
        return Block(data, self._responding, nad)
