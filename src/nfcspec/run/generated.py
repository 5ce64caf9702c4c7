"""Features for a user's own specifications, made for the length of a command."""

import contextlib
import tempfile
from collections.abc import Iterator
from pathlib import Path

from nfcspec.spec.generate import generate
from nfcspec.spec.suite import Suite


@contextlib.contextmanager
def user_features(suite: Suite) -> Iterator[list[Path]]:
    if not suite.user_entries:
        yield []
        return
    with tempfile.TemporaryDirectory(prefix="nfcspec-") as folder:
        paths = []
        for name, entries in suite.user_entries.items():
            for stem, text in generate(suite.document(name), entries).items():
                paths.append(Path(folder, f"{name} from {stem}.feature"))
                paths[-1].write_text(text, encoding="utf-8")
        yield paths
