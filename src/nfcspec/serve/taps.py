"""Taps see a served reader's traffic as its host does, faults included."""

from typing import Protocol

from nfcspec.reference.clock import Clock, Process
from nfcspec.reference.reader import UsbReader


class Tap(Protocol):
    """Called on the loop, with `at` in seconds on the reference's clock. A Recorder is one."""

    def sent(self, data: bytes, at: float) -> None:
        """From the host: an APDU, or serial bytes in the pieces in which they came."""

    def received(self, data: bytes, at: float) -> None:
        """To the host: an APDU's answer, which may be empty, or serial bytes."""

    def atr(self, data: bytes | None, at: float) -> None:
        """PC/SC shows a new card, or none."""


class TappedUsbReader(UsbReader):
    def __init__(self, inner: UsbReader, clock: Clock, taps: list[Tap]) -> None:
        self._inner, self._clock, self._taps = inner, clock, taps
        self.pcsc_name, self.card_changed = inner.pcsc_name, inner.card_changed
        self.atr, self.protocol = inner.atr, inner.protocol
        # This listener comes before the PC/SC server's, which therefore finds the new state.
        inner.card_changed.listeners.append(self._show_card)

    def reset_card(self) -> Process[None]:
        yield from self._inner.reset_card()
        self._show_card()

    def transmit(self, apdu: bytes) -> Process[bytes]:
        for tap in self._taps:
            tap.sent(apdu, self._clock.now)
        answer = yield from self._inner.transmit(apdu)
        for tap in self._taps:
            tap.received(answer, self._clock.now)
        return answer

    def escape(self, apdu: bytes) -> Process[bytes | None]:
        for tap in self._taps:
            tap.sent(apdu, self._clock.now)
        answer = yield from self._inner.escape(apdu)
        if answer is not None:
            for tap in self._taps:
                tap.received(answer, self._clock.now)
        return answer

    def _show_card(self) -> None:
        self.atr, self.protocol = self._inner.atr, self._inner.protocol
        for tap in self._taps:
            tap.atr(self.atr, self._clock.now)
