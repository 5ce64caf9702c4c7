"""What changed between two runs."""

from typing import Literal

from msgspec import Struct

from nfcspec.record import Device, Run, Scenario, Verdict
from nfcspec.report.digest import Digest, plural
from nfcspec.report.replies import ReplyChange, changed_reply

FORMAT = 1
SLOWER_FACTOR = 2.0
SLOWER_MS = 10.0

Kind = Literal["regressions", "waived", "fixes", "no_longer_run", "changed", "still_failing", "newly_run"]
KINDS: dict[Kind, str] = {
    "regressions": "Regressions",
    "waived": "Regressions that are waived",
    "fixes": "Fixes",
    "changed": "Changed without failing",
    "no_longer_run": "No longer run",
    "still_failing": "Still failing",
    "newly_run": "Newly run",
}


class Change(Struct):
    id: str
    name: str
    source: str
    old: Verdict | None
    new: Verdict | None
    """None: the run does not have this scenario."""
    reason: str | None = None
    reply: ReplyChange | None = None


class Slowdown(Struct):
    command: str
    old_ms: float
    new_ms: float


class Side(Struct):
    device: str
    model: str | None
    firmware: str | None
    origin: str
    result: str


class DeviceDiff(Struct):
    old: Side | None
    new: Side | None
    regressions: list[Change] = []
    waived: list[Change] = []
    fixes: list[Change] = []
    no_longer_run: list[Change] = []
    changed: list[Change] = []
    still_failing: list[Change] = []
    newly_run: list[Change] = []
    slower: list[Slowdown] = []
    unchanged: int = 0

    def groups(self) -> dict[Kind, list[Change]]:
        return {kind: changes for kind in KINDS if (changes := getattr(self, kind))}


class Diff(Struct):
    format: int
    old_started: str
    new_started: str
    regressed: bool
    warnings: list[str]
    devices: list[DeviceDiff]

    @property
    def headline(self) -> str:
        count = sum(len(device.regressions) for device in self.devices)
        return plural(count, "regression") if count else "No regressions"

    def counts(self) -> dict[str, int]:
        """Over all devices, by the heading of each kind of change that occurs."""
        counts = {name: sum(len(getattr(d, kind)) for d in self.devices) for kind, name in KINDS.items()}
        counts["Much slower"] = sum(len(device.slower) for device in self.devices)
        occurring = {name: count for name, count in counts.items() if count}
        return occurring | {"Unchanged": sum(device.unchanged for device in self.devices)}


def is_bad(scenario: Scenario, strict: bool) -> bool:
    return scenario.verdict == "fail" or (strict and scenario.verdict == "deviation")


def compare(old: Run, new: Run, behaviour: bool = True) -> Diff:
    """`behaviour` adds replies and response times to the verdicts."""
    pairs = _pair_devices(old.devices, new.devices)
    devices = [_compare_devices(before, after, new.options.strict, behaviour) for before, after in pairs]
    regressed = any(device.regressions for device in devices)
    return Diff(FORMAT, old.started, new.started, regressed, _warnings(old, new, pairs), devices)


_Pair = tuple[Device | None, Device | None]


def _pair_devices(old: list[Device], new: list[Device]) -> list[_Pair]:
    """Ports are renumbered and firmware changes, so the model alone is enough; closer likeness goes first."""
    if len(old) == len(new) == 1:
        return [(old[0], new[0])]
    free = dict(enumerate(old))
    partners: dict[int, Device] = {}
    for keys in (("model", "device"), ("model", "firmware"), ("model",), ("device",)):
        for index, device in enumerate(new):
            alike = (i for i, d in free.items() if all(getattr(d, k) == getattr(device, k) for k in keys))
            if index not in partners and (found := next(alike, None)) is not None:
                partners[index] = free.pop(found)
    paired: list[_Pair] = [(partners.get(index), device) for index, device in enumerate(new)]
    return paired + [(device, None) for device in free.values()]


def _warnings(old: Run, new: Run, pairs: list[_Pair]) -> list[str]:
    warnings = []
    if old.suite_sha256 != new.suite_sha256:
        hashes = f"{old.suite_sha256[:12]} and {new.suite_sha256[:12]}"
        warnings.append(f"the two suites differ ({hashes}): a change may come from the suite, not the device")
    for name, run in (("old", old), ("new", new)):
        if run.interrupted:
            warnings.append(f"the {name} run was interrupted")
        warnings += [f"in the {name} run, {d.device}: {d.error}" for d in run.devices if d.error]
    for before, after in pairs:
        if before and after:
            if before.model != after.model:
                warnings.append(f"the models differ: {before.model} and {after.model}")
        elif only := before or after:
            warnings.append(f"{only.device} is only in the {'old' if before else 'new'} run")
    return warnings


def _side(device: Device | None) -> Side | None:
    return (
        Side(device.device, device.model, device.firmware, device.origin, device.result) if device else None
    )


def _compare_devices(old: Device | None, new: Device | None, strict: bool, behaviour: bool) -> DeviceDiff:
    diff = DeviceDiff(_side(old), _side(new))
    earlier = {scenario.id: scenario for scenario in old.scenarios} if old else {}
    later = {scenario.id: scenario for scenario in new.scenarios} if new else {}
    for key, scenario in (earlier | later).items():
        before, after = earlier.get(key), later.get(key)
        kind = _classify(before, after, strict)
        reply = None
        if behaviour and before and after and _ran(before) and _ran(after):
            reply = changed_reply(before.exchanges, after.exchanges, new.model if new else None)
        if not kind and not reply:
            diff.unchanged += 1
            continue
        verdicts = (before.verdict if before else None, after.verdict if after else None)
        change = Change(
            key, scenario.name, scenario.source, *verdicts, after.reason if after else None, reply
        )
        getattr(diff, kind or "changed").append(change)
    if behaviour and old and new:
        diff.slower = _slowdowns(old, new)
    return diff


def _ran(scenario: Scenario | None) -> bool:
    if scenario is None:
        return False
    return scenario.verdict in ("pass", "fail", "deviation") or scenario.cause == "unmet"


def _classify(before: Scenario | None, after: Scenario | None, strict: bool) -> Kind | None:
    if after and is_bad(after, strict):
        if before and before.verdict in ("fail", after.verdict):
            return "still_failing"
        return "waived" if after.waiver else "regressions"
    if not (after and _ran(after)):
        return "no_longer_run" if _ran(before) else None
    if not (before and _ran(before)):
        return "newly_run"
    if before.verdict == after.verdict:
        return None
    return (
        "fixes"
        if after.verdict == "pass" or (before.verdict, after.verdict) == ("fail", "deviation")
        else "changed"
    )


def _slowdowns(old: Device, new: Device) -> list[Slowdown]:
    earlier = {timing.command: timing.median for timing in Digest(old).timings}
    return [
        Slowdown(timing.command, round(before, 1), round(timing.median, 1))
        for timing in Digest(new).timings
        if (before := earlier.get(timing.command)) is not None
        and timing.median >= max(before * SLOWER_FACTOR, before + SLOWER_MS)
    ]
