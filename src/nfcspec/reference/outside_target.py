"""A second chip that the bench holds to an initiator, with a host that is slow to answer."""

from nfcspec.reference.clock import Process, Task
from nfcspec.reference.field import Field
from nfcspec.reference.pn532 import Chip

_DEP_ONLY, _PICC_ONLY = "02 0400 123456 40", "04 0400 123456 20"
_GET_DATA, _SET_DATA, _GET_FRAME = b"\xd4\x86", b"\xd4\x8e", b"\xd4\x88"
_GOT_DATA = b"\xd5\x87\x00"


def add_slow_target(field: Field, delay: float | None, *, as_card: bool) -> None:
    """It sends each message back `delay` seconds late, and asks for more time meanwhile.

    With no `delay` its host takes the protocol over after the activation, and never answers.
    """
    chip = Chip(field)
    # Zeros for FeliCaParams and NFCID3t, and no general or historical bytes.
    start = bytes.fromhex("D4 8C" + (_PICC_ONLY if as_card else _DEP_ONLY)) + bytes(18 + 10 + 2)

    def serve() -> Process[None]:
        yield from chip.execute(start)
        if delay is None:
            yield from chip.execute(_GET_FRAME)
            return
        while (got := (yield from chip.execute(_GET_DATA))) and got.startswith(_GOT_DATA):
            yield delay
            yield from chip.execute(_SET_DATA + got.removeprefix(_GOT_DATA))

    Task(field.clock, serve())
