"""Feature files and their scenarios as pytest sees them."""

import contextlib
import dataclasses
import difflib
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

import pytest
import pytest_bdd
from pytest_bdd import feature as bdd_features
from pytest_bdd.parser import ScenarioTemplate, Step
from pytest_bdd.scenario import find_fixturedefs_for_step, parse_step_arguments
from pytest_bdd.steps import step_function_context_registry

from nfcspec import record
from nfcspec.errors import UsageError
from nfcspec.models import MODELS
from nfcspec.run.attempt import Attempt
from nfcspec.run.cases import Case, located
from nfcspec.run.interruption import Interruption
from nfcspec.run.plan import Plan
from nfcspec.run.station import Station
from nfcspec.spec.schema import Command
from nfcspec.spec.sentences import Request
from nfcspec.spec.suite import DeviceSpec, field_name


class FeatureFile(pytest.File):
    def __init__(self, *, plans: Callable[[Path], Iterator[tuple[Station, Plan]]], **options: Any) -> None:
        super().__init__(**options)
        self._plans = plans

    def collect(self) -> Iterator[pytest.Item]:
        tests: dict[int, Callable[..., None]] = {}
        for station, plan in self._plans(self.path):
            test = tests.get(id(plan.case)) or tests.setdefault(id(plan.case), _bind(plan.case))
            # pytest puts the name in an environment variable, which a locale may not be able to hold.
            name = f"{plan.id}[{station.address}]".encode("ascii", "backslashreplace").decode()
            yield ScenarioItem.from_parent(self, name=name, callobj=test, station=station, plan=plan)


def _bind(case: Case) -> Callable[..., None]:
    """pytest-bdd's test function for a scenario that is already parsed, its outline filled in."""
    scenario = case.scenario
    feature = dataclasses.replace(scenario.feature, tags=set(), background=None)
    template = ScenarioTemplate(
        feature, scenario.keyword, scenario.name, scenario.line_number, False, scenario.description
    )
    for step in scenario.steps:
        template.add_step(step)
    template.feature.scenarios = type(scenario.feature.scenarios)({case.id: template})
    bdd_features.features[scenario.feature.filename] = template.feature
    test: Callable[..., None] = pytest_bdd.scenario(scenario.feature.filename, case.id, features_base_dir="")(
        lambda: None
    )
    return test


def _hint(step: Step, bundled: Iterable["ScenarioItem"]) -> str:
    known = {s.name for item in bundled for s in item.plan.case.scenario.steps if s.type == step.type}
    close = difflib.get_close_matches(step.name, sorted(known), n=1, cutoff=0.7)
    return "".join(f"one reads {each!r}, and " for each in close) + "docs/steps.md lists them all"


def _command(spec: DeviceSpec, name: str) -> Command:
    try:
        return spec.command(name)
    except UsageError:
        for other in MODELS.values():
            with contextlib.suppress(UsageError):
                DeviceSpec(spec.suite, other).command(name)
                break
        else:
            raise
    raise UsageError(
        f"{name!r} is a command of the {other.title}, not of this {spec.model.title}; "
        f"the tag @not:{spec.model.name} leaves the scenario out for it"
    )


class ScenarioItem(pytest.Function):
    """One scenario on one device. Its verdict decides pytest's outcome."""

    attempt: Attempt
    interruption: Interruption
    result: record.Scenario | None = None

    def __init__(self, *, station: Station, plan: Plan, **options: Any) -> None:
        super().__init__(**options)
        self.station, self.plan = station, plan
        self.extra_keyword_matches.update(
            [plan.id, plan.case.name, plan.source, *plan.case.flags, *(plan.case.kinds or ())]
        )

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, self.plan.case.scenario.line_number - 1, self.name

    def check_steps(self, bundled: Iterable["ScenarioItem"]) -> None:
        """Find an unknown sentence, bad hex or an unknown command before anything runs."""
        for step in self.plan.case.scenario.steps:
            with located(self.plan.case.at(step.line_number)):
                found = list(find_fixturedefs_for_step(step, self.session._fixturemanager, self))
                if not found:
                    raise UsageError(f"no step reads '{step.keyword} {step.name}'; {_hint(step, bundled)}")
                for value in parse_step_arguments(
                    step, step_function_context_registry[found[-1].func]
                ).values():
                    if isinstance(value, Request) and value.command:
                        command = _command(self.station.spec, value.command)
                        for name, _ in value.values:
                            field_name(command, name)

    def runtest(self) -> None:
        self.attempt = self.station.attempt(self.plan)
        ending: BaseException | None = None
        try:
            with self.interruption.allowed():
                self.station.begin(self.plan)
                super().runtest()
                self.attempt.host.settle()
        except (
            Exception,
            KeyboardInterrupt,
            SystemExit,
            pytest.fail.Exception,
            pytest.skip.Exception,
        ) as raised:
            ending = raised
        self.result = result = self.station.finish(self.attempt, ending)
        if isinstance(ending, KeyboardInterrupt) and not self.interruption.asked:
            raise ending
        message = f"{result.verdict}: {result.reason}"
        if result.verdict in ("skipped", "inconclusive"):
            raise pytest.skip.Exception(message, _use_item_location=True)
        if result.verdict in ("fail", "error") or (
            result.verdict == "deviation" and self.station.settings.strict
        ):
            pytest.fail(message, pytrace=False)
