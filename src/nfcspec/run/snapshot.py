"""Keeps the results so far on the disk, so that they survive a kill."""

import contextlib
import threading
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from nfcspec import record
from nfcspec.errors import UsageError
from nfcspec.files import write_atomically
from nfcspec.report.store import RECORD, encode_run

UNFINISHED = "results-unfinished.json"
_SHORTEST_PAUSE = 0.2
_SHARE_OF_TIME = 0.02


@contextlib.contextmanager
def kept_on_disk(
    folder: Path, current: Callable[[], record.Run], version: Callable[[], int]
) -> Iterator[None]:
    """Rewrites the record when `version` changes: as results.json, unless an earlier run has that name.

    On leaving, the file is named UNFINISHED, for the caller to remove once the reports are written.
    """
    path = folder / (UNFINISHED if (folder / RECORD).exists() else RECORD)
    over = threading.Event()

    def keep() -> None:
        written, pause = 0, _SHORTEST_PAUSE
        while not over.wait(pause):
            if written != (written := version()):
                began = time.thread_time()
                # A full disk is reported when the reports are written.
                with contextlib.suppress(UsageError):
                    write_atomically(path, encode_run(current()))
                pause = max(_SHORTEST_PAUSE, (time.thread_time() - began) / _SHARE_OF_TIME)

    thread = threading.Thread(target=keep, daemon=True)
    thread.start()
    try:
        yield
    finally:
        over.set()
        thread.join()
        if path.exists():
            path.replace(folder / UNFINISHED)
