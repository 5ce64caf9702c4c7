"""The table of readers, and how each version of the protocol lets a client wait for it to change."""

from collections.abc import Callable

from nfcspec.serve.pcsc import protocol as p
from nfcspec.serve.pcsc.protocol import Message
from nfcspec.serve.pcsc.slot import Slot


class TableWatch:
    """One client's view. Each wait gets exactly one wake-up: from a change, a cancel or a stop."""

    def __init__(self, slot: Slot, slots: int, send: Callable[[bytes], None]) -> None:
        self.minor = 4
        self._slot, self._slots, self._send = slot, slots, send
        self._waiting = self._reading_table = self._outdated = False
        self._held: bytes = b""
        slot.changed.listeners.append(self._on_change)

    def close(self) -> None:
        self._slot.changed.listeners.remove(self._on_change)

    def body_size(self, message: int) -> int | None:
        """None for a message that is not about the table."""
        if not Message.READERS_STATE <= message <= Message.TABLE:
            return None
        return p.PAIR.size if self.minor <= 3 and message in (Message.WAIT, Message.STOP_WAITING) else 0

    def answer(self, message: int) -> None:
        if message == Message.WAIT:
            self._wait()
        elif message == Message.STOP_WAITING:
            self.wake(p.SUCCESS)
            self._release()
        elif message == Message.READER_EVENTS:
            self._send(p.PAIR.pack(self._slot.plug_events, p.SUCCESS))
        elif message == Message.TABLE_SIZE:
            self._send(p.COUNT.pack(self._slots))
        else:
            self._send_table()
            self._release()

    def wake(self, result: int) -> None:
        if self._waiting:
            self._waiting = False
            self._held = p.PAIR.pack(0, result)
            if not self._reading_table:
                self._release()

    def _wait(self) -> None:
        self._waiting = True
        if self.minor >= 6:
            # The client asks for the table next, and would take a wake-up for part of it.
            self._reading_table = True
        elif self.minor >= 4:
            self._send_table()
        elif self._outdated:
            # These clients read the table first and wait after, so a change may fall between the two.
            self.wake(p.SUCCESS)

    def _release(self) -> None:
        held, self._held, self._reading_table = self._held, b"", False
        if held:
            self._send(held)

    def _send_table(self) -> None:
        self._outdated = False
        self._send(self._slot.table_row().ljust(self._slots * p.TABLE_ROW.size, b"\0"))

    def _on_change(self) -> None:
        self._outdated = True
        self.wake(p.SUCCESS)
