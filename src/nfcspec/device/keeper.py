"""Saves what a scenario is about to overwrite, and puts it back afterwards."""

import contextlib
import re
from collections.abc import Callable, Iterator, Sequence

from nfcspec.device.detect import create_driver
from nfcspec.device.driver import FIELD_OFF, Driver
from nfcspec.device.memory import Memory, WriteLost, memory_of
from nfcspec.device.pcsc import SET_PARAMETER, PollingDriver
from nfcspec.device.tags import find_tag
from nfcspec.device.trace import TracedLink
from nfcspec.errors import UsageError
from nfcspec.safety.backup import Backup
from nfcspec.safety.classify import chip_command_in
from nfcspec.safety.gate import Gate
from nfcspec.safety.hazard import Cell, Hazard, Unsafe
from nfcspec.safety.inspector import Finding

_SESSION_APDUS = (SET_PARAMETER, *(bytes([0xFF, code]) for code in bytes.fromhex("82 86 88 B0 B1 C0 CA")))
_CHIP = rb"(?:\xff\x00\x00\x00.)?\xd4"
_KEY = re.compile(rb"(?:\xff\x82..\x06|%b\x40.[\x60\x61].)(.{6})" % _CHIP, re.DOTALL)
_KEY_TYPE = re.compile(rb"(?:\xff\x86.{6}|\xff\x88..|%b\x40.)([\x60\x61])" % _CHIP, re.DOTALL)
_READ = re.compile(rb"(?:\xff[\xb0\xb1]\x00|%b(?:\x40.|\x42)[\x30\x3a])(.)" % _CHIP, re.DOTALL)


