"""Files that a server makes. It takes no path that is in use, and removes only what is still its own."""

import contextlib
import errno
import os
from collections.abc import Callable
from pathlib import Path

from nfcspec.errors import UsageError


class OwnedPath:
    """`make` must fail if something is at the path already."""

    def __init__(self, path: Path, make: Callable[[Path], object]) -> None:
        self.path = path.absolute()
        try:
            make(path)
            self._identity: tuple[object, ...] | None = _identify(self.path)
        except OSError as error:
            if error.errno in (errno.EEXIST, errno.EADDRINUSE):
                raise UsageError(
                    f"{path}: already exists. Choose another path, or remove it if no server is using it"
                ) from None
            raise UsageError(f"{path}: cannot be created: {error.strerror or error}") from None

    def remove(self) -> None:
        with contextlib.suppress(OSError):
            if _identify(self.path) == self._identity:
                self.path.unlink()
        self._identity = None


def _identify(path: Path) -> tuple[object, ...]:
    # An inode's number is given out again as soon as its file is gone, so it is not enough.
    status = path.lstat()
    target = os.fspath(path.readlink()) if path.is_symlink() else None
    return status.st_dev, status.st_ino, status.st_mode >> 12, status.st_size, target
