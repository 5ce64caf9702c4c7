"""A short cut through pytest-bdd's search for a step's definition, which is a third of a run's time."""

import functools
import importlib

import pytest
from pytest_bdd.compat import get_fixture_names, getfixturedefs
from pytest_bdd.parser import Step
from pytest_bdd.steps import StepFunctionContext, step_function_context_registry

from nfcspec.run.items import ScenarioItem


def remember_definitions(config: pytest.Config) -> None:
    """pytest-bdd asks pytest for every fixture at every step. Here that is done once for each folder.

    Where several definitions read a sentence, or none, pytest-bdd decides as it always does.
    """
    bdd = importlib.import_module("pytest_bdd.scenario")
    search = bdd.get_step_function
    visible: dict[object, list[StepFunctionContext]] = {}

    @functools.cache
    def matching(folder: object, kind: str, sentence: str) -> list[StepFunctionContext]:
        return [
            each
            for each in visible[folder]
            if each.type in (None, kind) and each.parser.is_matching(sentence)
        ]

    def get_step_function(request: pytest.FixtureRequest, step: Step) -> object:
        item = request.node
        if isinstance(item, ScenarioItem) and item.parent:
            folder = item.parent.parent
            if folder not in visible:
                visible[folder] = _definitions(item)
            if len(found := matching(folder, step.type, step.name)) == 1:
                return found[0]
        return search(request=request, step=step)

    patch = pytest.MonkeyPatch()
    config.add_cleanup(patch.undo)
    patch.setattr(bdd, "get_step_function", get_step_function)
    for inspects_a_step in ("signature", "get_required_args"):
        patch.setattr(bdd, inspects_a_step, functools.cache(getattr(bdd, inspects_a_step)))


def _definitions(item: pytest.Item) -> list[StepFunctionContext]:
    manager = item.session._fixturemanager
    fixtures = (
        each for name in get_fixture_names(manager) for each in getfixturedefs(manager, name, item) or ()
    )
    return [context for each in fixtures if (context := step_function_context_registry.get(each.func))]
