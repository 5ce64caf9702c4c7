"""One scenario on one device, from its first step to its verdict."""

import time
import traceback

from pytest_bdd.parser import Step

from nfcspec import record
from nfcspec.device.secrets import MASK, Secrets
from nfcspec.device.trace import Crossing
from nfcspec.errors import DeviceError, UsageError
from nfcspec.link.base import EscapeRefused, NotRecorded
from nfcspec.run.earning import earned_by, is_earned
from nfcspec.run.evidence import exchange_of
from nfcspec.run.host import Host
from nfcspec.run.plan import Plan
from nfcspec.run.verdicts import Inconclusive, KeyUnknown, Skip, Unmet


class Attempt:
    def __init__(self, plan: Plan, host: Host, secrets: Secrets, started: float) -> None:
        self.plan, self.host, self._secrets, self._started = plan, host, secrets, started
        self._index = -1

    def next_step(self) -> None:
        self._index += 1
        step = self._step
        assert step is not None
        if step.type != "then":
            self.host.settle()
        self.host.setting_up = step.type == "given"
        self.host.driver.link.step = self._index

    @property
    def _step(self) -> Step | None:
        return self.plan.case.scenario.steps[self._index] if self._index >= 0 else None

    def conclude(self, ending: BaseException | None, crossings: list[Crossing]) -> record.Scenario:
        plan, host, scrub = self.plan, self.host, self._secrets.scrub
        scenario = unrun(plan)
        scenario.basis = host.basis
        self._judge(scenario, ending)
        if ending is None:
            self._settle_coverage(scenario)
        explain = scenario.verdict != "pass"
        scenario.exchanges = [exchange_of(c, host.decoder, self._secrets, explain=explain) for c in crossings]
        if host.overheard:
            scenario.exchanges = sorted([*scenario.exchanges, *host.overheard], key=lambda e: e.step or 0)
        self._hide_checksum(scenario, crossings)
        scrub_text(scenario, self._secrets)
        for index, step in enumerate(scenario.steps[: self._index + 1]):
            step.outcome = "stopped" if ending is not None and index == self._index else "done"
        scenario.reason = scenario.reason and scrub(scenario.reason)
        scenario.errata, scenario.pictures = list(host.errata), host.pictures
        scenario.notes = [scrub(note) for note in dict.fromkeys(host.notes)]
        scenario.seconds = round(time.perf_counter() - self._started, 4)
        return scenario

    def _hide_checksum(self, scenario: record.Scenario, crossings: list[Crossing]) -> None:
        """A field that differs may be a part of a key, or a checksum over one."""
        for crossing, exchange in zip(crossings, scenario.exchanges, strict=False):
            miss, shown = crossing.mismatch, exchange.mismatch
            hidden = self._secrets.hidden(crossing.received or b"") if miss else ()
            if miss and shown and hidden and miss.length < 4 and miss.offset in hidden:
                shown.expected = shown.received = " ".join([MASK] * miss.length)
                said = f"is {miss.received}, expected {miss.expected}"
                scenario.reason = scenario.reason and scenario.reason.replace(said, "is wrong")

    def _judge(self, scenario: record.Scenario, ending: BaseException | None) -> None:
        step, host = self._step, self.host
        verdict: record.Verdict = "inconclusive"
        cause: record.Cause | None = "precondition"
        reason: str | None = str(ending)
        if isinstance(ending, AssertionError) and step and step.type == "then" and self.plan.document is None:
            ending = Unmet(
                f"{step.name}: {reason or 'the assertion does not hold'} ({self.plan.source}).", host.basis
            )
            reason = str(ending)
        match ending:
            case None if host.deviations:
                verdict, cause, reason = "deviation", None, "; ".join(dict.fromkeys(host.deviations))
            case None:
                verdict, cause, reason = "pass", None, None
            case Skip():
                verdict, cause, scenario.remedy = "skipped", ending.cause, ending.remedy
            case Unmet() if host.setting_up:
                reason = f"a precondition does not hold. {ending}"
            case Unmet() if ending.basis in ("datasheet", "erratum") or host.exact:
                verdict, cause, scenario.basis = "fail", None, ending.basis
            case Unmet():
                cause, scenario.basis = "unmet", ending.basis
                reason = (
                    f"{ending} This expectation is {ending.basis}, so it does not count against the device."
                )
            case KeyUnknown():
                scenario.remedy = ending.remedy
            case Inconclusive():
                pass
            case NotRecorded():
                verdict, cause, scenario.remedy = "skipped", "stopped", "record the device again"
            case EscapeRefused():
                verdict, scenario.remedy = "skipped", "enable PC/SC escape commands"
            case DeviceError():
                cause, reason = "stopped", f"the device was lost: {ending}"
            case KeyboardInterrupt():
                cause, reason = "stopped", "the run was interrupted"
            case _:
                verdict, cause, reason = "error", None, self._describe_fault(ending)
        scenario.verdict, scenario.cause, scenario.reason = verdict, cause, reason

    def _describe_fault(self, fault: BaseException) -> str:
        step = self._step
        place = self.plan.case.at(step.line_number) if step else self.plan.case.place
        if isinstance(fault, UsageError):
            return f"{place}: {fault}"
        frame = traceback.extract_tb(fault.__traceback__)[-1]
        return f"{place}: {type(fault).__name__}: {fault} (in {frame.filename}:{frame.lineno})"

    def _settle_coverage(self, scenario: record.Scenario) -> None:
        host, items = self.host, self.host.spec.items
        distinct = {id(reply.crossing): reply for reply in host.compared}.values()
        earned = {item for reply in distinct for item in earned_by(reply, host.decoder) if item in items}
        idle = [
            item
            for item in self.plan.covers
            if not is_earned(items[item], earned, host.compared, host.judged)
        ]
        # On other devices an accepted reading may stand in for the reply that the item specifies.
        if idle and host.exact and not host.deviations:
            scenario.verdict = "error"
            scenario.reason = (
                f"{self.plan.case.place}: it claims {', '.join(idle)}, but compares no reply with that"
            )
        scenario.covers = [*scenario.covers, *sorted(earned.difference(scenario.covers))]


def scrub_text(scenario: record.Scenario, secrets: Secrets) -> None:
    """A user's feature may spell a key out."""
    if secrets.keys:
        scenario.name = secrets.scrub(scenario.name)
        for step in scenario.steps:
            step.text = secrets.scrub(step.text)
            step.table = [[secrets.scrub(cell) for cell in row] for row in step.table]


def unrun(plan: Plan) -> record.Scenario:
    """The record of a scenario that the run did not get to."""
    case = plan.case
    return record.Scenario(
        id=plan.id,
        name=case.name,
        verdict="skipped",
        reason="the run stopped before it",
        source=plan.source,
        basis=case.basis,
        covers=plan.covers,
        seconds=0.0,
        exchanges=[],
        steps=[
            record.Step(
                step.keyword,
                step.name,
                "not-run",
                [list(map(str, row)) for row in step.datatable.raw()] if step.datatable else [],
            )
            for step in case.scenario.steps
        ],
        cause="stopped",
        tags=list(case.kinds or ()),
        risks=case.risks,
    )
