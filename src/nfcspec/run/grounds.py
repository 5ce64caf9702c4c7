"""What an expectation rests on, which decides whether it can fail a device."""

from nfcspec.errors import UsageError
from nfcspec.models import Basis
from nfcspec.run.cases import Case
from nfcspec.spec.sentences import Grounds
from nfcspec.spec.suite import DeviceSpec

_WEAKEST_FIRST: tuple[Basis, ...] = ("assumed", "observed", "erratum", "datasheet")


def weakest(*bases: Basis | None) -> Basis:
    return next(basis for basis in _WEAKEST_FIRST if basis in bases or basis == "datasheet")


def resolve(grounds: Grounds, case: Case, spec: DeviceSpec) -> tuple[Basis, list[str]]:
    """The basis, and the errata of this device's documents. A shared step also names those of others."""
    errata = []
    for named in (grounds.errata, case.errata):
        own = [key for key in named if key in spec.errata]
        if named and not own and not spec.suite.has_erratum(named[0]):
            raise UsageError(f"no specification has the erratum {named[0]!r}")
        errata += own
    from_errata: list[Basis] = ["assumed" if spec.errata[key][1].open else "erratum" for key in errata]
    return weakest(grounds.basis or case.basis, *from_errata), errata
