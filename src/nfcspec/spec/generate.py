"""Turns a document's examples, status words, error codes and field bounds into Gherkin."""

from collections.abc import Container, Iterator
from typing import NamedTuple
from urllib.parse import quote

import msgspec

from nfcspec.models import Basis, tag_phrase
from nfcspec.spec import schema
from nfcspec.spec.document import Document
from nfcspec.spec.load import slug
from nfcspec.spec.pattern import byte_set, pattern
from nfcspec.spec.sentences import REFUSAL


class _Scenario(NamedTuple):
    id: str
    name: str
    source: str
    covers: list[str]
    setup: schema.Setup
    steps: list[str]


def generate(document: Document, only: Container[str] | None = None) -> dict[str, str]:
    """The text of one feature for each YAML file, by that file's stem. `only` picks entries."""
    files: dict[str, list[str]] = {}
    for entry, scenario in _scenarios(document):
        if only is None or entry in only:
            files.setdefault(document.files[entry], []).append(_render(document, scenario))
    title = _one_line(document.heading.cite or document.heading.title)
    return {
        stem: (
            f"# Generated from {stem}.yaml by scripts/generate. Edit the specification, not this file.\n"
            f"Feature: {title}: {stem.replace('-', ' ')}\n" + "".join(scenarios)
        )
        for stem, scenarios in files.items()
    }


def entries_by_scenario(document: Document) -> dict[str, str]:
    """For each scenario's id, the entry that it is made from."""
    return {scenario.id: entry for entry, scenario in _scenarios(document)}


def _scenarios(document: Document) -> Iterator[tuple[str, _Scenario]]:
    for key, command in document.commands.items():
        for scenario in (*_outcomes(key, command), *_bounds(key, command)):
            yield f"commands/{key}", scenario
    for code, error in document.error_codes.items():
        if cause := error.cause:
            name = f"Error {code}: {cause.name or error.meaning}"
            steps = _trial_steps(cause, "", f"the error code is {code}")
            covers = [f"error-code/{code}"]
            yield f"error_codes/{code}", _Scenario(f"errors/{code}", name, error.source, covers, cause, steps)
    for key, example in document.examples.items():
        covers = [f"example/{key}"]
        steps = [step for exchange in example.exchanges.values() for step in _exchange_steps(exchange)]
        yield (
            f"examples/{key}",
            _Scenario(f"examples/{key}", example.name, example.source, covers, example, steps),
        )


def _within(command: schema.Command, trial: schema.Trial) -> schema.Trial:
    firmware, only = trial.firmware or command.firmware, trial.only or command.only
    return msgspec.structs.replace(trial, firmware=firmware, only=only)


def _success(command: schema.Command) -> str:
    first = next(iter(command.statuses.values()), None)
    return f"the status word is {first.word}" if first else "the reply is well formed"


def _outcomes(key: str, command: schema.Command) -> Iterator[_Scenario]:
    def scenario(path: str, name: str, item: str, trial: schema.Trial, check: str) -> _Scenario:
        steps = _trial_steps(trial, command.name, check)
        return _Scenario(path, name, command.source, [item], _within(command, trial), steps)

    if command.trial and not command.statuses:
        name = command.trial.name or f"{command.name} is carried out"
        yield scenario(f"commands/{key}", name, f"command/{key}", command.trial, _success(command))
    for index, (name, status) in enumerate(command.statuses.items()):
        if trial := status.cause or (command.trial if index == 0 else None):
            path = f"status/{key}/{name}"
            title = trial.name or f"{command.name} reports: {status.meaning}"
            yield scenario(path, title, path, trial, f"the status word is {status.word}")
    for name, trial in command.refusals.items():
        title = f"{command.name} is refused: {trial.name or name}"
        check = f"the reply is {REFUSAL}"
        yield scenario(f"refusals/{key}/{name}", title, f"refusal/{key}/{name}", trial, check)


