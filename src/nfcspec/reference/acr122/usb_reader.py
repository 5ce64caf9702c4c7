"""What the USB readers share: one controller that does one thing at a time."""

from typing import TypeVar

from nfcspec.reference.acr122.core import Acr122
from nfcspec.reference.acr122.firmware import Firmware
from nfcspec.reference.clock import Process, Signal, Wait
from nfcspec.reference.field import Field
from nfcspec.reference.reader import UsbReader

T = TypeVar("T")


class Acr122Usb(Acr122, UsbReader):
    def __init__(self, model: str, firmware: Firmware, field: Field) -> None:
        super().__init__(model, firmware, field)
        self.atr = None
        self.card_changed = Signal()
        self.busy = False
        self._finished = Signal()

    def _in_turn(self, work: Process[T]) -> Process[T]:
        while self.busy:
            yield Wait(self._finished)
        self.busy = True
        try:
            return (yield from work)
        finally:
            self.busy = False
            self._finished.fire()
