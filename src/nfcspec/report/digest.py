"""The counts and groupings that every format shows, worked out once so that they agree."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import cached_property
from statistics import median
from typing import NamedTuple

from nfcspec.models import MODELS
from nfcspec.record import VERDICTS, Device, Erratum, Item, Scenario, Verdict
from nfcspec.report.evidence import deciding_exchange
from nfcspec.terminal import printable

WORST_FIRST: tuple[Verdict, ...] = ("fail", "error", "deviation", "inconclusive", "skipped", "pass")

Tally = dict[Verdict, int]

ORIGINS = {
    "reference": "Reference reader: a software model, not hardware",
    "replay": "Replay of a recording: no device was connected",
}
_CAUSES = {
    "bench": "no host can provoke it",
    "unmet": "an observed or assumed expectation did not hold",
    "tag": "it needs another tag",
    "gate": "it needs --allow",
    "operator": "only a person can see it",
    "precondition": "a precondition did not hold",
    "stopped": "the run stopped first",
    "unused": "the traffic never put the rule to the test",
}


class SectionRow(NamedTuple):
    document: str
    source: str
    title: str
    scenarios: list[Scenario]
    tally: Tally


class Omission(NamedTuple):
    """Scenarios that decided nothing, all for one reason."""

    why: str
    scenarios: list[Scenario]
    blocks: bool
    """Whether they keep the device from being called conformant."""

    @property
    def mendable(self) -> bool:
        return self.blocks or bool(self.scenarios[0].remedy)

    @property
    def explanation(self) -> str:
        text = self.why[:1].upper() + self.why[1:]
        if self.scenarios[0].remedy:
            text = f"To run {'it' if len(self.scenarios) == 1 else 'them'}, {self.why}"
        return text if self.blocks else f"{text} (does not affect the result)"


class Timing(NamedTuple):
    command: str
    exchanges: int
    fastest: float
    median: float
    slowest: float


def tally(scenarios: Iterable[Scenario]) -> Tally:
    """How many scenarios have each verdict that occurs."""
    counts = Counter(scenario.verdict for scenario in scenarios)
    return {verdict: counts[verdict] for verdict in VERDICTS if verdict in counts}


def describe(counts: Tally) -> str:
    return ", ".join(f"{count} {verdict}" for verdict, count in counts.items()) or "no scenarios"


def plural(count: int, noun: str) -> str:
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"


def one_line(text: str) -> str:
    """Text from a device or a user, unable to act on a terminal or to pose as a line of ours."""
    return printable(text).replace("\n", "\\n").replace("\t", "\\t")


def natural_order(text: str) -> list[str]:
    """A sort key that puts 4.2 before 4.10."""
    return [part.zfill(8) if part.isdigit() else part for part in re.split(r"(\d+)", text)]


class Digest:
    """One device of a run, as the reports show it."""

    def __init__(self, device: Device) -> None:
        self.device = device
        self.tally = tally(device.scenarios)
        model = MODELS.get(device.model or "")
        self.model = model.title if model else device.model or "Unidentified device"
        self.caveat = ORIGINS.get(device.origin, "")
        """Why this must not be taken for a test of hardware."""
        self.titles = {s.source: s.title for document in device.documents for s in document.sections}
        self.errata_by_id = {erratum.id: erratum for erratum in device.errata}
        self.waived = [scenario for scenario in device.scenarios if scenario.waiver]

    @property
    def result(self) -> str:
        return self.device.result.replace("-", " ")

    @property
    def heading(self) -> str:
        return f"Host software for the {self.reader}" if self.device.subject == "host" else self.reader

    @property
    def reader(self) -> str:
        return f"{self.model}, {self.device.firmware}" if self.device.firmware else self.model

    @property
    def short_name(self) -> str:
        """For a narrow column. An ACR122's version names its model, and a PN532's is a bare number."""
        firmware = self.device.firmware or ""
        return firmware if firmware[:1].isalpha() else f"{self.model} {firmware}".rstrip()

    @property
    def label(self) -> str:
        return f"{self.device.device} ({self.heading})"

    def cite(self, source: str) -> str:
        title = self.titles.get(source, "")
        return source if title in source else f"{source}, {title}"

    def covers(self, scenario: Scenario) -> list[str]:
        """The items that a verdict bears on. A wrong reply earns no coverage, but faults its command."""
        if scenario.verdict not in ("fail", "deviation") or not (exchange := deciding_exchange(scenario)):
            return scenario.covers
        blamed = (i.id for i in self.device.items if i.kind == "command" and i.name == exchange.command)
        return list(dict.fromkeys([*scenario.covers, *blamed]))

    def having(self, *verdicts: Verdict) -> list[Scenario]:
        """The scenarios with these verdicts; waived ones last."""
        found = [scenario for scenario in self.device.scenarios if scenario.verdict in verdicts]
        return sorted(found, key=lambda s: (s.waiver is not None, verdicts.index(s.verdict)))

    @cached_property
    def sections(self) -> list[SectionRow]:
        """The cited sections, in the documents' own order."""
        groups: dict[str, list[Scenario]] = {}
        for scenario in self.device.scenarios:
            groups.setdefault(scenario.source, []).append(scenario)
        homes = {s.source: document.title for document in self.device.documents for s in document.sections}
        listed = [source for source in homes if source in groups]
        others = sorted(groups.keys() - homes.keys(), key=natural_order)
        return [
            SectionRow(
                homes.get(source, "Other sources"),
                source,
                "" if self.titles.get(source, "") in source else self.titles[source],
                groups[source],
                tally(groups[source]),
            )
            for source in listed + others
        ]

    @cached_property
    def omissions(self) -> list[Omission]:
        """What was not tested and why: first what can be mended, the largest gain on top."""
        groups: dict[tuple[str, bool], list[Scenario]] = {}
        for scenario in self.having("skipped", "inconclusive"):
            why = scenario.remedy or _CAUSES.get(scenario.cause or "") or scenario.reason or scenario.verdict
            groups.setdefault((why, scenario.undecided), []).append(scenario)
        found = [Omission(why, scenarios, blocks) for (why, blocks), scenarios in groups.items()]
        return sorted(found, key=lambda omission: (not omission.blocks, -len(omission.scenarios)))

    @cached_property
    def unchecked(self) -> list[Item]:
        covered = {item for scenario in self.device.scenarios for item in self.covers(scenario)}
        return [item for item in self.device.items if item.id not in covered]

    @cached_property
    def errata(self) -> list[tuple[Erratum, int]]:
        """Each erratum that a scenario which ran relied on, and how many did."""
        uses = Counter(i for s in self.device.scenarios if s.verdict != "skipped" for i in s.errata)
        relied_on = [(erratum, uses[erratum.id]) for erratum in self.device.errata if erratum.id in uses]
        return sorted(relied_on, key=lambda pair: natural_order(pair[0].id))

    @cached_property
    def timings(self) -> list[Timing]:
        """Milliseconds by command, slowest first. Silence is a time-out, so it is left out."""
        samples: dict[str, list[float]] = {}
        for scenario in self.device.scenarios:
            for exchange in scenario.exchanges:
                if exchange.command and exchange.received is not None:
                    samples.setdefault(exchange.command, []).append(exchange.ms)
        rows = [Timing(name, len(ms), min(ms), median(ms), max(ms)) for name, ms in samples.items()]
        return sorted(rows, key=lambda row: -row.median)
