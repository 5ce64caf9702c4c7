"""Faults of a reader behind PC/SC."""

from collections.abc import Callable
from typing import TypeVar

from nfcspec.reference.clock import Process, Signal, Wait
from nfcspec.reference.faults.injector import Injector, Strikes
from nfcspec.reference.reader import UsbReader

Answer = TypeVar("Answer", bytes, bytes | None)


class FaultyUsbReader(UsbReader):
    """Once `injector.unplugged`, answers are empty: whoever drives the reader reports it as lost."""

    def __init__(self, inner: UsbReader, injector: Injector) -> None:
        self.inner, self.injector = inner, injector
        self.pcsc_name, self.card_changed = inner.pcsc_name, inner.card_changed
        self._previous: bytes | None = None
        self._follow_card()
        inner.card_changed.listeners.append(self._follow_card)

    def reset_card(self) -> Process[None]:
        yield from self.inner.reset_card()
        self._follow_card()

    def transmit(self, apdu: bytes) -> Process[bytes]:
        return self._spoil(self.inner.transmit, apdu)

    def escape(self, apdu: bytes) -> Process[bytes | None]:
        return self._spoil(self.inner.escape, apdu)

    def _follow_card(self) -> None:
        self.atr, self.protocol = self.inner.atr, self.inner.protocol

    def _spoil(self, send: Callable[[bytes], Process[Answer]], apdu: bytes) -> Process[Answer]:
        injector = self.injector
        if not injector.armed and not injector.unplugged:
            self._previous = answer = yield from send(apdu)
            return answer
        strikes = {} if injector.unplugged else injector.begin(apdu)
        if injector.unplugged:
            yield 0  # a driver that listens to `plug_changed` fails the command meanwhile
            return b""
        try:
            answer = yield from send(apdu)
        finally:
            injector.end()
        if delay := strikes.get("delay"):
            yield Wait(Signal(), delay.numbers.get("ms", 1000) / 1000, on_host=True)
        return answer if answer is None else self._changed(answer, strikes)

    def _changed(self, answer: bytes, strikes: Strikes) -> bytes:
        previous, self._previous = self._previous, answer
        if "late-by-one" in strikes and previous is not None:
            answer = previous
        if truncate := strikes.get("truncate"):
            answer = answer[: truncate.kept_of(len(answer))]
        return b"" if "empty" in strikes else answer
