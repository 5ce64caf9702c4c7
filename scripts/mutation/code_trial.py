"""Runs the conformance features against mutants, each in a fork of a process that has collected them."""

import collections
import contextlib
import gc
import os
import pickle
import resource
import signal
import sys
import traceback
import warnings
from collections.abc import Callable, Sequence
from types import FrameType
from typing import Any, Literal, NamedTuple, TypeVar, cast

import pytest
from mutation.code_loader import MARK, Copy
from mutation.code_mutants import Mutant
from mutation.code_reach import Line, Reach
from mutation.code_rehearsal import Rehearsal

from nfcspec import record
from nfcspec.errors import NfcspecError
from nfcspec.models import MODELS
from nfcspec.run.items import ScenarioItem
from nfcspec.run.launch import Launch
from nfcspec.run.settings import Settings

T = TypeVar("T")
Fate = Literal["failed", "crashed", "hung", "inconclusive", "survived", "unreached"]
FATES: dict[Fate, str] = {
    "failed": "a scenario's verdict is fail",
    "crashed": "an exception ends a scenario",
    "hung": "a scenario never ends",
    "inconclusive": "scenarios turn inconclusive, but none fails",
    "survived": "every scenario passes",
    "unreached": "no scenario runs that code",
}
CAUGHT: tuple[Fate, ...] = ("failed", "crashed", "hung")

_DEVICES = [f"ref:{name}" for name in reversed(MODELS)]
_CPU_LIMIT = 2.0
"""Seconds of processor time for one scenario, so that a busy machine changes no result."""
_MEMORY_LIMIT = 2 << 30


class Outcome(NamedTuple):
    fate: Fate
    scenario: str = ""
    reason: str = ""


class Trial:
    def __init__(self, items: Sequence[ScenarioItem]) -> None:
        self._items, self._copy = items, Copy()
        self._rehearsals = [Rehearsal(item) for item in items]
        # This also fills the harness's caches, which every fork inherits.
        for rehearsal in self._rehearsals:
            if not rehearsal.passes():
                result = _run(rehearsal.item)
                raise NfcspecError(f"{rehearsal.item.name} does not pass with no mutant: {result.reason}")
        gc.freeze()
        executed = _in_a_fork(self._trace)
        assert executed is not None
        self._reach = Reach(self._copy.sources, executed)
        self._sizes = [len(lines) for lines in executed]
        self._numbers = {item.name: number for number, item in enumerate(items)}
        self._catchers: dict[tuple[str, str], list[int]] = collections.defaultdict(list)
        del executed
        gc.freeze()

    @property
    def size(self) -> int:
        return len(self._items)

    def judge(self, mutant: Mutant) -> Outcome:
        """Tries first the scenarios that caught its neighbours, then the shortest."""
        reached = self._reach.of(mutant.file, mutant.line)
        if mutant.file.startswith("pn532/"):
            reached = self._once_each(reached)
        catchers = self._catchers[mutant.file, mutant.function]
        rest = sorted(reached.difference(catchers), key=lambda number: (self._sizes[number], number))
        order = [number for number in catchers if number in reached] + rest
        outcome = _in_a_fork(lambda: self._try(mutant, order)) or Outcome("hung")
        if outcome.fate in CAUGHT and (number := self._numbers.get(outcome.scenario)) is not None:
            catchers[:] = dict.fromkeys([number, *catchers])
        return outcome

    def _once_each(self, numbers: set[int]) -> set[int]:
        """Every model has the same chip, so one model for each scenario will do: the first that reaches."""
        return set({self._items[number].plan.id: number for number in sorted(numbers, reverse=True)}.values())

    def _trace(self) -> list[list[Line]]:
        self._copy.install()
        lines: set[tuple[str, int]] = set()

        def on_line(frame: FrameType, event: str, argument: object) -> Any:
            lines.add((frame.f_code.co_filename, frame.f_lineno))
            return on_line

        executed, shared = [], dict[Line, Line]()
        sys.settrace(lambda frame, *_: on_line if frame.f_code.co_filename.startswith(MARK) else None)
        for rehearsal in self._rehearsals:
            lines.clear()
            if not rehearsal.passes():
                raise NfcspecError(f"{rehearsal.item.name} does not pass on a copy of the reference")
            executed.append(
                [shared.setdefault(each, (each[0].removeprefix(MARK), each[1])) for each in lines]
            )
        sys.settrace(None)
        return executed

    def _try(self, mutant: Mutant, order: Sequence[int]) -> Outcome:
        with contextlib.suppress(ValueError):  # macOS has no such limit.
            resource.setrlimit(resource.RLIMIT_AS, (_MEMORY_LIMIT, _MEMORY_LIMIT))
        warnings.simplefilter("ignore")
        sys.unraisablehook = lambda unraisable: None
        signal.setitimer(signal.ITIMER_PROF, _CPU_LIMIT)
        try:
            self._copy.change(mutant.file, mutant.source)
            self._copy.install()
        except Exception as error:
            return Outcome("crashed", reason=f"on import: {error!r}")
        outcome = Outcome("survived" if order else "unreached")
        for number in order:
            signal.setitimer(signal.ITIMER_PROF, _CPU_LIMIT)
            if self._rehearsals[number].passes():
                continue
            item = self._items[number]
            result = _run(item)
            if result.verdict in ("fail", "error"):
                return Outcome(
                    "failed" if result.verdict == "fail" else "crashed", item.name, result.reason or ""
                )
            if result.verdict in ("inconclusive", "skipped") and outcome.fate == "survived":
                outcome = Outcome("inconclusive", item.name, result.reason or "")
        return outcome


def _run(item: ScenarioItem) -> record.Scenario:
    """As pytest would, less its reports."""
    state = item.session._setupstate
    item.station.error = None
    state.setup(item)
    with contextlib.suppress(pytest.fail.Exception, pytest.skip.Exception):
        item.runtest()
    state.teardown_exact(item.session)  # type: ignore[arg-type]
    assert item.result is not None
    return item.result


def _in_a_fork(work: Callable[[], T]) -> T | None:
    """What `work` returns, or None if it ran out of processor time."""
    reading, writing = os.pipe()
    if (child := os.fork()) == 0:
        try:
            answer: T | NfcspecError
            try:
                answer = work()
            except NfcspecError as error:
                answer = error
            except Exception:
                answer = NfcspecError(traceback.format_exc())
            with os.fdopen(writing, "wb") as pipe:
                pickle.dump(answer, pipe)
        finally:
            os._exit(0)
    os.close(writing)
    with os.fdopen(reading, "rb") as pipe:
        data = pipe.read()
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    if status == -signal.SIGPROF:
        return None
    if not data:
        raise NfcspecError(f"a forked process ended with status {status}")
    answer = pickle.loads(data)
    if isinstance(answer, NfcspecError):
        raise answer
    return cast(T, answer)


class _Session(Launch):
    """Collects as `nfcspec run` does, and then hands over in place of running."""

    def __init__(self, work: Callable[[Trial], None]) -> None:
        super().__init__(Settings(devices=_DEVICES))
        self._work = work
        self.ending: BaseException | None = None

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        items = [item for item in session.items if isinstance(item, ScenarioItem)]
        for item in items:
            item.interruption = self.interruption
        try:
            with self.interruption.allowed():
                if items:
                    self._work(Trial(items))
        except (Exception, KeyboardInterrupt) as ending:
            self.ending = ending
        return True


def with_trial(work: Callable[[Trial], None]) -> None:
    session = _Session(work)
    session.run()
    if session.ending:
        raise session.ending
