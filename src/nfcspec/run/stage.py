"""Gets the tag that a scenario needs into the field: by the bench, a rig, a person, or not at all."""

import contextlib
import time
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Mapping
from typing import Protocol

from nfcspec.device.driver import Driver
from nfcspec.device.tags import UNSEEN, find_tag, kind_by_atr
from nfcspec.link.base import EscapeRefused
from nfcspec.link.reference import ReferenceLink
from nfcspec.models import TAG_FAMILIES, tag_phrase
from nfcspec.reference.tags import build_tag
from nfcspec.run.verdicts import Skip
from nfcspec.safety.targets import FoundTag

_ARRIVAL_LIMIT = 2.0
_BY_ATR_ALONE: dict[str | None, str] = {kind: kind for kind in (*TAG_FAMILIES["classic"][1], "felica")}
ENABLE_ESCAPES = "enable PC/SC escape commands"
USE_A_MOVER = "use --operator or --changer"


class Mover(Protocol):
    def move(self, kind: str | None, *, fresh: bool = False) -> str:
        """Puts a tag of that kind in the field, or with None empties it. Returns why not, or nothing."""


def phrase_for(kinds: tuple[str, ...]) -> str:
    family = next((name for name, (_, members) in TAG_FAMILIES.items() if members == kinds), None)
    return tag_phrase(family or kinds[0])


class Stage(ABC):
    """The `stage` fixture."""

    kind: str | None = None
    """What lies in the field, as far as is known."""

    @abstractmethod
    def present(self, kinds: tuple[str, ...], samples: Mapping[str, str]) -> None:
        """See to one of `kinds`, or with none to an empty field. Only a reference's tag takes `samples`."""


class BenchStage(Stage):
    def __init__(self, link: ReferenceLink) -> None:
        self._link = link

    def present(self, kinds: tuple[str, ...], samples: Mapping[str, str]) -> None:
        self.kind = kinds[0] if kinds else None
        if self.kind:
            self._link.bench.place(build_tag(self.kind, samples))
        else:
            self._link.bench.remove()


