"""The tap behind `--record`."""

from collections.abc import Callable
from pathlib import Path

from nfcspec.errors import NfcspecError
from nfcspec.models import Model
from nfcspec.recording import Recorder
from nfcspec.serve.stations import Station


class RecordingTap:
    """A full disk ends the recording and goes to `on_failure`. The host never notices."""

    def __init__(
        self, path: Path, station: Station, model: Model, on_failure: Callable[[NfcspecError], None]
    ) -> None:
        name = getattr(station.reader, "pcsc_name", "")
        self._on_failure = on_failure
        self._recorder = Recorder(
            path, device=f"ref:{model.name}", model=model.name, framing=model.framing, name=name
        )

    def sent(self, data: bytes, at: float) -> None:
        self._attempt(lambda: self._recorder.sent(data, at))

    def received(self, data: bytes, at: float) -> None:
        self._attempt(lambda: self._recorder.received(data, at))

    def atr(self, data: bytes | None, at: float) -> None:
        self._attempt(lambda: self._recorder.atr(data, at))

    def close(self) -> None:
        self._attempt(self._recorder.close)

    def _attempt(self, write: Callable[[], None]) -> None:
        try:
            write()
        except NfcspecError as error:
            self._on_failure(error)
