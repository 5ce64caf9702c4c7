"""Decides which faults strike each command, and brings about those that lie behind the host link."""

import contextlib
from collections.abc import Sequence

from nfcspec.errors import UsageError
from nfcspec.reference.bench import Bench
from nfcspec.reference.clock import Signal
from nfcspec.reference.faults import effects
from nfcspec.reference.faults.language import Fault
from nfcspec.reference.reader import StreamReader, UsbReader

_MAX_FAULTS = 64


class Armed:
    """A fault in force, with its own count and its own random numbers."""

    def __init__(self, fault: Fault) -> None:
        import random

        self.fault, self.numbers = fault, fault.numbers
        self.seen = self.struck = 0
        self.random = random.Random(fault.numbers.get("seed", 0))

    def strikes(self) -> bool:
        """Count one more matching command, and say whether it is hit."""
        self.seen += 1
        every = self.numbers.get("every", 1)
        since = self.seen - self.numbers.get("from", every)
        chosen = (
            self.seen == self.numbers["nth"] if "nth" in self.numbers else since >= 0 and not since % every
        )
        if (
            not chosen
            or self.struck == self.numbers.get("times")
            or self.random.random() >= self.fault.chance
        ):
            return False
        self.struck += 1
        return True

    def kept_of(self, size: int) -> int:
        """How much is left of `size` bytes that are cut short: never all of them."""
        return max(0, min(self.numbers.get("keep", size // 2), size - 1))


Strikes = dict[str, Armed]
"""The faults that hit one command, by kind."""


class Injector:
    def __init__(self, reader: StreamReader | UsbReader, bench: Bench) -> None:
        self.armed: list[Armed] = []
        self.unplugged = False
        self.plug_changed = Signal()
        self._reader, self._bench = reader, bench
        self._undo = contextlib.ExitStack()

    def set(self, faults: Sequence[Fault], add: bool = False) -> None:
        """Put `faults` in force, in place of the others unless `add`. That also plugs the reader in."""
        kept = self.armed if add else []
        if len(kept) + len(faults) > _MAX_FAULTS:
            raise UsageError(f"at most {_MAX_FAULTS} faults can be in force")
        self.armed = [*kept, *map(Armed, faults)]
        if not add:
            self.end()
            self.set_unplugged(False)

    def set_unplugged(self, unplugged: bool) -> None:
        if unplugged != self.unplugged:
            self.unplugged = unplugged
            self.plug_changed.fire()

    def begin(self, command: bytes) -> Strikes:
        """Call as a command is about to reach the reader, and `end` once it is answered."""
        self.end()
        strikes = {}
        for armed in self.armed:
            kind = armed.fault.kind
            if not armed.fault.matches(command):
                continue
            if kind == "tear":  # it counts the writes only, which the tag alone can tell
                self._undo.enter_context(effects.tear(self._bench, armed))
            elif armed.strikes():
                strikes[kind] = armed
        if "unplug" in strikes:
            self.set_unplugged(True)
        else:
            effects.bring_about(strikes, self._reader, self._bench, self._undo)
        return strikes

    def end(self) -> None:
        self._undo.close()

    def describe(self) -> list[dict[str, object]]:
        return [{"spec": one.fault.text, "matched": one.seen, "struck": one.struck} for one in self.armed]
