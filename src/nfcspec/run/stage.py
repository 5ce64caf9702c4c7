"""Gets the tag that a scenario needs into the field: by the bench, a rig, a person, or not at all."""

import shlex
import subprocess
import sys
import time
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping

from nfcspec.device.driver import Driver
from nfcspec.device.tags import FoundTag, find_tag
from nfcspec.errors import DeviceError, UsageError
from nfcspec.link.reference import ReferenceLink
from nfcspec.models import TAG_FAMILIES, tag_phrase
from nfcspec.reference.tags import build_tag
from nfcspec.run.verdicts import Skip

CHANGER_LIMIT = 120
_ARRIVAL_LIMIT = 2.0

Mover = Callable[[str | None], bool]
"""Puts a tag of that kind in the field, or with None empties it. False if that cannot be had."""


def phrase_for(kinds: tuple[str, ...]) -> str:
    family = next((name for name, (_, members) in TAG_FAMILIES.items() if members == kinds), None)
    return tag_phrase(family or kinds[0])


class Stage(ABC):
    """The `stage` fixture."""

    kind: str | None = None
    """What lies in the field, as far as is known."""

    @abstractmethod
    def prepare(self, kinds: tuple[str, ...], *, used_up: bool) -> None:
        """Before a scenario: see to one of `kinds`, or with none to an empty field. Raises Skip."""

    @abstractmethod
    def present(self, kinds: tuple[str, ...], samples: Mapping[str, str]) -> None:
        """Within a scenario: the same, at once. Only a reference's tag can be given `samples`."""

    def was_disturbed(self) -> bool:
        """After a failure: whether the field no longer holds what the scenario was given."""
        return False


class BenchStage(Stage):
    def __init__(self, link: ReferenceLink) -> None:
        self._link = link

    def prepare(self, kinds: tuple[str, ...], *, used_up: bool) -> None:
        self.kind = None

    def present(self, kinds: tuple[str, ...], samples: Mapping[str, str]) -> None:
        self.kind = kinds[0] if kinds else None
        if self.kind:
            self._link.bench.place(build_tag(self.kind, samples))
        else:
            self._link.bench.remove()


class RealStage(Stage):
    """A field that is known only by polling it."""

    def __init__(self, driver: Driver, mover: Mover | None) -> None:
        self._driver, self._mover = driver, mover
        self.found: FoundTag | None = None
        self.notes: dict[str, None] = {}
        self._empty = True
        self._stale = self._used_up = False
        self._unavailable: set[str] = set()

    def look(self) -> None:
        self._driver.begin()
        self.found = find_tag(self._driver)
        self._driver.tidy()
        self.kind, self._empty = self.found and self.found.kind, self.found is None

    def _holds(self, kinds: tuple[str, ...]) -> bool:
        return self.kind in kinds and not self._used_up if kinds else self._empty

    def prepare(self, kinds: tuple[str, ...], *, used_up: bool) -> None:
        if not self._holds(kinds):
            self._move(kinds)
        if self._stale:
            self._confirm()
        self._used_up |= used_up

    def present(self, kinds: tuple[str, ...], samples: Mapping[str, str]) -> None:
        if self.kind not in kinds if kinds else not self._empty:
            self._move(kinds, midway=True)

    def _move(self, kinds: tuple[str, ...], *, midway: bool = False) -> None:
        if self._mover is not None:
            for kind in [kind for kind in kinds if kind not in self._unavailable] if kinds else [""]:
                if kind not in self._unavailable and self._mover(kind or None):
                    self.kind, self._empty, self.found = kind or None, not kind, None
                    self._stale, self._used_up = bool(kind), False
                    return
                self._unavailable.add(kind)
        if midway:
            raise Skip("a tag has to be moved while it runs", "tag", "use --operator or --changer")
        fresh = "a fresh tag: " * (self._used_up and self.kind in kinds)
        remedy = f"place {fresh}{phrase_for(kinds)}" if kinds else "take the tag away"
        raise Skip(
            f"it needs {fresh}{phrase_for(kinds) if kinds else 'an empty field'}; {remedy}", "tag", remedy
        )

    def _confirm(self) -> None:
        """The rig or the operator is taken at their word: a reader that misreports the tag must fail."""
        placed, deadline = self.kind, time.monotonic() + _ARRIVAL_LIMIT
        self.look()
        while self.found is None and time.monotonic() < deadline:
            self.look()
        if placed and self.kind != placed:
            seen = tag_phrase(self.kind) if self.kind else "an unknown tag" if self.found else "nothing"
            self.notes[f"Where {tag_phrase(placed)} was placed, the device found {seen}."] = None
        self.kind, self._empty, self._stale = placed, placed is None, False

    def was_disturbed(self) -> bool:
        if self._stale or (self.found is None and not self._empty):
            return False
        before, kind, empty = self.found, self.kind, self._empty
        self.look()
        if (before and before.uid) == (self.found and self.found.uid):
            self.found, self.kind, self._empty = before, kind, empty
            return False
        return True


def changer(command: str) -> Mover:
    """A rig: `command` is run with `place KIND` or `remove` appended, and fails if it has no such tag."""
    try:
        words = shlex.split(command, posix=sys.platform != "win32")
    except ValueError as error:
        raise UsageError(f"--changer {command!r}: {error}") from None

    def move(kind: str | None) -> bool:
        action = [*words, *(["place", kind] if kind else ["remove"])]
        try:
            done = subprocess.run(
                action, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, timeout=CHANGER_LIMIT
            )
        except (OSError, subprocess.TimeoutExpired) as error:
            raise DeviceError(f"the changer failed: {error}") from None
        return done.returncode == 0

    return move
