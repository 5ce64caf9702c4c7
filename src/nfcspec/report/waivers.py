"""Accepted failures: they stay in the reports, and do not fail the run."""

import datetime
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

from msgspec import Struct

from nfcspec.record import Device, Run, Scenario, Waiver
from nfcspec.report.diff import is_bad
from nfcspec.yamlfile import YamlFile

FORMAT = 1


class _Entry(Struct):
    scenario: list[str]
    firmware: list[str]
    reason: str
    expires: datetime.date | None = None


class _File(Struct):
    format: int
    waivers: list[_Entry]


class Rule(NamedTuple):
    pattern: str
    firmwares: list[str]
    reason: str
    expires: datetime.date | None
    place: str

    def binds(self, device: Device) -> bool:
        return any(_matches(device.firmware or "", firmware) for firmware in self.firmwares)


def _matches(text: str, pattern: str) -> bool:
    # Only * and ? are special: a bracket in an id stands for itself.
    return fnmatchcase(text.lower(), pattern.lower().replace("[", "[[]"))


def load_waivers(path: Path) -> list[Rule]:
    file = YamlFile(path, _File, FORMAT)
    rules = []
    for index, entry in enumerate(file.content.waivers):
        for key, values in (
            ("scenario", entry.scenario),
            ("firmware", entry.firmware),
            ("reason", [entry.reason]),
        ):
            if not values or not all(values):
                raise file.error(("waivers", index, key), f"{key!r} is empty")
        for number, pattern in enumerate(entry.scenario):
            place = f"{path.name}:{file.lines['waivers', index, 'scenario', number]}"
            rules.append(Rule(pattern, entry.firmware, entry.reason, entry.expires, place))
    return rules


def apply_waivers(run: Run, waivers: list[Rule], today: datetime.date) -> None:
    """Mark the failures that are waived, and add a warning for each waiver that needs attention."""
    for rule in waivers:
        bound = [device for device in run.devices if rule.binds(device)]
        matched = [s for device in bound for s in device.scenarios if _matches(s.id, rule.pattern)]
        if problem := _problem(rule, bound, matched, today):
            run.warnings.append(f"{rule.place}: the waiver of {rule.pattern} {problem}")
            continue
        for scenario in matched:
            if is_bad(scenario, run.options.strict) and not scenario.waiver:
                expires = rule.expires.isoformat() if rule.expires else None
                scenario.waiver = Waiver(rule.reason, rule.pattern, expires)


def _problem(rule: Rule, bound: list[Device], matched: list[Scenario], today: datetime.date) -> str:
    if rule.expires and rule.expires < today:
        return f"expired on {rule.expires} and no longer applies"
    if not bound:
        return f"matches nothing: no device of this run has firmware {' or '.join(rule.firmwares)}"
    if not matched:
        partial = any(device.unselected or device.error for device in bound)
        return "" if partial else "matches nothing: no scenario of this run has such an id"
    if all(scenario.verdict == "pass" for scenario in matched):
        return "is not needed: what it names now passes"
    return ""
