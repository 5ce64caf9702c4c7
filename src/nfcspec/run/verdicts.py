"""The ways in which a scenario can end early."""

from nfcspec.models import Basis
from nfcspec.record import Cause


class Stop(Exception):
    """The message is the scenario's reason."""


class Unmet(Stop):
    """The device did not do what a step expected."""

    def __init__(self, reason: str, basis: Basis) -> None:
        super().__init__(reason)
        self.basis = basis


class Inconclusive(Stop):
    """The scenario ran, but proves nothing."""


class KeyUnknown(Inconclusive):
    remedy = "give the tag's keys with --key"


class Skip(Stop):
    def __init__(self, reason: str, cause: Cause, remedy: str = "") -> None:
        super().__init__(reason)
        self.cause, self.remedy = cause, remedy
