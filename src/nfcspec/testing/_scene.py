"""One Gherkin scenario about a host program: its field, its served reader and its program."""

import shlex
import subprocess
import sys
from abc import ABC, abstractmethod
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn, cast

from nfcspec.errors import UsageError
from nfcspec.models import Timing
from nfcspec.reference.field import Field
from nfcspec.reference.tags import ReferenceTag

if TYPE_CHECKING:
    from nfcspec.testing._program import Program
    from nfcspec.testing._reader import Reader

DEFAULT_LIMIT = 30


class Scene(ABC):
    """The served reader's field is kept the same as the scenario's, so tags and reader come in any order."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        """The feature file's, in which programs run."""
        self._reader: Reader | None = None
        self._program: Program | None = None
        self._last_tag: ReferenceTag | None = None
        self._following_reader = False

    @property
    @abstractmethod
    def field(self) -> Field: ...

    @abstractmethod
    def fail(self, reason: str) -> NoReturn: ...

    @abstractmethod
    def _start_reader(self, model: str | None, firmware: str | None, timing: Timing) -> "Reader": ...

    def serve(
        self, model: str | None = None, firmware: str | None = None, timing: Timing = "instant"
    ) -> None:
        if self._reader is not None:
            raise UsageError("a scenario has one served reader, which comes before the steps that use it")
        self._reader = self._start_reader(model, firmware, timing)
        self.field.changed.listeners.append(self._follow_field)
        self._follow_field()

    @property
    def reader(self) -> "Reader":
        if self._reader is None:
            self.serve()
        return cast("Reader", self._reader)

    @property
    def tag(self) -> ReferenceTag:
        """The tag in the field, or else the last that was there."""
        self.catch_up()
        if self._last_tag is None:
            raise UsageError("no tag has been in the field")
        return self._last_tag

    def start(self, command_line: str) -> None:
        """The line is cut into words at spaces outside quotes. No shell sees it."""
        if self.running:
            raise UsageError("the last host program is still running; add 'the host program ends'")
        words = shlex.shlex(command_line, posix=True)
        words.whitespace_split, words.commenters, words.escape = True, "", ""
        try:
            arguments = [word.replace("{python}", sys.executable) for word in words]
        except ValueError as error:
            raise UsageError(f"{command_line!r}: {str(error).lower()}") from None
        self._program = self.reader._start(arguments, self.folder)

    @property
    def running(self) -> bool:
        return self._program is not None and self._program.result is None

    def finish(self, limit: float | None = None) -> "subprocess.CompletedProcess[str]":
        if self._program is None:
            raise UsageError("no host program has been run")
        try:
            result = self._program.wait(DEFAULT_LIMIT if limit is None else limit)
        except TimeoutError as error:
            self.fail(str(error))
        self.catch_up()
        return result

    def catch_up(self) -> None:
        """A fault or the program itself may have moved tags."""
        served = [tag._inner for tag in self.reader.tags]
        self._following_reader = True
        try:
            _fill(self.field, served)
        finally:
            self._following_reader = False
        self._last_tag = served[-1] if served else self._last_tag

    def close(self) -> None:
        if self._program is not None:
            self._program.end()
        if self._reader is not None:
            self.field.changed.listeners.remove(self._follow_field)

    def _follow_field(self) -> None:
        if not self._following_reader:
            self._show(cast(list[ReferenceTag], self.field.tags))

    def _show(self, tags: list[ReferenceTag]) -> None:
        reader = self.reader
        reader._look(lambda: _fill(reader._field, tags))
        self._last_tag = tags[-1] if tags else self._last_tag


def _fill(field: Field, tags: list[ReferenceTag]) -> None:
    for tag in [tag for tag in field.tags if tag not in tags]:
        field.remove(tag)
    for tag in tags:
        field.place(tag)
