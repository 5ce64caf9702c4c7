"""A scenario's steps called directly, several times as fast as through pytest-bdd and with no record.

A rehearsal can only tell that a scenario passes. One that does not is run in earnest, for its verdict.
"""

import functools
import inspect
from collections.abc import Callable
from typing import Any

from pytest_bdd.parser import Step
from pytest_bdd.scenario import find_fixturedefs_for_step, parse_step_arguments
from pytest_bdd.steps import StepFunctionContext, step_function_context_registry
from pytest_bdd.utils import get_required_args

from nfcspec.run.items import ScenarioItem

_required = functools.cache(get_required_args)
_definitions: dict[tuple[str, str], StepFunctionContext] = {}
_fixtures: dict[str, Callable[..., Any]] = {}


class Rehearsal:
    def __init__(self, item: ScenarioItem) -> None:
        self.item = item
        self._calls = [self._call_for(step) for step in item.plan.case.scenario.steps]

    def _call_for(self, step: Step) -> tuple[Callable[..., Any], dict[str, object]]:
        if (step.type, step.name) not in _definitions:
            *_, found = find_fixturedefs_for_step(step, self.item.session._fixturemanager, self.item)
            _definitions[step.type, step.name] = step_function_context_registry[found.func]
        definition = _definitions[step.type, step.name]
        given = parse_step_arguments(step, definition)
        given |= {"datatable": step.datatable.raw()} if step.datatable else {}
        given |= {"docstring": step.docstring} if step.docstring else {}
        taken = inspect.signature(definition.step_func).parameters
        return definition.step_func, {name: value for name, value in given.items() if name in taken}

    def passes(self) -> bool:
        item, station = self.item, self.item.station
        station.error = None
        attempt = item.attempt = station.attempt(item.plan)
        fixtures: dict[str, object] = {"request": item._request}
        try:
            station.begin(item.plan)
            for function, given in self._calls:
                attempt.next_step()
                self._call(function, given, fixtures)
            attempt.host.settle()
        except Exception:
            return False
        return True

    def _call(
        self, function: Callable[..., Any], given: dict[str, object], fixtures: dict[str, object]
    ) -> Any:
        needed = [name for name in _required(function) if name not in given]
        for name in needed:
            if name not in fixtures:
                fixtures[name] = self._call(self._fixture(name), {}, fixtures)
        result = function(**given, **{name: fixtures[name] for name in needed})
        return next(result) if inspect.isgenerator(result) else result

    def _fixture(self, name: str) -> Callable[..., Any]:
        if name not in _fixtures:
            found = self.item.session._fixturemanager.getfixturedefs(name, self.item)
            assert found, f"there is no fixture {name!r}"
            _fixtures[name] = found[-1].func
        return _fixtures[name]
