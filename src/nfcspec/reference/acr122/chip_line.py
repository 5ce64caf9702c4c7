"""The wires between an ACR122's controller and its PN532."""

from nfcspec.reference.acr122.apdu import CHIP_GARBLED, CHIP_SILENT, Refused
from nfcspec.reference.clock import Clock, Process, Wait
from nfcspec.reference.pn532 import Chip

_ACK_TIMEOUT = 0.5


class ChipLine:
    """A bench sets `silent` or `garbled`; each lasts until it is cleared."""

    def __init__(self, clock: Clock, chip: Chip) -> None:
        self.silent = False
        """Commands do not reach the chip."""
        self.garbled = False
        """The chip carries commands out, but its answers arrive with a wrong checksum."""
        self._clock, self._chip = clock, chip

    def exchange(self, command: bytes, patience: float | None = None) -> Process[bytes | None]:
        """The chip's answer, or None for its error frame or for a command aborted after `patience`."""
        if self.silent:
            yield _ACK_TIMEOUT
            raise Refused(CHIP_SILENT)
        work = self._chip.execute(command)
        answer = yield from (work if patience is None else self._abort_after(patience, work))
        if self.garbled:
            raise Refused(CHIP_GARBLED)
        return answer

    def _abort_after(self, seconds: float, work: Process[bytes | None]) -> Process[bytes | None]:
        deadline = self._clock.now + seconds
        try:
            wait = next(work)
            while True:
                left = max(deadline - self._clock.now, 0)
                needed = wait.timeout if isinstance(wait, Wait) else wait
                if needed is not None and needed <= left:
                    signalled = yield wait
                elif isinstance(wait, Wait):
                    # Only somebody outside can end an endless wait, so they get the time for real.
                    signalled = yield Wait(wait.signal, left, on_host=wait.on_host or needed is None)
                    if not signalled:
                        return None
                else:
                    yield left
                    return None
                wait = work.send(signalled)
        except StopIteration as finished:
            answer: bytes | None = finished.value
            return answer
        finally:
            work.close()
