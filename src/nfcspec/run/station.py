"""One device for the length of a run: opened, kept in a known state, and restored."""

import contextlib
import time
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

from nfcspec import record
from nfcspec.device.connect import Connection
from nfcspec.device.secrets import Secrets
from nfcspec.errors import DeviceError
from nfcspec.judge.examiner import Examiner
from nfcspec.link.base import EscapeRefused, NotRecorded
from nfcspec.run.attempt import Attempt
from nfcspec.run.host import Host
from nfcspec.run.operator import Operator
from nfcspec.run.plan import Plan
from nfcspec.run.settings import Settings
from nfcspec.run.stage import BenchStage, RealStage, Stage, changer
from nfcspec.run.verdicts import Inconclusive, Skip, Unmet
from nfcspec.spec.decode import Decoder
from nfcspec.spec.sentences import Grounds
from nfcspec.spec.suite import DeviceSpec, Suite


class Station:
    """Creating one opens and identifies the device, or raises DeviceError."""

    def __init__(self, address: str, settings: Settings, suite: Suite, recording: Path | None) -> None:
        self.address, self.settings = address, settings
        self.secrets = Secrets(settings.keys)
        self.connection = Connection(
            address,
            settings.model,
            secrets=self.secrets,
            record=recording,
            facts={"allow": " ".join(settings.allow)},
        )
        self.link, self.driver = self.connection.link, self.connection.driver
        self.reference = self.connection.reference
        self.spec = DeviceSpec(suite, self.connection.model, self.connection.firmware)
        self.decoder = Decoder(self.spec)
        self.examiner = Examiner(self.decoder)
        self.operator = Operator(address) if settings.operator else None
        self.error: str | None = None
        self.notes: list[str] = []
        mover = changer(settings.changer) if settings.changer else getattr(self.operator, "move", None)
        self.stage: Stage = BenchStage(self.reference) if self.reference else RealStage(self.driver, mover)
        self._opened = False

    def start(self) -> None:
        """The first commands that change anything."""
        if isinstance(self.stage, RealStage):
            with self._watching_for_loss():
                self.link.begin("set-up")
                self._opened = True
                self.driver.open()
                self.driver.remember()
                self.stage.look()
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
        self.link.baud = self.reference.baud
        step, self.link.step = self.link.step, None
        self.driver.begin()
        if not untouched:
            self.driver.open(fresh=True)
        self.link.step = step

    def observe(
        self, host: Host, what: str, expected: str, look: Callable[[Any], str], grounds: Grounds
    ) -> None:
        """Check what no reply shows. `look` reads it off a reference; elsewhere the operator is asked."""
        host.settle()
        if self.reference is not None:
            return host.require(what, look(self.reference.reader), expected, grounds)
        if self.operator is None:
            raise Skip("only a person can see or hear it; give --operator", "operator", "give --operator")
        confirmed = self.operator.confirms(f"{what} is {expected}")
        if confirmed is None:
            raise Skip(f"the operator could not tell whether {what} is {expected}", "operator")
        host.notes.append(f"The operator {'confirmed' if confirmed else 'denied'} that {what} is {expected}.")
        return host.require(
            what, expected if confirmed else "otherwise, says the operator", expected, grounds
        )

    def attempt(self, plan: Plan) -> Attempt:
        host = Host(
            self.driver, self.decoder, plan, exact=self.reference is not None, keys=self.settings.keys
        )
        self.link.crossings = []
        return Attempt(plan, host, self.secrets, time.perf_counter())

    def begin(self, plan: Plan) -> None:
        """Raises Skip if the scenario cannot run here and now."""
        case = plan.case
        if self.error:
            raise Skip("the device was lost", "stopped", "run again")
        if self.reference is None:
            if case.bench:
                raise Skip(f"only the reference's bench can run it: {case.bench}", "bench")
            if closed := [risk for risk in case.risks if risk not in self.settings.allow]:
                remedy = "give " + " ".join(f"--allow {risk}" for risk in closed)
                raise Skip(f"the safety gate holds it back; {remedy}", "gate", remedy)
        if case.kinds is not None:
            self.link.begin(f"{plan.id} tag")
            try:
                self.stage.prepare(case.kinds, used_up="uses-up-tag" in case.flags)
            finally:
                self.link.crossings = []
        self.link.begin(plan.id)
        if self.reference is not None:
            self.renew_reference({})
        self.driver.begin()

    def finish(self, attempt: Attempt, ending: BaseException | None) -> record.Scenario:
        """Put the device back in order, whatever happened, and give the scenario's verdict."""
        crossings, self.link.step = self.link.crossings, None
        if isinstance(ending, DeviceError) and not isinstance(ending, NotRecorded | EscapeRefused):
            self.error = self.error or str(ending)
        if self.reference is None and not self.error and (crossings or isinstance(ending, KeyboardInterrupt)):
            with self._watching_for_loss():
                if ending is not None and not isinstance(ending, Skip) and not self.driver.resynchronise():
                    raise DeviceError("it stopped answering")
                self.driver.tidy()
                self.link.crossings = []
                if (
                    isinstance(ending, Unmet)
                    and attempt.plan.case.kinds is not None
                    and self.stage.was_disturbed()
                ):
                    ending = Inconclusive(f"the tag in the field changed while it ran. {ending}")
        if self.error and isinstance(ending, Unmet):
            ending = DeviceError(f"{self.error}. {ending}")
        scenario = attempt.conclude(ending, crossings)
        self.examiner.annotate(scenario, crossings)
        return scenario

    def close(self) -> None:
        if self._opened and not self.error:
            with self._watching_for_loss():
                self.link.begin("restore")
                self.driver.begin()
                if unread := self.driver.restore():
                    self.notes.append(f"Left at their defaults, as they cannot be read: {'; '.join(unread)}.")
        if isinstance(self.stage, RealStage):
            self.notes += self.stage.notes
        self.connection.close()
