"""A link that writes down what crosses it."""

import time
from collections.abc import Callable

from nfcspec.errors import DeviceError
from nfcspec.link.base import Complete, EscapeRefused, Link, LinkWrapper, NotRecorded
from nfcspec.recording import Recorder


class RecordingLink(LinkWrapper):
    """Closing it closes the recorder too."""

    def __init__(self, inner: Link, recorder: Recorder, now: Callable[[], float] = time.perf_counter) -> None:
        super().__init__(inner)
        self.recorder = recorder
        self._now = now
        recorder.state(baud=self.baud)

    def exchange(self, sent: bytes, timeout: float, complete: Complete | None = None) -> bytes | None:
        asks_for_atr = not sent and self.framing == "apdu"
        if not asks_for_atr:
            self.recorder.sent(sent, self._now())
        try:
            received = self.inner.exchange(sent, timeout, complete)
        except DeviceError as error:
            self._note_loss(error)
            raise
        (self.recorder.atr if asks_for_atr else self.recorder.received)(received, self._now())
        return received

    def set_baud(self, baud: int) -> None:
        super().set_baud(baud)
        self.recorder.state(baud=self.baud)

    def reset_card(self) -> None:
        if self.framing == "apdu":
            self.recorder.reset(self._now())
        try:
            self.inner.reset_card()
        except DeviceError as error:
            self._note_loss(error)
            raise

    def begin(self, part: str) -> None:
        self.recorder.part(part)
        self.inner.begin(part)

    def close(self) -> None:
        try:
            self.inner.close()
        finally:
            self.recorder.close()

    def _note_loss(self, error: DeviceError) -> None:
        if not isinstance(error, NotRecorded | EscapeRefused):
            self.recorder.lost(str(error), self._now())
