"""Decides which scenarios apply to a device, and in which order they run."""

import dataclasses
import random
from collections.abc import Callable, Sequence
from typing import TypeVar

from nfcspec.errors import UsageError, suggest
from nfcspec.files import legible
from nfcspec.run.cases import Case
from nfcspec.spec.document import Document, items_of
from nfcspec.spec.schema import Scope
from nfcspec.spec.suite import DeviceSpec

T = TypeVar("T")
USER = "user"
_SHARED_KINDS = ("error-code/", "command/")
"""Items that a reader's datasheet repeats from the chip's manual, so that one scenario covers both."""


@dataclasses.dataclass(frozen=True)
class Plan:
    """A scenario as it applies to one device."""

    case: Case
    document: Document | None
    id: str
    source: str
    covers: list[str]


def plan_for(case: Case, spec: DeviceSpec, *, any_firmware: bool = False) -> Plan | None:
    """None if the scenario does not apply to the model or its firmware."""
    if (
        not spec.has(Scope(only=case.scope.only) if any_firmware else case.scope)
        or spec.model.name in case.excluded
    ):
        return None
    # A user's own tags, such as @ticket:12, name no document.
    if not any(name in spec.suite.ids for name in case.sources):
        covers = [item for claim in case.covers for item in _resolve(claim, None, spec, case)]
        return Plan(case, None, f"{USER}/{case.id}", legible(case.path).name, covers)
    document = next((d for d in spec.documents if d.id in case.sources), None)
    if document is None or not (spec.is_own(document) or "in-reader" in case.flags):
        return None
    section = case.sources[document.id]
    if document.sections and section not in document.sections:
        hint = suggest(section, document.sections)
        raise UsageError(f"{case.place}: {document.id} has no section {section!r}; {hint}")
    covers = [item for claim in case.covers for item in _resolve(claim, document, spec, case)]
    return Plan(case, document, f"{document.id}/{case.id}", document.cite(section), covers)


def _resolve(claim: str, own: Document | None, spec: DeviceSpec, case: Case) -> list[str]:
    """The ids behind `@covers:`. A claim that starts with a document's id holds for that document alone."""
    if claim.partition("/")[0] in spec.suite.ids:
        names = [claim]
        if claim.partition("/")[0] not in (document.id for document in spec.documents):
            return []
    elif own is None or claim.startswith(_SHARED_KINDS):
        names = [f"{document.id}/{claim}" for document in spec.documents]
    else:
        names = [f"{own.id}/{claim}"]
    found = [name for name in names if name in spec.items]
    found += [item for name in names for item in spec.examples.get(name, ())]
    if not found:
        known = [item.id for document in spec.documents for item in items_of(document)]
        if not any(item == name or item.startswith(f"{name}/") for item in known for name in names):
            raise UsageError(
                f"{case.place}: no specification has the item {claim!r}; {suggest(names[0], known)}"
            )
    return found


def in_running_order(
    things: Sequence[T], case_of: Callable[[T], Case], present: str | None, seed: int | None
) -> list[T]:
    """Grouped so that each kind of tag is placed once, starting with what lies in the field."""
    ordered = list(things)
    if seed is not None:
        random.Random(seed).shuffle(ordered)
    needed = [present or "", *dict.fromkeys(k[0] for t in ordered if (k := case_of(t).kinds)), ""]

    def rank(thing: T) -> tuple[bool, int, bool, int]:
        case = case_of(thing)
        if case.kinds is None or case.bench:
            return False, -1, False, 0
        group = next(index for index, kind in enumerate(needed) if kind in (case.kinds or ("",)))
        # The scenario that opens a group decides which tag is placed, so the choosiest goes first.
        return "uses-up-tag" in case.flags, group, case.moves_tag, len(case.kinds)

    return sorted(ordered, key=rank)
