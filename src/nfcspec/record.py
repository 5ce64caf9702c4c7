"""The record of a run, as `results.json` holds it. Every report is a function of it.

Bytes are upper-case hex pairs; a masked byte is `XX`. Offsets count bytes.
"""

from typing import Literal

from msgspec import Struct, field

from nfcspec.models import Basis, Risk

FORMAT = 1

Verdict = Literal["pass", "fail", "deviation", "inconclusive", "skipped", "error"]
VERDICTS: tuple[Verdict, ...] = ("pass", "fail", "deviation", "inconclusive", "skipped", "error")
Result = Literal["conformant", "not-conformant", "incomplete"]
Cause = Literal["bench", "unmet", "tag", "gate", "operator", "precondition", "stopped", "unused"]
"""Why a scenario was skipped or inconclusive.

bench: no host can provoke it. unmet: an observed or assumed expectation did not hold. tag: it needs
another tag. gate: it needs `--allow`. operator: it needs a person.
stopped: the device was lost or the run interrupted. unused: the traffic never put the rule to the test.
"""

_EXCUSED = ("bench", "operator", "unmet", "unused")

Span = tuple[int, int]
"""An offset and a length."""


class DecodedField(Struct, omit_defaults=True):
    name: str
    offset: int
    length: int
    meaning: str = ""


class Mismatch(Struct):
    """The first field of `received` that is not as expected."""

    field: str
    offset: int
    length: int
    expected: str
    received: str


class Exchange(Struct, omit_defaults=True):
    sent: str
    received: str | None
    ms: float
    step: int | None = None
    """Index into the scenario's steps. None for the harness's own set-up and clean-up."""
    command: str = ""
    expected: str | None = None
    """The pattern that the unframed reply was compared with, if it was."""
    mismatch: Mismatch | None = None
    sent_open: list[Span] = []
    received_open: list[Span] = []
    """Bytes that the specification leaves open: UIDs, challenges, card contents, sequence numbers, and
    checksums over them."""
    sent_fields: list[DecodedField] = []
    received_fields: list[DecodedField] = []
    """Kept for scenarios that did not pass."""


class Step(Struct, omit_defaults=True):
    keyword: str
    text: str
    outcome: Literal["done", "stopped", "not-run"] = "done"
    table: list[list[str]] = []


class Picture(Struct):
    """A one-bit display: each row is hex without spaces, highest bit leftmost."""

    caption: str
    width: int
    rows: list[str]


class Waiver(Struct, omit_defaults=True):
    reason: str
    pattern: str
    expires: str | None = None


class Scenario(Struct, omit_defaults=True):
    id: str
    name: str
    verdict: Verdict
    reason: str | None
    source: str
    basis: Basis
    covers: list[str]
    seconds: float
    exchanges: list[Exchange]
    steps: list[Step] = []
    cause: Cause | None = None
    remedy: str = ""
    """What would make it run, worded to be counted: "place a FeliCa tag"."""
    tags: list[str] = []
    """The tag kinds of which it needs one."""
    risks: list[Risk] = []
    errata: list[str] = []
    notes: list[str] = []
    """Which accepted reading the device took, and what the operator confirmed."""
    pictures: list[Picture] = []
    waiver: Waiver | None = None

    @property
    def undecided(self) -> bool:
        """Whether it keeps its device from being called conformant."""
        return self.verdict in ("skipped", "inconclusive", "error") and self.cause not in _EXCUSED


class Item(Struct):
    """Something that a document specifies: a command, status word, error code, frame, rule or example."""

    id: str
    kind: str
    name: str
    source: str


class Erratum(Struct):
    id: str
    source: str
    problem: str
    reading: str


class Section(Struct):
    source: str
    """As scenarios and items cite it: "ACR122S 4.1"."""
    title: str


class Document(Struct):
    id: str
    title: str
    sections: list[Section]


class Device(Struct, omit_defaults=True):
    device: str
    model: str | None
    firmware: str | None
    result: Result
    scenarios: list[Scenario]
    origin: Literal["link", "reference", "replay"] = "link"
    """`link` is whatever answered on a port: the harness cannot know that it was hardware."""
    subject: Literal["reader", "host"] = "reader"
    """Which side was judged."""
    overheard: bool = False
    """Whether it was judged by traffic that nfcspec did not choose: a log, or a host program's."""
    documents: list[Document] = []
    items: list[Item] = []
    errata: list[Erratum] = []
    notes: list[str] = []
    """Said in every report: an unknown firmware version, settings left at their defaults."""
    error: str | None = None
    """Why it could not be opened or identified, or how it was lost."""
    unselected: int = 0
    """How many scenarios `-k` left out. They are not listed, and they make the result incomplete."""
    unrestored: bool = False
    """Whether the run left test data on a tag. A note says how to put the old contents back."""


class Options(Struct, omit_defaults=True):
    allow: list[Risk] = []
    select: str = ""
    model: str = ""
    specs: list[str] = []
    features: list[str] = []
    keys: int = 0
    """How many `--key` values were given. Never the keys."""
    operator: bool = False
    changer: bool = False
    strict: bool = False
    require_complete: bool = False
    baseline: str = ""
    waivers: str = ""


class Run(Struct):
    format: int
    tool: str
    started: str
    suite_sha256: str
    meta: dict[str, str]
    devices: list[Device]
    options: Options = field(default_factory=Options)
    seconds: float = 0.0
    interrupted: bool = False
    redacted: bool = False
    warnings: list[str] = []
    """About the run as a whole, such as a waiver that has expired."""


def result_of(scenarios: list[Scenario], error: str | None = None, unselected: int = 0) -> Result:
    if any(scenario.verdict == "fail" for scenario in scenarios):
        return "not-conformant"
    untried = all(scenario.cause == "unused" for scenario in scenarios)
    if error or unselected or untried or any(scenario.undecided for scenario in scenarios):
        return "incomplete"
    return "conformant"