class RealStage(Stage):
    """A field that is known only by polling it."""

    def __init__(self, driver: Driver, mover: Mover | None) -> None:
        self._driver, self.mover = driver, mover
        self.found: FoundTag | None = None
        self.notes: dict[str, None] = {}
        self.before_move: Callable[[], None] = lambda: None
        """Called when a scenario has its tag changed."""
        self.empty = True
        self.uids_seen: set[bytes] = set()
        self._stale = self._used_up = False
        self._unavailable: dict[str | None, str] = {}

    def look(self) -> None:
        driver, likely = self._driver, self.kind
        driver.begin()
        self.found = None
        # With escape commands refused, that refusal is what an empty field looks like.
        with contextlib.suppress(EscapeRefused):
            if driver.self_polling and not driver.link.takes_escapes():
                likely = kind_by_atr(driver.atr(_ARRIVAL_LIMIT * self._stale).data) or likely
            self.found = find_tag(driver, likely)
            driver.tidy()
        self.kind, self.empty = self.found and self.found.kind, self.found is None
        self.uids_seen.add(self.found.uid if self.found else b"")
        if self.found == UNSEEN:
            self.notes["The device did not answer a poll, so its field could not be looked at."] = None
            if driver.self_polling:
                atr = driver.atr(_ARRIVAL_LIMIT * self._stale).data
                self.kind, self.empty = _BY_ATR_ALONE.get(kind_by_atr(atr)), atr is None

    def _holds(self, kinds: tuple[str, ...]) -> bool:
        return self.kind in kinds and not self._used_up if kinds else self.empty

    def lack(self, kinds: tuple[str, ...], *, moves: bool) -> tuple[str, str] | None:
        """What a scenario needs that nobody is there to see to, and the remedy."""
        if not kinds and self._driver.self_polling and not self._driver.link.takes_escapes():
            return "an empty field, in which only escape commands reach the reader", ENABLE_ESCAPES
        if self.mover is None and moves:
            return "a tag to be moved while it runs", USE_A_MOVER
        if self.mover or self._holds(kinds):
            return None
        need, remedy = self._want(kinds)
        return need, USE_A_MOVER if self.found == UNSEEN else remedy

    def _want(self, kinds: tuple[str, ...]) -> tuple[str, str]:
        if not kinds:
            return "an empty field", "take the tag away"
        tag = "a fresh tag: " * (self._used_up and self.kind in kinds) + phrase_for(kinds)
        return tag, f"place {tag}"

    def prepare(self, scenario: str, kinds: tuple[str, ...] | None, *, used_up: bool) -> None:
        """Before a scenario. Raises Skip."""
        self._driver.link.begin(f"{scenario} tag")
        if kinds is not None and (not self._holds(kinds) or (used_up and self.mover)):
            self._move(kinds, fresh=used_up)
        if self._stale:
            self._confirm()
        self._used_up |= used_up
        # A replay has no field to look at, and its scenarios may come in any order.
        seen = f"{self.found.kind} {self.found.uid.hex()}" if self.found else "nothing"
        self._driver.link.begin(f"{scenario} with {'empty' if self.empty else self.kind} as {seen}")

    def present(self, kinds: tuple[str, ...], samples: Mapping[str, str]) -> None:
        if self.kind not in kinds if kinds else not self.empty:
            if self.mover is None:
                raise Skip(f"it needs a tag to be moved while it runs; {USE_A_MOVER}", "tag", USE_A_MOVER)
            self.before_move()
            self._move(kinds)

    def _move(self, kinds: tuple[str, ...], *, fresh: bool = False) -> None:
        trouble, failed_now = "", False
        for kind in (kinds or (None,)) if self.mover else ():
            assert self.mover is not None
            if kind not in self._unavailable:
                if not (failure := self.mover.move(kind, fresh=fresh)):
                    self.kind, self.empty, self.found = kind, kind is None, None
                    self._stale, self._used_up = kind is not None, False
                    return
                self._unavailable[kind], failed_now = failure, True
            trouble = f", but {self._unavailable[kind]}"
        if failed_now:
            self.notes[f"Some scenarios needed their tag changed{trouble}."] = None
            # A rig may have got half-way.
            self._stale = False
            self.look()
        need, remedy = self._want(kinds)
        raise Skip(f"it needs {need}{trouble}; {remedy}", "tag", remedy)

    def _confirm(self) -> None:
        """The rig or the operator is taken at their word: a reader that misreports the tag must fail."""
        placed, deadline = self.kind, time.monotonic() + _ARRIVAL_LIMIT
        self.look()
        while self.found is None and time.monotonic() < deadline:
            self.look()
        if placed and self.kind != placed and self.found != UNSEEN:
            seen = tag_phrase(self.kind) if self.kind else "an unknown tag" if self.found else "nothing"
            self.notes[f"Where {tag_phrase(placed)} was placed, the device found {seen}."] = None
        self.kind, self.empty, self._stale = placed, placed is None, False

    def was_disturbed(self) -> bool:
        """After a failure: whether the field no longer holds what the scenario was given."""
        if self._stale or (self.found is None and not self.empty):
            return False
        before, kind, empty = self.found, self.kind, self.empty
        self.look()
        if before.is_same(self.found) if before else self.found is None:
            self.found, self.kind, self.empty = before, kind, empty
            return False
        self._used_up = False
        return True

    def put_any_tag(self) -> None:
        """Without escape commands, the reader's settings can be restored only through a card."""
        if self.empty and self.mover:
            with contextlib.suppress(Skip):
                self._move(TAG_FAMILIES["any"][1])
                self._confirm()


class _RecordedMoves:
    def move(self, kind: str | None, *, fresh: bool = False) -> str:
        return ""


class ReplayStage(RealStage):
    """The field as it was when each scenario was recorded."""

    def __init__(self, driver: Driver, parts: Collection[str], *, moved: bool, on_bench: bool) -> None:
        super().__init__(driver, _RecordedMoves() if moved or on_bench else None)
        self._fields = dict(part.rsplit(" with ", 1) for part in parts if " with " in part)
        self._parts, self._on_bench = parts, on_bench

    def lack(self, kinds: tuple[str, ...], *, moves: bool) -> tuple[str, str] | None:
        return super().lack(kinds, moves=moves) if moves else None

    def prepare(self, scenario: str, kinds: tuple[str, ...] | None, *, used_up: bool) -> None:
        if scenario not in self._parts and kinds is not None:
            need, remedy = self._want(kinds)
            raise Skip(f"it is not in the recording, and needs {need}; {remedy}", "tag", remedy)
        self.kind, self.found, self.empty, self._stale = None, None, True, False
        with contextlib.suppress(ValueError):
            placed, _, seen, *uid = ("" if self._on_bench else self._fields.get(scenario, "")).split()
            self.kind, self.empty = None if placed in ("empty", "None") else placed, placed == "empty"
            self.found = FoundTag(None if seen == "None" else seen, bytes.fromhex(*uid)) if uid else None

    def put_any_tag(self) -> None:
        """Nothing is left to restore."""
