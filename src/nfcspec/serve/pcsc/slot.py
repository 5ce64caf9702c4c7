"""pcscd's rules for one reader: handles, sharing, transactions, resets and card events. No I/O."""

from nfcspec.reference.clock import Process, Signal, Wait
from nfcspec.serve.pcsc import protocol as p
from nfcspec.serve.pcsc.driver import Driver
from nfcspec.serve.pcsc.protocol import Refusal


class Handle:
    __slots__ = ("news",)

    def __init__(self) -> None:
        self.news = p.SUCCESS
        """What has become of the card since this handle connected: reset, removed or nothing."""


class Slot:
    def __init__(self, driver: Driver) -> None:
        self.driver = driver
        self.plugged = True
        self.plug_events = 1
        self.protocol = p.NO_PROTOCOL
        self.changed = Signal()
        """Fires when a client that waits for a change must look at the table again."""
        self._atr = driver.reader.atr
        self._powered = self._atr is not None
        self._card_events = 0
        self._handles: set[Handle] = set()
        self._exclusive: Handle | None = None
        self._locked_by: Handle | None = None
        self._transactions = 0
        self._unlocked = Signal()
        driver.reader.card_changed.listeners.append(self._on_card_change)

    def unplug(self) -> None:
        self.plugged = False
        self.plug_events += 1
        self.driver.reader.card_changed.listeners.remove(self._on_card_change)
        self._unlock()
        self.changed.fire()

    def plug_in(self) -> None:
        """Handles from before stay invalid."""
        self.plugged = True
        self.plug_events += 1
        self._handles.clear()
        self._exclusive = None
        self.driver.reader.card_changed.listeners.append(self._on_card_change)
        self._on_card_change()

    def table_row(self) -> bytes:
        if not self.plugged:
            return bytes(p.TABLE_ROW.size)
        atr = (self._atr or b"")[: p.MAX_ATR]
        state = p.ABSENT if self._atr is None else p.PRESENT
        if self._powered:
            state |= p.POWERED | p.NEGOTIABLE
        sharing = -1 if self._exclusive else len(self._handles)
        return p.TABLE_ROW.pack(
            self.driver.name, self._card_events & 0xFFFF, state, sharing, atr, len(atr), self.protocol
        )

    def connect(self, name: bytes, share_mode: int, wanted: int) -> Process[Handle]:
        _check_request(share_mode, wanted)
        # The client library retries other calls during a transaction, but not this one.
        while self._locked_by and not self._exclusive and name == self.driver.name:
            yield Wait(self._unlocked)
        if name != self.driver.name or not self.plugged:
            raise Refusal(p.UNKNOWN_READER)
        if self._exclusive:
            raise Refusal(p.SHARING_VIOLATION)
        handle = Handle()
        self._choose_protocol(share_mode, wanted)
        self._share(handle, share_mode)
        return handle

    def reconnect(self, handle: Handle, share_mode: int, wanted: int, disposition: int) -> Process[None]:
        _require(disposition in (p.LEAVE, p.RESET, p.UNPOWER))
        _check_request(share_mode, wanted)
        self._check_access(handle)
        if self._atr is None:
            raise Refusal(p.NO_CARD)
        yield from self._dispose(min(disposition, p.RESET))
        self._check_access(handle)
        self._choose_protocol(share_mode, wanted)
        self._share(handle, share_mode)
        handle.news = p.SUCCESS

    def disconnect(self, handle: Handle, disposition: int) -> Process[None]:
        _require(disposition in p.DISPOSITIONS)
        while disposition != p.LEAVE and self._locked_by not in (None, handle):
            yield Wait(self._unlocked)
        self._forget(handle)
        yield from self._dispose(disposition)

    def abandon(self, handles: list[Handle]) -> Process[None]:
        """A card that a client leaves in mid-transaction, or in exclusive use, is reset."""
        holder = self._locked_by
        for handle in handles:
            self._forget(handle)
        if holder and holder in handles and not holder.news:
            yield from self._dispose(p.RESET)

    def begin_transaction(self, handle: Handle) -> None:
        self._check_news(handle)
        self._check_access(handle)
        self._locked_by = handle
        self._transactions += 1

    def end_transaction(self, handle: Handle, disposition: int) -> Process[None]:
        _require(disposition in p.DISPOSITIONS)
        self._check_news(handle)
        self._check_access(handle)
        yield from self._dispose(min(disposition, p.RESET) if disposition != p.EJECT else p.LEAVE)
        if self._locked_by is not handle or not self._transactions:
            raise Refusal(p.NOT_TRANSACTED)
        self._transactions -= 1
        if not self._transactions and self._exclusive is not handle:
            self._unlock()

    def check(self, handle: Handle) -> None:
        """Refuse unless the handle may use the card that it connected to."""
        self._check_access(handle)
        if handle.news:
            raise Refusal(handle.news)

    def transmit(self, handle: Handle, protocol: int, apdu: bytes) -> Process[bytes]:
        if self.driver.busy:
            yield from self.driver.wait_until_idle()
        self.check(handle)
        if self._atr is None:
            raise Refusal(p.NO_CARD)
        if protocol not in (self.protocol, p.RAW, p.ANY_PROTOCOL):
            raise Refusal(p.PROTOCOL_MISMATCH)
        return (yield from self.driver.run(lambda: self.driver.reader.transmit(apdu)))

    def control(self, handle: Handle, code: int, data: bytes) -> Process[bytes]:
        yield from self.driver.wait_until_idle()
        self._check_access(handle)
        return (yield from self.driver.control(code, data))

    def attribute(self, handle: Handle, number: int) -> bytes:
        self.check(handle)
        return self.driver.attribute(number, self._atr, self._powered)

    def _check_access(self, handle: Handle) -> None:
        if not self.plugged:
            raise Refusal(p.READER_UNAVAILABLE)
        if handle not in self._handles:
            raise Refusal(p.INVALID_HANDLE)
        if self._locked_by is not handle and self._locked_by is not None:
            raise Refusal(p.SHARING_VIOLATION)

    def _check_news(self, handle: Handle) -> None:
        if handle.news and self.plugged:
            raise Refusal(handle.news)

    def _choose_protocol(self, share_mode: int, wanted: int) -> None:
        if share_mode != p.DIRECT:
            if self._atr is None:
                raise Refusal(p.NO_CARD)
            self._powered = True
            if self.protocol == p.NO_PROTOCOL and not wanted & p.RAW:
                self.protocol = self.driver.negotiate(self._atr, wanted)
            elif not wanted & (self.protocol | p.RAW | p.ANY_PROTOCOL):
                raise Refusal(p.PROTOCOL_MISMATCH)
        if wanted & p.RAW:
            self.protocol = p.RAW

    def _share(self, handle: Handle, share_mode: int) -> None:
        if share_mode == p.EXCLUSIVE:
            if self._handles - {handle}:
                raise Refusal(p.SHARING_VIOLATION)
            self._exclusive = self._locked_by = handle
        elif self._exclusive is handle:
            self._exclusive = None
            if not self._transactions:
                self._unlock()
        self._handles.add(handle)
        self.changed.fire()

    def _forget(self, handle: Handle) -> None:
        self._handles.discard(handle)
        if not self._handles:
            self.protocol = p.NO_PROTOCOL  # pcscd gets there 5 s later, by powering the card down.
        if self._exclusive is handle:
            self._exclusive = None
        if self._locked_by is handle:
            self._unlock()
        self.changed.fire()

    def _unlock(self) -> None:
        self._locked_by, self._transactions = None, 0
        self._unlocked.fire()

    def _dispose(self, disposition: int) -> Process[None]:
        if disposition not in (p.RESET, p.UNPOWER) or not self.plugged:
            return
        self._tell_handles(p.CARD_WAS_RESET)
        self.protocol = p.NO_PROTOCOL
        if self._atr is not None:
            self._powered = disposition == p.RESET
            yield from self.driver.run(self.driver.reader.reset_card)

    def _tell_handles(self, news: int) -> None:
        for handle in self._handles:
            handle.news = news

    def _on_card_change(self) -> None:
        if self._atr is not None:
            self._card_events += 1
            self._tell_handles(p.CARD_WAS_REMOVED)
            self._unlock()
        self._atr = self.driver.reader.atr
        self.protocol = p.NO_PROTOCOL
        self._powered = self._atr is not None
        self._card_events += self._powered
        self.changed.fire()


def _check_request(share_mode: int, wanted: int) -> None:
    if share_mode != p.DIRECT and not wanted & (p.T0 | p.T1 | p.RAW | p.ANY_PROTOCOL):
        raise Refusal(p.PROTOCOL_MISMATCH)
    _require(share_mode in p.SHARE_MODES)


def _require(valid: bool) -> None:
    if not valid:
        raise Refusal(p.INVALID_VALUE)
