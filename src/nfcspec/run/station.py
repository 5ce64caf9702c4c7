"""One device for the length of a run: opened, kept in a known state, and restored."""

import contextlib
import re
import time
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

from nfcspec import record
from nfcspec.device.connect import Connection
from nfcspec.device.detect import create_driver
from nfcspec.device.secrets import Secrets
from nfcspec.device.trace import TracedLink
from nfcspec.errors import DeviceError
from nfcspec.judge.examiner import Examiner
from nfcspec.link.base import EscapeRefused, NotRecorded
from nfcspec.models import RISKS
from nfcspec.run.attempt import Attempt
from nfcspec.run.cases import Case
from nfcspec.run.changer import Changer
from nfcspec.run.custody import Custody
from nfcspec.run.host import Host
from nfcspec.run.operator import Operator
from nfcspec.run.plan import Plan
from nfcspec.run.settings import Settings
from nfcspec.run.stage import BenchStage, RealStage, ReplayStage, Stage
from nfcspec.run.verdicts import Inconclusive, Skip, Unmet
from nfcspec.safety.hazard import HeldBack, Unsafe, allow_options
from nfcspec.spec.decode import Decoder
from nfcspec.spec.sentences import Grounds
from nfcspec.spec.suite import DeviceSpec, Suite

_WATCH_STEP = "someone watches the reader"
_NOBODY_WATCHES = "only a person can see or hear it"


