"""The causes behind `chip-error`. The chip is never told what to answer."""

from collections.abc import Callable

from nfcspec.errors import UsageError
from nfcspec.hexbytes import parse_hex
from nfcspec.reference.air import AirFrame, Technology
from nfcspec.reference.causes import CAUSES, Undo
from nfcspec.reference.field import CRC
from nfcspec.reference.pn532 import Chip, dep
from nfcspec.reference.pn532.registers import IEN1, OVER_CURRENT_INTERRUPT
from nfcspec.reference.pn532.status import MAX_PAYLOAD, Status

Start = Callable[[Chip], Undo | None]

_UNKNOWN_DEP_REQUEST = bytes([dep.REQUEST, 0x0C])
_OVERLONG_I_BLOCK = b"\x02" + bytes(MAX_PAYLOAD + 1)
_OF_THE_HOST = {
    Status.INVALID_PARAMETER: "such as InDataExchange with MI set for a target that is not DEP",
    Status.NOT_ALLOWED: "such as a second InPSL",
}


def _hear_from_initiator(chip: Chip, technology: Technology, data: bytes) -> None:
    emulation = chip.emulation
    if emulation.session is not None:
        frame = data + CRC[technology](data)
        emulation.receive(AirFrame(technology, frame, rate=emulation.rates[0], active=emulation.is_active))


def _unknown_dep_request(chip: Chip) -> None:
    technology: Technology = "A" if chip.emulation.rates[0] == 106 else "F"
    if chip.emulation.speaks_dep:
        _hear_from_initiator(chip, technology, dep.wrap(technology, _UNKNOWN_DEP_REQUEST))


def _overlong_apdu(chip: Chip) -> None:
    if not chip.emulation.speaks_dep:
        _hear_from_initiator(chip, "A", _OVERLONG_I_BLOCK)


def _detected_short(chip: Chip) -> Undo:
    """The chip notices a short only with a detector that few hosts turn on."""
    registers = chip.radio.registers
    before = registers[IEN1]
    registers[IEN1] |= OVER_CURRENT_INTERRUPT
    mend = CAUSES["shorted-antenna"].start(chip)

    def undo() -> None:
        mend()
        if not before & OVER_CURRENT_INTERRUPT:
            registers[IEN1] &= ~OVER_CURRENT_INTERRUPT

    return undo


STARTS: dict[int, Start] = {
    Status.INTERNAL_OVERFLOW: _overlong_apdu,
    Status.UNSUPPORTED_DEP_COMMAND: _unknown_dep_request,
    # A dip in the supply makes the chip forget either role.
    Status.WRONG_STATE: Chip.end_sessions,
    Status.WRONG_CONTEXT: Chip.end_sessions,
    Status.RELEASED: lambda chip: chip.emulation.power_off(),
    **{cause.status: cause.start for cause in CAUSES.values() if cause.status is not None},
    Status.OVER_CURRENT: _detected_short,
}


def read_code(text: str) -> int:
    code = int.from_bytes(parse_hex(text))
    for status, example in _OF_THE_HOST.items():
        if code == status:
            raise UsageError(f"only the host's own mistake causes error {code:02X}, {example}")
    if code not in STARTS:
        raise UsageError(f"code must be one of {', '.join(f'{known:02X}' for known in sorted(STARTS))}")
    return code
