"""Features that are generated for the length of a command: from a user's specifications, or edited ones."""

import dataclasses
import functools
import tempfile
from collections.abc import Iterable
from pathlib import Path

from nfcspec.files import read_text
from nfcspec.run.cases import Case, feature_files, read_cases
from nfcspec.spec.generate import entries_by_scenario, generate
from nfcspec.spec.suite import Suite


class Features:
    def __init__(self, suite: Suite) -> None:
        self._suite = suite
        self._root = suite.root / "features"
        self._scratch: tempfile.TemporaryDirectory[str] | None = None
        self._origins: dict[Path, dict[str, str]] = {}
        self._generated = functools.cache(self._generate)

    def close(self) -> None:
        if self._scratch:
            self._scratch.cleanup()

    def _store(self, text: str) -> Path:
        self._scratch = self._scratch or tempfile.TemporaryDirectory(prefix="nfcspec-")
        path = Path(tempfile.mkdtemp(dir=self._scratch.name), "generated.feature")
        path.write_text(text, encoding="utf-8")
        return path

    def of_user_specs(self) -> list[Path]:
        for name, places in self._suite.user_entries.items():
            document = self._suite.document(name)
            origins = {key: places.get(entry, "") for key, entry in entries_by_scenario(document).items()}
            for text in generate(document, places).values():
                self._origins[self._store(text)] = origins
        return list(self._origins)

    def cases(self, path: Path) -> list[Case]:
        current = self._current(path)
        cases = read_cases(current) if current else []
        origins = self._origins.get(path)
        return [dataclasses.replace(case, origin=origins[case.id]) for case in cases] if origins else cases

    def is_bundled(self, path: Path) -> bool:
        return path.is_relative_to(self._root)

    def bundled(self, documents: Iterable[str]) -> list[Path]:
        """All that can bind these documents. A folder that is named after another is not read."""
        wanted = [name for name in dict.fromkeys(documents) if name in self._suite.ids]
        others = set(self._suite.ids).difference(wanted)
        paths = [path for path in feature_files(self._root) if path.parent.name not in others]
        paths = [path for path in paths if path.parent.parent.name != "generated"] + [
            path for name in wanted for path in self._generated(name).values()
        ]
        return sorted(paths, key=lambda path: (not self.is_bundled(path), path))

    def _current(self, path: Path) -> Path | None:
        """The file to read in place of `path`. None if its specification is gone."""
        if path.parent.parent != self._root / "generated" or path.parent.name not in self._suite.ids:
            return path
        return self._generated(path.parent.name).get(path.stem)

    def _generate(self, name: str) -> dict[str, Path]:
        """An edit to a specification takes effect at once, before scripts/generate has been run."""
        committed = {path.stem: path for path in (self._root / "generated" / name).glob("*.feature")}
        specs = self._suite.root / "specs"
        edited = max(
            path.stat().st_mtime for folder in (name, "shared") for path in (specs / folder).iterdir()
        )
        if committed and all(path.stat().st_mtime >= edited for path in committed.values()):
            return committed
        document = self._suite.document(name)
        texts = generate(document, set(document.files).difference(self._suite.user_entries.get(name, ())))
        return {
            stem: path
            if (path := committed.get(stem)) and (path.stat().st_mtime > edited or read_text(path) == text)
            else self._store(text)
            for stem, text in texts.items()
        }
