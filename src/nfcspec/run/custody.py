"""The care that a run takes of a real device: its gate, its tag's contents and its settings."""

import contextlib
import functools
import shlex
import sys
from collections.abc import Sequence

from nfcspec.device.connect import Connection
from nfcspec.device.driver import DIRECT_TRANSMIT
from nfcspec.device.health import diagnose
from nfcspec.device.keeper import Keeper
from nfcspec.device.patience import command_name
from nfcspec.device.trace import Reply
from nfcspec.errors import DeviceError
from nfcspec.hexbytes import to_hex
from nfcspec.link.base import EscapeRefused
from nfcspec.run.plan import Plan
from nfcspec.run.stage import ENABLE_ESCAPES, RealStage
from nfcspec.run.verdicts import Inconclusive, Skip, Unmet
from nfcspec.safety.backup import Backup, kept_backups
from nfcspec.safety.declared import amend
from nfcspec.safety.hazard import HeldBack
from nfcspec.spec.decode import Decoder
from nfcspec.terminal import printable

_MEND = "mend the fault that spoils every exchange"


class Custody:
    def __init__(
        self, address: str, connection: Connection, stage: RealStage, decoder: Decoder, keys: Sequence[bytes]
    ) -> None:
        assert connection.gate is not None
        self._gate, self._driver, self._stage = connection.gate, connection.driver, stage
        self._declared = functools.partial(amend, decoder)
        self._is_replay = connection.address.scheme == "replay"
        self._restore = f"nfcspec restore {shlex.quote(address)}"
        self._keeper = Keeper(self._gate, self._driver, keys, self._store)
        self._spoilt: str | None = None
        self._blamed = self._announced = False
        self._notes: dict[str, None] = {}
        self._failed_for: dict[str, str] = {}
        """Faults that many scenarios would run into, each with the one that failed for it."""
        self._left_over = [] if self._is_replay else kept_backups()
        stage.before_move = self._before_move

    def start(self) -> None:
        driver = self._driver
        driver.wake()
        if self._check_health(answering=True):
            driver.remember()
            driver.open()
            self._stage.look()

    def _check_health(self, *, answering: bool) -> bool:
        self._spoilt = diagnose(self._driver, answering=answering)
        self._driver.patience.exhausted = self._spoilt is not None
        return self._spoilt is None

    def admit(self, plan: Plan) -> None:
        """One fault that spoils everything fails one scenario. Raises Skip for the others."""
        if self._spoilt and (self._blamed or plan.case.kinds is not None):
            raise Skip(f"every exchange is spoilt: {self._spoilt}", "stopped", _MEND)

    def begin(self, plan: Plan) -> None:
        gate = self._gate
        gate.tag, gate.guardian, gate.inspector.declared = self._stage.found, self._keeper, self._declared
        self._keeper.begin(saves="uses-up-tag" not in plan.case.flags)

    def _store(self, backup: Backup) -> None:
        if self._is_replay:
            return
        backup.store()
        if not self._announced and backup.path:
            self._announced = True
            told = f"Tag contents are saved in {backup.path.parent} before each write."
            print(printable(f"{told} If this run is killed: {self._restore}"), file=sys.stderr, flush=True)

    def _before_move(self) -> None:
        self._keeper.put_back()
        self._gate.tag = None

    def stand_down(self) -> None:
        """The scenario's steps are over: what follows is the harness's own."""
        self._gate.guardian = self._gate.inspector.declared = None

    def recover(self, ending: BaseException | None, last: Reply | None) -> None:
        """Back in step and in the state that scenarios start from. Raises DeviceError if it is lost."""
        driver = self._driver
        driver.patience.settle(silence_was_right=ending is None)
        try:
            in_step = ending is None or isinstance(ending, Skip | HeldBack | EscapeRefused)
            if not in_step and self._silences(last) < 2:
                driver.wait_out()
                self._check_health(answering=driver.resynchronise())
            driver.tidy()
            driver.patience.settle(silence_was_right=False)
        except DeviceError:
            self.abandon()
            raise
        self._keeper.put_back()

    def _silences(self, reply: Reply | None) -> int:
        return self._driver.patience.silences(reply.request) if reply and reply.data is None else 0

    def abandon(self) -> None:
        self._keeper.put_back(reachable=False)

    def weigh(
        self, ending: Unmet, plan: Plan, last: Reply | None, *, setting_up: bool
    ) -> Unmet | Inconclusive | Skip:
        """A failure stands unless the tag or the set-up explains it."""
        if self._spoilt:
            self._blamed = True
            more = f"Every exchange is spoilt, so the run stops here: {self._spoilt}."
            return Unmet(f"{ending} {more}", "datasheet")
        if last and last.breach:
            return Unmet(str(ending), "datasheet")
        if last and (fault := self._standing_fault(last)):
            if first := self._failed_for.get(fault):
                return Inconclusive(f"{fault}, as {first} shows. {ending}")
            if not setting_up and ending.basis in ("datasheet", "erratum"):
                self._failed_for[fault] = plan.id
            return ending
        if plan.case.kinds is None:
            return ending
        if excuse := self._keeper.excuse():
            return Inconclusive(f"{excuse}. {ending}")
        if self._stage.was_disturbed():
            return Inconclusive(f"the tag in the field changed while it ran. {ending}")
        if last and last.layer == "chip" and self._driver.self_polling and not self._gate.takes_escapes():
            return Skip(
                f"the reader's polling cannot be stopped, and may be the cause: {ending}",
                "precondition",
                ENABLE_ESCAPES,
            )
        return ending

    def _standing_fault(self, reply: Reply) -> str:
        if self._silences(reply):
            return f"the device never answers the command {to_hex(command_name(reply.request))}"
        to_chip = reply.layer == "chip" or reply.request.startswith(DIRECT_TRANSMIT)
        refusal = reply.data if to_chip and reply.data and len(reply.data) == 2 else b""
        if refusal[:1] in (b"\x63", b"\x6a", b"\x6d") and self._driver.carry(b"\xd4\x02").data == refusal:
            return f"the reader answers every command for its chip with {to_hex(refusal)}"
        return ""

    def lost_write(self) -> Unmet | None:
        """No more is written to such a tag, so no later scenario would get to show this fault."""
        if not (trouble := self._keeper.lost_write):
            return None
        return Unmet(
            f"InDataExchange: {trouble}, although it reported the write as done (PN532 7.3.8).", "datasheet"
        )

    def check_tag(self) -> None:
        """A write was not sent. If that was because the tag is another, later scenarios must know."""
        self._stage.was_disturbed()

    @property
    def is_spoilt(self) -> bool:
        return self._spoilt is not None

    @property
    def owes_a_tag(self) -> bool:
        return bool(self._keeper.owed) and not self._is_replay

    def close(self) -> None:
        driver = self._driver
        for backup in list(self._keeper.owed):
            with contextlib.suppress(EscapeRefused):
                self._keeper.retry(backup)
        if driver.self_polling and not self._gate.takes_escapes():
            self._stage.put_any_tag()
        driver.begin()
        try:
            unread = driver.restore()
        except EscapeRefused as error:
            self._notes[f"Not all of the reader's settings could be put back: {error}."] = None
        else:
            self._notes[f"Left at their defaults, as they cannot be read: {'; '.join(unread)}."] = None

    @property
    def notes(self) -> list[str]:
        notes = [*self._notes, *self._stage.notes]
        if self._spoilt:
            notes.append(f"The run was cut short, since every exchange is spoilt: {self._spoilt}.")
        elif count := self._driver.mishaps:
            notes.append(f"{count} of the harness's own commands got no sound reply, and were sent again.")
        if not self._is_replay:
            notes += [self._still_owed(each, why) for each, why in self._keeper.owed.items()]
            # One that has gone since belonged to a run that was under way.
            for backup in self._left_over:
                if backup.path and backup.path.exists() and backup.tag.uid in self._stage.uids_seen:
                    notes.append(self._still_owed(backup, "an earlier run could not restore it"))
        return notes

    def _still_owed(self, backup: Backup, why: str) -> str:
        return (
            f"NOT RESTORED: {backup.tag.phrase} may hold test data, since {why}. Place it and run: "
            f"{self._restore} {shlex.quote(str(backup.path))}"
        )
