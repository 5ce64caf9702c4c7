"""Reads feature files into scenarios, with what their tags and steps say about them."""

import contextlib
import dataclasses
import re
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote

from gherkin.errors import CompositeParserException, ParserException
from gherkin.parser import Parser
from pytest_bdd import parser as bdd
from pytest_bdd.exceptions import StepError
from pytest_bdd.gherkin_parser import GherkinDocument
from pytest_bdd.gherkin_parser import Scenario as GherkinScenario

from nfcspec.errors import UsageError
from nfcspec.files import legible, read_text
from nfcspec.models import RISKS, Basis, Risk, find_model, find_tag_kinds
from nfcspec.spec.document import firmware_range
from nfcspec.spec.load import slug
from nfcspec.spec.schema import Scope

TAG_STEP = r"an? (?P<kinds>(?!empty field).+?) in the field(?:, with these samples:)?"
EMPTY_STEP = "an empty field"
BENCH_STEP = r"the bench, because (?P<reason>.+)"
_SERVED_STEP = r"(a served|the host program) .+"
_SERVED_REASON = "a host program needs a served reference"
_MOVE = re.compile(r"the tag is removed|an? .+ is placed in the field")
_STRAY_STEP = re.compile(r"^\W*(?:given|when|then)\b.*", re.IGNORECASE | re.MULTILINE)
_SETTINGS = ("id", "covers", "firmware", "only", "not", "erratum")


@dataclasses.dataclass(frozen=True)
class Case:
    """One scenario, or one row of an outline, before it meets a device."""

    path: Path
    scenario: bdd.Scenario
    id: str
    sources: dict[str, str]
    """The documents that it checks, each with its section. Empty for a user's own."""
    covers: list[str]
    risks: list[Risk]
    flags: frozenset[str]
    errata: list[str]
    scope: Scope
    excluded: list[str]
    kinds: tuple[str, ...] | None
    """The tag kinds of which it needs one; none for an empty field, and None if it does not care."""
    bench: str
    origin: str = ""
    """For a scenario made from a user's specification, the file and line of its entry."""

    @property
    def name(self) -> str:
        return self.scenario.name

    @property
    def basis(self) -> Basis:
        return (
            "assumed" if "assumed" in self.flags else "observed" if "observed" in self.flags else "datasheet"
        )

    @property
    def moves_tag(self) -> bool:
        """Whether a tag comes or goes while it runs."""
        return any(_MOVE.fullmatch(step.name) for step in self.scenario.steps)

    @property
    def place(self) -> str:
        return self.at(self.scenario.line_number)

    def at(self, line: int) -> str:
        return self.origin or f"{self.path}:{line}"


class _Reader(bdd.FeatureParser):
    """pytest-bdd's parser, for text in any encoding, and without its habit of dropping a repeated name."""

    def __init__(self, path: Path) -> None:
        super().__init__(str(path.parent), path.name)
        self.path = path
        self.templates: list[bdd.ScenarioTemplate] = []

    def _parse_feature_file(self) -> GherkinDocument:
        try:
            parsed = Parser().parse(read_text(self.path).replace("\u2019", "'"))
        except (CompositeParserException, ParserException) as error:
            first = getattr(error, "errors", [error])[0]
            found = re.search(r"got '(.*)'", str(first))
            cause = f"cannot be read as Gherkin here: {found[1]}" if found else str(first).partition(": ")[2]
            raise UsageError(f"{self.path}:{first.location['line']}: {cause}") from None
        if not parsed.get("feature"):
            raise UsageError(f"{self.path}:1: there is no 'Feature:' line")
        return GherkinDocument.from_dict(parsed)

    def parse_scenario(
        self, scenario_data: GherkinScenario, feature: bdd.Feature, rule: bdd.Rule | None = None
    ) -> bdd.ScenarioTemplate:
        self.templates.append(super().parse_scenario(scenario_data, feature, rule))
        return self.templates[-1]


@contextlib.contextmanager
def located(place: str) -> Iterator[None]:
    try:
        yield
    except UsageError as error:
        raise UsageError(f"{place}: {error}") from None


def feature_files(path: Path) -> list[Path]:
    if not path.exists():
        raise UsageError(f"{path}: there is no such file or folder")
    found = sorted(path.rglob("*.feature")) if path.is_dir() else [path]
    if not found:
        raise UsageError(f"{path}: the folder has no .feature file")
    return found


def read_cases(path: Path) -> list[Case]:
    reader = _Reader(path)
    try:
        reader.parse()
    except StepError as error:
        raise UsageError(f"{path}:{error.line}: a scenario must start with Given, When or Then") from None
    cases: dict[tuple[str, ...], Case] = {}
    for template in reader.templates:
        rows = [(examples.tags, row) for examples in template.examples for row in examples.as_contexts()]
        with located(f"{path}:{template.line_number}"):
            # Gherkin takes any other line before the first step for a description.
            if stray := _STRAY_STEP.search(template.description):
                raise UsageError(f"{stray[0].strip()!r} would be ignored: write Given, When or Then just so")
            if not template.steps:
                raise UsageError("the scenario has no steps")
            for row_tags, row in rows or [(set(), {})]:
                case = _case(path, template, row_tags, row)
                if (first := cases.setdefault((case.id, *sorted(case.sources)), case)) is not case:
                    line = first.scenario.line_number
                    raise UsageError(f"repeated scenario id {case.id!r}, first used on line {line}")
    return list(cases.values())


def _case(path: Path, template: bdd.ScenarioTemplate, row_tags: set[str], row: dict[str, str]) -> Case:
    scenario = template.render(row)
    levels = [template.feature.tags, template.rule.tags if template.rule else set(), template.tags, row_tags]
    settings: dict[str, list[str]] = {name: [] for name in _SETTINGS}
    sources: dict[str, str] = {}
    flags = set()
    for level in levels:
        own_sources = {}
        for tag in sorted(level):
            name, colon, value = bdd.render_string(tag, row).partition(":")
            if not colon:
                flags.add(name)
            elif name in settings:
                settings[name].append(value)
            else:
                own_sources[name] = unquote(value)
        sources = own_sources or sources
    identifier = (
        settings["id"] or [f"{slug(legible(path).stem)}/{slug(template.name) or template.line_number}"]
    )[-1]
    if row and not any("<" in tag for tag in template.tags if tag.startswith("id:")):
        identifier += "-" + slug(row.get("id") or " ".join(row.values()))
    scope = Scope(firmware=(settings["firmware"] or [""])[-1], only=settings["only"])
    firmware_range(scope.firmware)
    for model in scope.only:
        find_model(model)
    givens = [step.name for step in scenario.steps if step.type == "given"]
    wanted = _first(TAG_STEP, givens)
    served = _first(_SERVED_STEP, [step.name for step in scenario.steps])
    return Case(
        path=path,
        scenario=scenario,
        id=identifier,
        sources=sources,
        covers=settings["covers"],
        risks=[risk for risk in RISKS if risk in flags],
        flags=frozenset(flags),
        errata=settings["erratum"],
        scope=scope,
        excluded=[find_model(model).name for model in settings["not"]],
        kinds=find_tag_kinds(wanted) if wanted else () if EMPTY_STEP in givens else None,
        bench=_first(BENCH_STEP, givens) or (served and _SERVED_REASON),
    )


def _first(expression: str, sentences: list[str]) -> str:
    return next((found[1] for sentence in sentences if (found := re.fullmatch(expression, sentence))), "")
