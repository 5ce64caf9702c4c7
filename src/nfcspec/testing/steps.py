"""Gherkin steps for a pytest-bdd project: put `pytest_plugins = ["nfcspec.testing.steps"]` in conftest.py.

The steps that are defined here have their twins among the suite's own, so a feature reads the same under
`nfcspec run`.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import NoReturn

import pytest
from pytest_bdd import given, parsers, then, when
from pytest_bdd.parser import Feature

from nfcspec.errors import UsageError, suggest
from nfcspec.models import Timing, find_tag_kinds
from nfcspec.reference.clock import Clock
from nfcspec.reference.field import Field
from nfcspec.reference.tags import build_tag
from nfcspec.run.cases import EMPTY_STEP, TAG_STEP
from nfcspec.testing import Indicator, Reader
from nfcspec.testing._fixture import readers_of_a_test
from nfcspec.testing._scene import Scene
from nfcspec.testing._sentences import *  # noqa: F403 - pytest-bdd keeps steps in a module's namespace

_FOLDER = pytest.StashKey[Path]()


class _OwnScene(Scene):
    def __init__(self, folder: Path, start: type[Reader]) -> None:
        super().__init__(folder)
        self._start, self._field = start, Field(Clock())

    @property
    def field(self) -> Field:
        return self._field

    def fail(self, reason: str) -> NoReturn:
        raise pytest.fail.Exception(reason, pytrace=False) from None

    def _start_reader(self, model: str | None, firmware: str | None, timing: Timing) -> Reader:
        if model is None:
            raise UsageError("name the reader's model in an earlier step, as in 'Given a served acr122u'")
        return self._start(model, firmware=firmware, timing=timing)


def pytest_bdd_before_scenario(request: pytest.FixtureRequest, feature: Feature) -> None:
    request.node.stash[_FOLDER] = Path(feature.filename).parent


@pytest.fixture
def nfcspec_scene(request: pytest.FixtureRequest) -> Iterator[Scene]:
    """What nfcspec's steps share. Not public: steps of your own use `served_reader`."""
    with readers_of_a_test(request.node.nodeid) as start:
        scene = _OwnScene(request.node.stash.get(_FOLDER, request.path.parent), start)
        yield scene
        scene.close()


@given(parsers.re(TAG_STEP))
@when(parsers.re(r"an? (?P<kinds>.+) is placed in the field"))
def _tag_in_the_field(nfcspec_scene: Scene, kinds: str, datatable: list[list[str]] | None = None) -> None:
    if any(len(row) != 2 for row in datatable or ()):
        raise UsageError("each row of samples is | option | value |")
    tag = build_tag(find_tag_kinds(kinds)[0], {row[0]: row[1] for row in datatable or ()})
    nfcspec_scene.field.remove()
    nfcspec_scene.field.place(tag)


@given(EMPTY_STEP)
@when("the tag is removed")
def _empty_field(nfcspec_scene: Scene) -> None:
    nfcspec_scene.field.remove()


def _require(scene: Scene, what: str, found: object, expected: object) -> None:
    if found != expected:
        scene.fail(f"{what} is {found}, expected {expected}.")


def _led(scene: Scene, name: str) -> Indicator:
    leds = scene.reader.leds
    if name not in leds:
        raise UsageError(f"{scene.reader.model} has no {name} LED; {suggest(name, leds)}")
    return leds[name]


@then(parsers.re(r"the (?P<name>\w+) LED is (?P<state>lit|dark)"))
def _led_is(nfcspec_scene: Scene, name: str, state: str) -> None:
    _require(nfcspec_scene, f"the {name} LED", "lit" if _led(nfcspec_scene, name).on else "dark", state)


@then(parsers.re(r"the (?P<name>\w+) LED has blinked (?P<number>\d+) times?"))
def _led_has_blinked(nfcspec_scene: Scene, name: str, number: str) -> None:
    what = f"the number of blinks of the {name} LED"
    _require(nfcspec_scene, what, len(_led(nfcspec_scene, name).pulses), int(number))


@then(parsers.re(r"the buzzer has sounded (?P<number>\d+) times?"))
def _buzzer_has_sounded(nfcspec_scene: Scene, number: str) -> None:
    _require(nfcspec_scene, "the number of beeps", len(nfcspec_scene.reader.buzzer.pulses), int(number))