class Station:
    """Creating one opens and identifies the device, or raises DeviceError."""

    def __init__(self, address: str, settings: Settings, suite: Suite, recording: Path | None) -> None:
        self.address, self.settings = address, settings
        self.secrets = Secrets(settings.keys)
        self.operator = Operator(address) if settings.operator else None
        mover = Changer(settings.changer) if settings.changer else self.operator
        facts = {"keys": " ".join(str(len(key)) for key in settings.keys), "moves": "yes" * bool(mover)}
        with self.secrets.kept_from_errors():
            self.connection = connection = Connection(
                address,
                settings.model,
                allow=settings.allow,
                secrets=self.secrets,
                record=recording,
                facts={name: value for name, value in facts.items() if value},
            )
        self.link, self.driver, self.reference = connection.link, connection.driver, connection.reference
        self.spec = DeviceSpec(suite, connection.model, connection.firmware)
        self.decoder = Decoder(self.spec)
        self.examiner = Examiner(self.decoder)
        self.error: str | None = None
        self.notes: list[str] = []
        self.unrestored = False
        self._keys = [*settings.keys] or _stand_ins(connection.recorded.get("keys", ""))
        self.stage: Stage
        if self.reference:
            self.stage = BenchStage(self.reference)
        elif connection.address.scheme == "replay":
            moved, parts = "moves" in connection.recorded, frozenset(getattr(connection.raw, "parts", ()))
            self.stage = ReplayStage(self.driver, parts, moved=moved, on_bench=connection.of_reference)
        else:
            self.stage = RealStage(self.driver, mover)
        self._custody: Custody | None = None
        self._begun = False

    def start(self) -> None:
        """The first commands that change anything."""
        if isinstance(self.stage, RealStage) and self.connection.gate:
            self._custody = Custody(self.address, self.connection, self.stage, self.decoder, self._keys)
            with self._watching_for_loss():
                self.link.begin("set-up")
                self._custody.start()
                self.examiner.examine(self.link.crossings)

    @contextlib.contextmanager
    def _watching_for_loss(self) -> Iterator[None]:
        try:
            yield
        except (NotRecorded, EscapeRefused):
            pass
        except DeviceError as error:
            self.error = self.error or str(error)

    def renew_reference(self, options: Mapping[str, str], *, untouched: bool = False) -> None:
        """A reference as it is just after power-up, with these options; `untouched`, or made ready."""
        assert self.reference is not None
        self.reference.renew(options)
        self.link.crossings.clear()
        if self.reference.baud:
            self.link.set_baud(self.reference.baud)
        self.driver.begin()
        if not untouched:
            # Past the recorder: a replay has no reference to renew.
            link = TracedLink(self.reference)
            create_driver(link, self.connection.model).open(fresh=True)
            self.examiner.prelude = link.crossings

    def observe(
        self, host: Host, what: str, expected: str, look: Callable[[Any], str], grounds: Grounds
    ) -> None:
        """Check what no reply shows. `look` reads it off a reference; elsewhere the operator is asked."""
        host.settle()
        if self.reference is not None:
            return host.require(what, look(self.reference.reader), expected, grounds)
        if self.operator is None:
            raise Skip(f"{_NOBODY_WATCHES}; give --operator", "operator", "give --operator")
        confirmed = self.operator.confirms(f"{what} is {expected}")
        if confirmed is None:
            raise Skip(f"the operator could not tell whether {what} is {expected}", "operator")
        host.notes.append(f"The operator {'confirmed' if confirmed else 'denied'} that {what} is {expected}.")
        return host.require(
            what, expected if confirmed else "otherwise, says the operator", expected, grounds
        )

    def attempt(self, plan: Plan) -> Attempt:
        host = Host(self.driver, self.decoder, plan, exact=self.connection.of_reference, keys=self._keys)
        self.link.crossings, self._begun = [], False
        return Attempt(plan, host, self.secrets, time.perf_counter())

    def begin(self, plan: Plan) -> None:
        """Raises Skip if the scenario cannot run here and now."""
        case = plan.case
        if self.error:
            raise Skip("the device was lost", "stopped", "run again")
        if isinstance(self.stage, RealStage):
            self._check_needs(case, self.stage)
            if self._custody:
                self._custody.admit(plan)
            try:
                self.stage.prepare(plan.id, case.kinds, used_up="uses-up-tag" in case.flags)
            finally:
                self.link.crossings = []
            if self.operator and _is_watched(case):
                self.operator.announce(case.name)
        self.link.begin(plan.id)
        if self.reference is not None:
            self.stage.kind = None
            self.renew_reference({})
        self.driver.begin()
        if self._custody:
            self._custody.begin(plan)
        self._begun = True

    def _check_needs(self, case: Case, stage: RealStage) -> None:
        """The remedy names all that is missing, so that following it does make the scenario run."""
        if case.bench:
            raise Skip(f"only the reference's bench can run it: {case.bench}", "bench")
        needs: list[tuple[record.Cause, str, str]] = []
        if _is_watched(case) and self.operator is None:
            needs.append(("operator", _NOBODY_WATCHES, "give --operator"))
        closed = [risk for risk in case.risks if risk not in self.connection.allow]
        if closed and self.connection.gate:
            needs.append(("gate", "the safety gate holds it back", f"give {allow_options(closed)}"))
        if case.kinds is not None and (lack := stage.lack(case.kinds, moves=case.moves_tag)):
            needs.append(("tag", f"it needs {lack[0]}", lack[1]))
        if needs:
            remedy = " and ".join(remedy for _, _, remedy in reversed(needs))
            raise Skip(f"{', and '.join(reason for _, reason, _ in needs)}; {remedy}", needs[0][0], remedy)

    def finish(self, attempt: Attempt, ending: BaseException | None) -> record.Scenario:
        """Put the device back in order, whatever happened, and give the scenario's verdict."""
        crossings, self.link.step = self.link.crossings, None
        gate = self.connection.gate
        taken = [risk for risk in RISKS if gate and risk in gate.seen]
        if isinstance(ending, DeviceError) and not isinstance(ending, NotRecorded | EscapeRefused):
            self.error = self.error or str(ending)
        if self._custody and (self._begun or isinstance(ending, KeyboardInterrupt)):
            ending = self._clear_up(self._custody, attempt, ending)
        if isinstance(ending, HeldBack):
            ending = Skip(str(ending), "gate", ending.remedy)
        elif isinstance(ending, Unsafe):
            ending = Inconclusive(str(ending))
        elif self.error and isinstance(ending, Unmet):
            ending = DeviceError(f"{self.error}. {ending}")
        scenario = attempt.conclude(ending, crossings)
        self.examiner.annotate(scenario, crossings)
        if gate and ending is None:
            scenario.risks = taken
        return scenario

    def _clear_up(
        self, custody: Custody, attempt: Attempt, ending: BaseException | None
    ) -> BaseException | None:
        crossings = self.link.crossings
        judged = next((each.reply for each in reversed(crossings) if each.mismatch), None)
        custody.stand_down()
        if self.error:
            custody.abandon()
            return ending
        with self._watching_for_loss():
            custody.recover(ending, judged)
            self.link.crossings = []
            if ending is None:
                ending, attempt.host.setting_up = custody.lost_write(), False
            elif isinstance(ending, Unsafe):
                custody.check_tag()
            elif isinstance(ending, Unmet):
                ending = custody.weigh(ending, attempt.plan, judged, setting_up=attempt.host.setting_up)
                self.examiner.examine(self.link.crossings)
                # A broken frame is the device's fault, in whichever step it comes.
                attempt.host.setting_up &= not (custody.is_spoilt or (judged and judged.breach))
        return ending

    def close(self) -> None:
        if self._custody:
            self._custody.stand_down()
            if not self.error:
                with self._watching_for_loss():
                    self.link.begin("restore")
                    self._custody.close()
            self.notes += self._custody.notes
            self.unrestored = self._custody.owes_a_tag
        self.connection.close()


def _is_watched(case: Case) -> bool:
    return any(step.name == _WATCH_STEP for step in case.scenario.steps)


def _stand_ins(sizes: str) -> list[bytes]:
    """A recording masks its keys, so any of the same number and sizes will replay it."""
    return [
        bytes(range(at, at + int(size))) for at, size in enumerate(re.findall(r"\b(?:6|16)\b", sizes)[:99])
    ]
