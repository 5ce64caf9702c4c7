"""Judges the host of a served reader.

The traffic goes to a recording of its own, so a host is judged exactly as `nfcspec check` would judge the
file of `--record`, line numbers included, and the server does no more work than to write it down.
"""

import contextlib
import tempfile
from collections.abc import Collection, Iterator
from itertools import chain
from pathlib import Path
from typing import Self

from nfcspec import record
from nfcspec.errors import DeviceError, NfcspecError
from nfcspec.judge.judge import END, Judge
from nfcspec.judge.rules import Finding
from nfcspec.judge.scenarios import device_of
from nfcspec.judge.traffic import Seen, read_traffic
from nfcspec.judge.turns import Turn
from nfcspec.logs import Log
from nfcspec.logs.messages import Exchange
from nfcspec.serve.recording import RecordingTap
from nfcspec.serve.server import Server
from nfcspec.serve.stations import SerialStation
from nfcspec.textlines import read_lines


class Watch:
    """Make it before any client connects, and close it after the server."""

    def __init__(self, server: Server) -> None:
        self._server = server
        self._failure: NfcspecError | None = None
        self._folder = tempfile.TemporaryDirectory(prefix="nfcspec-traffic-", ignore_cleanup_errors=True)
        self._taps: list[RecordingTap] = []
        server.call(self._attach)

    def _attach(self) -> None:
        for index, station in enumerate(self._server.stations):
            self._taps.append(RecordingTap(self._path(index), station, self._server.model, self._fail))
            station.add_tap(self._taps[-1])

    def _path(self, reader: int) -> Path:
        return Path(self._folder.name, f"reader-{reader}")

    def _fail(self, error: NfcspecError) -> None:
        self._failure = self._failure or error

    def _drain(self) -> None:
        for station in self._server.stations:
            if isinstance(station, SerialStation):
                station.drain()

    def log(self, reader: int = 0) -> Log:
        """The traffic so far."""
        with contextlib.suppress(DeviceError):  # a server that has stopped has read all there was
            self._server.call(self._drain)
        if self._failure:
            raise self._failure
        # The new part says that the host has finished: a frame that it left open is not just cut off.
        return Log(chain(read_lines(self._path(reader)), [f"[{END}]"]), "the traffic")

    def judge(self, reader: int = 0, ignore: Collection[str] = ()) -> Judge:
        judge = Judge(self.log(reader), self._server.model, ignore)
        for _ in judge.findings():
            pass
        return judge

    def findings(self, ignore: Collection[str] = ()) -> list[Finding]:
        """The first few of each rule that the host has broken."""
        judges = (self.judge(reader, ignore) for reader in range(len(self._taps)))
        return [finding for judge in judges for finding in judge.kept_of("host")]

    def device(self, name: str = "", reader: int = 0, ignore: Collection[str] = ()) -> record.Device:
        model = self._server.model
        return device_of(self.judge(reader, ignore), "host", name or f"the host of ref:{model.name}", model)

    def exchanges(self, reader: int = 0) -> Iterator[Exchange]:
        return (seen.exchange for seen in self._seen(reader))

    def turns(self, reader: int = 0) -> Iterator[Turn]:
        return (seen.turn for seen in self._seen(reader))

    def _seen(self, reader: int) -> Iterator[Seen]:
        return (item for item in read_traffic(self.log(reader), self._server.model) if isinstance(item, Seen))

    def close(self) -> None:
        for tap in self._taps:
            tap.close()
        self._folder.cleanup()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
