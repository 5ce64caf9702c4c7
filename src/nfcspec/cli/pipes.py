"""A reader of our output that leaves early, as `head` does, changes neither the work nor the exit status."""

import io
import sys
from typing import Any

from nfcspec.errors import UsageError


class _Outlet(io.FileIO):
    abandoned = False

    def write(self, data: Any, /) -> int:
        try:
            return len(data) if self.abandoned else super().write(data)
        except OSError as error:
            self.abandoned = True
            if isinstance(error, BrokenPipeError) or self.fileno() != 1:
                return len(data)
            raise UsageError(f"standard output cannot be written: {error.strerror}") from None


def outlive_readers() -> None:
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is not None and stream is getattr(sys, f"__{name}__") and not stream.isatty():
            outlet = io.BufferedWriter(_Outlet(stream.fileno(), "w", closefd=False))
            by_line = stream.line_buffering or stream.write_through
            setattr(sys, name, io.TextIOWrapper(outlet, stream.encoding, line_buffering=by_line))


def nobody_reads() -> bool:
    """For a command whose only work is its output."""
    outlet = getattr(getattr(sys.stdout, "buffer", None), "raw", None)
    return isinstance(outlet, _Outlet) and outlet.abandoned
