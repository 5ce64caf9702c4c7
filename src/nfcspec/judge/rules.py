"""The rules of specs/traffic/rules.yaml, and what is found against them."""

import functools
from collections.abc import Iterable
from typing import Literal, NamedTuple

from msgspec import Struct, field

from nfcspec.errors import UsageError, suggest
from nfcspec.files import suite_root
from nfcspec.spec.schema import FORMAT, Shape
from nfcspec.spec.suite import CHIP, DeviceSpec
from nfcspec.yamlfile import YamlFile

Side = Literal["host", "reader"]
SIDES: tuple[Side, ...] = ("host", "reader")


class Rule(Shape, kw_only=True):
    text: str
    sources: dict[str, str]
    only: list[str] = field(default_factory=list)

    def binds(self, spec: DeviceSpec) -> bool:
        named = not self.only or spec.model.name in self.only
        return named and any(document.id in self.sources for document in spec.documents)

    def cite(self, spec: DeviceSpec, *, chip: bool = False) -> str:
        """The model's own document, or the chip's manual if the matter is a chip command."""
        documents = [document for document in spec.documents if document.id in self.sources]
        documents.sort(key=lambda document: (document.id == CHIP) != chip)
        return documents[0].cite(self.sources[documents[0].id]) if documents else ""


class Rules(Shape, kw_only=True):
    format: int
    host: dict[str, Rule]
    reader: dict[str, Rule]
    units: dict[str, Rule]

    def find(self, key: str) -> tuple[Side, Rule]:
        if key in self.host:
            return "host", self.host[key]
        return "reader", self.reader.get(key) or self.units[key]


@functools.cache
def load_rules() -> Rules:
    return YamlFile(suite_root() / "specs" / "traffic" / "rules.yaml", Rules, FORMAT).content


def known_rules(names: Iterable[str]) -> frozenset[str]:
    """Rule ids as a user has typed them."""
    rules = load_rules()
    known = {*rules.host, *rules.reader, *rules.units}
    for name in (typed := frozenset(name.strip().lower() for name in names)) - known:
        raise UsageError(f"unknown rule {name!r}; {suggest(name, known)}")
    return typed


class Breach(NamedTuple):
    """What a part of the judge has seen. Line and source default to the exchange's and the rule's."""

    rule: str
    detail: str
    source: str = ""
    line: int = 0


class Finding(Struct, frozen=True):
    side: Side
    line: int
    rule: str
    detail: str
    text: str
    """The rule, in words."""
    source: str
    command: str
    reply: str | None
    """Hex without the framing, unless the framing is at fault."""

    def __str__(self) -> str:
        sent = f" It sent {self.command}." if self.side == "host" and self.command else ""
        return f"{self.side} fault, {self.rule}: {self.detail}.{sent} {self.text} ({self.source})."
