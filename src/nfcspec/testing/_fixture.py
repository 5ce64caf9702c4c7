"""What the fixture `nfc_reader` does."""

import contextlib
import hashlib
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from nfcspec.testing._environment import exported
from nfcspec.testing._reader import Reader


@contextlib.contextmanager
def readers_of_a_test(test: str) -> Iterator[type[Reader]]:
    out = os.environ.get("NFCSPEC_OUT")
    folder = Path(out, _folder_name(test)).absolute() if out else None
    started: list[Reader] = []
    # Before the first reader starts, too, the test must find none of this computer's own.
    with exported({}), contextlib.ExitStack() as ending:

        class TestReader(Reader):
            def __init__(self, model: str, **options: Any) -> None:
                super().__init__(model, **options)
                self._title = test
                started.append(self)
                if folder is not None:
                    suffix = f"-{len(started)}" if len(started) > 1 else ""
                    ending.callback(self.write_reports, f"{folder}{suffix}")
                ending.callback(self.close)

        yield TestReader


def _folder_name(test: str) -> str:
    """The digest keeps apart tests whose names differ only in what a file name cannot hold."""
    readable = re.sub(r"[^A-Za-z0-9_]+", "-", test.rpartition("/")[2]).strip("-")[:80]
    return f"{readable}-{hashlib.sha256(test.encode(errors='replace')).hexdigest()[:6]}"