class Keeper:
    """The gate's guardian in a run.

    It steps in before the first write to a cell, reads the tag on its own, and then repeats the harmless
    commands that had built the scenario's session.
    """

    def __init__(self, gate: Gate, driver: Driver, keys: Sequence[bytes], store: Callable[[Backup], None]):
        self._gate, self._driver, self._keys, self._store = gate, driver, keys, store
        self.lost_write = ""
        """What the last `put_back` wrote in vain, although the device acknowledged it."""
        self.owed: dict[Backup, str] = {}
        """What could not be put back, and why."""
        self._backup: Backup | None = None
        self._obstacles: dict[Cell, str] = {}
        self._session: list[bytes] = []
        self._used_keys: list[bytes] = []
        self._saves = self._looked = False

    def begin(self, *, saves: bool) -> None:
        self._saves, self._looked = saves, False
        self._session, self._used_keys = [], []

    def note(self, finding: Finding | None) -> None:
        message = finding.message if finding else b""
        command = chip_command_in(message, self._gate.model)
        if key := _KEY.match(message):
            self._used_keys.insert(0, key[1])
        if finding is None or (command[:3] == FIELD_OFF[:3] and not sum(command[3:4]) & 1):
            self._session = [each for each in self._session if each.startswith(SET_PARAMETER)]
        elif not finding.hazards and command[1:2] != b"\x10":
            to_tag = self._driver.self_polling and message[0] != 0xFF
            if command or to_tag or message.startswith(_SESSION_APDUS):
                self._session.append(message)

    @contextlib.contextmanager
    def _aside(self, *, resume: bool) -> Iterator[Driver]:
        """A driver of its own keeps the tag's contents out of the scenario's evidence."""
        gate, inspector = self._gate, self._gate.inspector
        before = gate.guardian, gate.allowed, gate.seen, inspector.declared
        gate.guardian, gate.allowed, gate.seen, inspector.declared = (
            None,
            {*gate.allowed, "writes"},
            set(),
            None,
        )
        driver = create_driver(TracedLink(gate), gate.model)
        driver.patience = self._driver.patience
        borrowed = isinstance(self._driver, PollingDriver) and not self._driver.taken
        if isinstance(driver, PollingDriver):
            driver.taken = not borrowed

        def leave() -> None:
            if borrowed:
                driver.tidy()
                driver.atr(1.5)
            else:
                driver.reset_field()

        try:
            try:
                yield driver
            except Unsafe:
                leave()
                raise
            leave()
            for message in self._session if resume else ():
                driver.send(message)
        finally:
            gate.guardian, gate.allowed, gate.seen, inspector.declared = before

    def _memory(self, driver: Driver, backup: Backup) -> Memory:
        return memory_of(driver, backup.tag, [*self._used_keys[:1], *self._keys, *self._used_keys])

    @property
    def _key_type(self) -> str:
        last = next(filter(None, map(_KEY_TYPE.match, reversed(self._session))), None)
        return "AB"[last[1][0] & 1] if last else ""

    def identify(self) -> None:
        if not self._looked:
            self._looked = True
            with self._aside(resume=True) as driver:
                self._gate.tag = find_tag(driver)

    def before_write(self, hazard: Hazard) -> None:
        assert self._gate.tag is not None
        if not self._saves:
            return
        backup = self._backup = self._backup or Backup(self._gate.tag)
        try:
            if new := [cell for cell in hazard.cells if cell not in self._obstacles]:
                with self._aside(resume=True) as driver:
                    self._settle_debts(driver, backup)
                    self._save(self._memory(driver, backup), backup, new)
            if obstacle := next(filter(None, map(self._obstacles.get, hazard.cells)), ""):
                raise Unsafe(obstacle)
        except (Unsafe, UsageError) as error:
            raise Unsafe(
                f"nothing was written, since the old contents could not be put back: {error}"
            ) from None

    def _save(self, memory: Memory, backup: Backup, wanted: list[Cell]) -> None:
        cells, obstacles = {}, {}
        for cell in dict.fromkeys([*wanted, *(near for each in wanted for near in memory.around(each))]):
            if cell in self._obstacles:
                continue
            try:
                cells[cell] = memory.read(cell)
                obstacles[cell] = memory.write_obstacle(cell, self._key_type)
            except Unsafe:
                if cell in wanted:
                    raise
        memory.check_in_step()
        if obstacle := next(filter(None, map(obstacles.get, wanted)), ""):
            raise Unsafe(obstacle)
        backup.cells = cells | backup.cells
        self._store(backup)
        self._obstacles |= obstacles

    def _settle_debts(self, driver: Driver, backup: Backup) -> None:
        for old in [old for old in self.owed if old.tag.is_same(backup.tag)]:
            self._memory(driver, old).put_back(old.cells)
            del self.owed[old]
            old.discard()

    def put_back(self, *, reachable: bool = True) -> None:
        """Undo the scenario's writes. What cannot be undone is left in `owed`, and in its file."""
        backup, self._backup, self.lost_write = self._backup, None, ""
        written, self._obstacles = bool(self._obstacles), {}
        if backup is not None and written:
            self.owed[backup] = "the device was lost"
            if reachable:
                self.retry(backup)

    def retry(self, backup: Backup) -> None:
        tag, self._gate.tag = self._gate.tag, backup.tag
        try:
            with self._aside(resume=False) as driver:
                self._memory(driver, backup).put_back(backup.cells)
                del self.owed[backup]
                backup.discard()
        except Unsafe as error:
            self.owed[backup] = str(error)
            self.lost_write = str(error) if isinstance(error, WriteLost) else ""
        finally:
            self._gate.tag = tag

    def excuse(self) -> str:
        """After a failure: why the tag itself would refuse the scenario's last read, if it would."""
        last = next((each for each in reversed(self._session) if not each.startswith(b"\xff\xc0")), b"")
        if self._gate.tag is None or not (read := _READ.match(last)):
            return ""
        with contextlib.suppress(Unsafe), self._aside(resume=False) as driver:
            return self._memory(driver, Backup(self._gate.tag)).read_obstacle(
                Cell(read[1][0]), self._key_type
            )
        return ""
