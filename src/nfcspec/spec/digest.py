"""The hash that tells whether two runs used the same suite."""

import hashlib
import os
from collections.abc import Iterable
from pathlib import Path

from nfcspec.files import read_bytes, suite_root

_PATTERNS = ("specs/**/*.yaml", "features/**/*.feature", "steps/*.py", "fixtures/*.py")


def suite_digest(own: Iterable[Path] = ()) -> str:
    """Of the specifications, features and steps, whatever the platform's line ends."""
    root = suite_root()
    bundled = {path.relative_to(root).as_posix(): path for glob in _PATTERNS for path in root.glob(glob)}
    digest = hashlib.sha256()
    for name, path in [*sorted(bundled.items()), *((path.name, path) for path in own)]:
        digest.update(os.fsencode(name) + b"\0" + read_bytes(path).replace(b"\r\n", b"\n") + b"\0")
    return digest.hexdigest()