def _bounds(key: str, command: schema.Command) -> Iterator[_Scenario]:
    if command.trial is None:
        return
    base = msgspec.structs.replace(_within(command, command.trial), steps=[], then=[])
    for name in (field.name for field in pattern(command.request).fields):
        field = command.fields.get(name)
        if field is None or not field.range:
            continue
        legal = byte_set(field.range)
        ends = [f"{value:02X}" for value in sorted(legal) if not {value - 1, value + 1} <= legal]
        tries = [(value, "accepts", base) for value in (ends if field.bounds is None else field.bounds)]
        if field.outside:
            refused = msgspec.structs.replace(
                base, reply=field.outside, basis=field.outside_basis, erratum=[]
            )
            beyond = [v for v in range(256) if v not in legal and legal & {v - 1, v + 1}]
            tries += [(f"{value:02X}", "refuses", refused) for value in beyond]
        for value, verb, trial in tries:
            trial = msgspec.structs.replace(trial, send=f"{command.name} with {name}={value}")
            title = f"{command.name} {verb} {name.replace('_', ' ')} {value}"
            steps = _trial_steps(trial, "", _success(command))
            path = f"bounds/{key}/{slug(name)}-{value}"
            yield _Scenario(path, title, command.source, [f"command/{key}"], trial, steps)


def _grounds(basis: Basis, errata: list[str]) -> str:
    stated = f" ({basis})" if basis in ("observed", "assumed") else ""
    return stated + (f" (erratum {', '.join(errata)})" if errata else "")


def _trial_steps(trial: schema.Trial, default_request: str, default_check: str) -> list[str]:
    check = f"the reply is {trial.reply}" if trial.reply else default_check
    return [
        *(trial.steps or [f"When the host sends {trial.send or default_request}"]),
        f"Then {check}{_grounds(trial.basis, trial.erratum)}",
        *(f"Then {step}" for step in trial.then),
    ]


def _exchange_steps(exchange: schema.Exchange) -> list[str]:
    printed = exchange.printed or schema.Printed()
    notes = {"Printed request": printed.send, "Printed reply": printed.reply, "Derived": exchange.derived}
    send = f"sends the frame {exchange.frame}" if exchange.frame else f"sends {exchange.send}"
    send += f" and listens for {exchange.listens} ms" * bool(exchange.frame and exchange.listens)
    return [
        *(f"When {step}" for step in exchange.before),
        *(f"# {label}: {text}" for label, text in notes.items() if text),
        f"When the host {'reads the ATR' if exchange.send.lower() == 'atr' else send}",
        *(f"When {step}" for step in exchange.provided),
        f"Then the reply is {exchange.reply or 'empty'}{_grounds(exchange.basis, exchange.erratum)}",
        *(f"Then {step}" for step in exchange.then),
    ]


def _setup_steps(setup: schema.Setup) -> Iterator[str]:
    if setup.bench:
        yield f"Given the bench, because {setup.bench}"
    if setup.reference:
        yield "Given a reference has " + ", ".join(
            f"{name}={value}" for name, value in setup.reference.items()
        )
    if setup.tag == "none":
        yield "Given an empty field"
    elif setup.tag:
        yield f"Given {tag_phrase(setup.tag)} in the field" + ", with these samples:" * bool(setup.samples)
        width = max(map(len, setup.samples), default=0)
        for name, value in setup.samples.items():
            yield "| " + " | ".join(cell.replace("|", r"\|") for cell in (name.ljust(width), value)) + " |"
    yield from (f"Given {step}" for step in setup.given)


def _render(document: Document, scenario: _Scenario) -> str:
    setup = scenario.setup
    tags = [
        f"id:{scenario.id}",
        f"{document.id}:{quote(scenario.source)}",
        *(f"covers:{item}" for item in scenario.covers),
        *setup.risk,
        *["uses-up-tag"] * setup.uses_up_tag,
        *["in-reader"] * setup.in_reader,
        *([f"firmware:{setup.firmware}"] if setup.firmware else []),
        *(f"only:{model}" for model in setup.only),
    ]
    lines = ["", "  " + " ".join(f"@{tag}" for tag in tags), f"  Scenario: {_one_line(scenario.name)}"]
    lines += [f"    # Source: {_one_line(url)}" for url in getattr(setup, "url", ())]
    previous = ""
    for step in (*_setup_steps(setup), *scenario.steps):
        keyword, _, text = _one_line(step).partition(" ")
        if keyword == "|":
            lines.append(f"      {step.replace(chr(10), ' ')}")
            continue
        lines.append(f"    {'And' if keyword == previous else keyword} {text}")
        previous = keyword if keyword in ("Given", "When", "Then") else previous
    return "\n".join(lines) + "\n"


def _one_line(text: str) -> str:
    return " ".join(text.split())
