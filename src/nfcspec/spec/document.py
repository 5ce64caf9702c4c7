"""One document's specification, merged from its files, and the items that it lists."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from msgspec import field

from nfcspec.errors import UsageError
from nfcspec.spec.pattern import pattern
from nfcspec.spec.schema import Command, Content, Heading, Scope


class Document(Content, kw_only=True):
    heading: Heading
    files: dict[str, str] = field(default_factory=dict)
    """For each "commands/ID", "examples/ID" and so on, the stem of the file that has it."""

    @property
    def id(self) -> str:
        return self.heading.id

    def cite(self, source: str) -> str:
        section = self.sections.get(source)
        return f"{self.heading.cite or self.heading.title} {section.cite or source if section else source}"


class Item(NamedTuple):
    """Something specified, which coverage counts."""

    document: Document
    kind: str
    key: str
    name: str
    source: str
    scope: Scope

    @property
    def id(self) -> str:
        return f"{self.document.id}/{self.kind}/{self.key}"


def items_of(document: Document) -> Iterator[Item]:
    everywhere = Scope()
    for key, frame in document.frames.items():
        yield Item(document, frame.kind, key, frame.name, frame.source, everywhere)
    for key, command in document.commands.items():
        yield Item(document, "command", key, command.name, command.source, command)
        for name, status in command.statuses.items():
            title = f"{command.name}: {status.word}, {status.meaning}"
            yield Item(document, "status", f"{key}/{name}", title, command.source, command)
        for name, trial in command.refusals.items():
            title = f"{command.name}: {trial.name or name}"
            yield Item(document, "refusal", f"{key}/{name}", title, command.source, command)
    for key, error in document.error_codes.items():
        yield Item(document, "error-code", key, f"{key}: {error.meaning}", error.source, everywhere)
    for key, rule in document.rules.items():
        yield Item(document, "rule", key, rule.text, rule.source, rule)
    for key, example in document.examples.items():
        for name in example.exchanges:
            title = example.name if len(example.exchanges) == 1 else f"{example.name}: {name}"
            yield Item(document, "example", f"{key}/{name}", title, example.source, example)


def layer_of(command: Command) -> Literal["apdu", "chip", "frame"]:
    return "chip" if pattern(command.request).prefix[:1] == b"\xd4" else command.layer


def firmware_range(text: str) -> range:
    """The version numbers of `103+`, `100-102` or `103`. No text means all."""
    low, dash, high = text.removesuffix("+").partition("-")
    if text and not (low.isdecimal() and (high.isdecimal() or not dash)):
        raise UsageError(f"bad firmware range {text!r}: write 103, 103+ or 100-102")
    return range(int(low or 0), 1000 if not text or text.endswith("+") else int(high or low) + 1)


def split_header(text: str) -> tuple[str | None, str]:
    """The two sides of `HEADER | DATA`, the way examples show a serial reader's frames."""
    header, bar, data = text.rpartition("|")
    return header.strip() if bar else None, data.strip()
