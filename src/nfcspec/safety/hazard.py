"""What the gate has to say of a command."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from nfcspec.errors import NfcspecError, UsageError
from nfcspec.models import RISKS, Risk


class Cell(NamedTuple):
    """A block or page of user data."""

    number: int
    service: int = 0
    """FeliCa numbers its blocks within a service."""


class Hazard(NamedTuple):
    risk: Risk
    what: str
    """The command in a few words: "a write to block 7, a sector trailer"."""
    cells: tuple[Cell, ...] = ()
    """The user data that it overwrites."""
    ruins: str = ""
    """Set if these very bytes are known to spoil the tag for good: says how."""
    unknown: bool = False
    """It is held back only because nothing is known of it."""


def unknown(what: str) -> Hazard:
    return Hazard("irreversible", what, unknown=True)


def allow_options(risks: Iterable[Risk]) -> str:
    wanted = set(risks)
    return " ".join(f"--allow {risk}" for risk in RISKS if risk in wanted)


class HeldBack(UsageError):
    """The gate refused a command, and nothing of it was sent."""

    def __init__(self, hazards: Sequence[Hazard]) -> None:
        self.remedy = f"give {allow_options(hazard.risk for hazard in hazards)}"
        what = " and ".join(dict.fromkeys(hazard.what for hazard in hazards))
        super().__init__(f"the safety gate holds back {what}; {self.remedy}")


class Unsafe(NfcspecError):
    """An allowed write was not sent: the tag is another, or what it holds cannot be put back."""

    exit_status = 2
