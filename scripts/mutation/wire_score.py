"""Runs the mutants of one model, and says what became of each."""

import fnmatch
import random
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Literal, NamedTuple

import msgspec
from mutation.wire_mutants import Mutant, Traffic, derive
from mutation.wire_runs import Collected, OtherIdentity, Seen, Unit, whole_run, with_suite
from mutation.wire_sites import Sites

from nfcspec.errors import NfcspecError
from nfcspec.models import Model
from nfcspec.yamlfile import YamlFile

SURVIVORS = Path(__file__).with_name("wire_survivors.yaml")

Fate = Literal["caught", "exit-3", "unmet", "survived", "error"]
"""unmet: only an assumed or observed expectation notices it. error: it broke the harness."""


class Excuse(msgspec.Struct, forbid_unknown_fields=True):
    kind: Literal["unseen", "unspecified"]
    why: str
    mutants: list[str]
    models: list[str] = []

    def pattern_for(self, model: Model, name: str) -> str | None:
        if self.models and model.name not in self.models:
            return None
        return next((each for each in self.mutants if fnmatch.fnmatchcase(name, each)), None)


class _Survivors(msgspec.Struct, forbid_unknown_fields=True):
    format: int
    survivors: dict[str, Excuse]


def load_excuses(path: Path = SURVIVORS) -> dict[str, Excuse]:
    return YamlFile(path, _Survivors, 1).content.survivors


class Result(NamedTuple):
    mutant: Mutant
    fate: Fate
    detail: str


def fate_of(seen: Seen, clean: dict[str, str]) -> tuple[Fate, str]:
    """`clean` has the verdicts of the reader without the mutant."""
    changed = [s for s in seen.scenarios if s.verdict != clean.get(s.id, "pass")]
    tests: list[tuple[Fate, list[str]]] = [
        ("caught", [s.id for s in changed if s.verdict == "fail"]),
        ("error", [f"{s.id}: {s.reason}" for s in changed if s.verdict == "error"]),
        ("exit-3", [seen.error] if seen.error else []),
        ("unmet", [s.id for s in changed if s.cause == "unmet"]),
        ("survived", [f"{s.id} is {s.verdict}: {s.reason}" for s in changed] or [""]),
    ]
    return next((fate, details[0]) for fate, details in tests if details)


def sample_of(count: int, seed: int) -> Callable[[Sequence[Mutant]], list[Mutant]]:
    """Each mutant draws its own lot, so a new scenario does not change the whole sample."""
    return lambda mutants: sorted(mutants, key=lambda m: random.Random(f"{seed} {m.name}").random())[:count]


def score(
    model: Model, choose: Callable[[Sequence[Mutant]], Sequence[Mutant]] = list
) -> tuple[list[Result], dict[str, str]]:
    """The results for the chosen mutants, and the verdicts of the clean run."""
    clean: dict[str, str] = {}
    results: list[Result] = []
    postponed: list[Mutant] = []

    def work(suite: Collected) -> None:
        traffic = Traffic()
        seen = suite.run(Unit(model, traffic), announce=traffic.announce)
        wrong = [f"{s.id}: {s.reason}" for s in seen.scenarios if s.verdict in ("fail", "error")]
        if seen.error or wrong:
            raise NfcspecError(f"{model.name} does not pass without a mutant: {seen.error or wrong[0]}")
        clean.update({scenario.id: scenario.verdict for scenario in seen.scenarios})
        for mutant in choose(derive(Sites(model), traffic)):
            try:
                seen = suite.run(Unit(model, mutant), mutant.scenarios, until_failure=True)
                results.append(Result(mutant, *fate_of(seen, clean)))
            except OtherIdentity:
                postponed.append(mutant)

    with_suite(Unit(model), work)
    for mutant in postponed:
        results.append(Result(mutant, *fate_of(whole_run(Unit(model, mutant), until_failure=True), clean)))
    return sorted(results, key=lambda result: result.mutant.name), clean
