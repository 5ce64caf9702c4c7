"""The mishaps that the bench can arrange around a PN532, by name. The chip finds its error code itself."""

from collections.abc import Callable
from typing import NamedTuple

from nfcspec.hexbytes import to_hex
from nfcspec.reference import disturbances as air
from nfcspec.reference.field import Disturbance
from nfcspec.reference.pn532 import Chip
from nfcspec.reference.pn532.status import Status
from nfcspec.reference.tags import ReferenceTag, build_tag

Undo = Callable[[], None]


class Cause(NamedTuple):
    status: Status | None
    """What a command that runs into it reports, if the manual has a code for that."""
    summary: str
    start: Callable[[Chip], Undo]
    """Lasts until the function that it returns is called."""


def _on_air(disturbance: Disturbance) -> Callable[[Chip], Undo]:
    return lambda chip: air.disturb(chip.field, disturbance)


def _in_hardware(condition: str) -> Callable[[Chip], Undo]:
    def start(chip: Chip) -> Undo:
        def set_to(value: bool) -> None:
            setattr(chip.hardware, condition, value)
            chip.sense_hardware()

        set_to(True)
        return lambda: set_to(False)

    return start


def _missed_frame(chip: Chip) -> Undo:
    chip.field.loses_next_frame = True
    return lambda: setattr(chip.field, "loses_next_frame", False)


def _swapped(kind: str, identifier: str) -> Callable[[Chip], Undo]:
    """Each tag of a kind gives way to one that differs in `identifier` alone."""

    def start(chip: Chip) -> Undo:
        field, pairs = chip.field, []
        for tag in tuple(field.tags):
            if isinstance(tag, ReferenceTag) and tag.kind == kind:
                other = to_hex(bytes(byte ^ 0xFF for byte in getattr(tag, identifier)))
                options = tag.image() | {identifier: other}
                options.pop("atqb", None)  # it would bring the old PUPI along
                pairs.append((tag, build_tag(kind, options)))

        def swap(index: int) -> None:
            for pair in pairs:
                if pair[index] in field.tags:
                    field.remove(pair[index])
                    field.place(pair[1 - index])

        swap(0)
        return lambda: swap(1)

    return start


CAUSES = {
    "mute-target": Cause(Status.TIMEOUT, "No answer reaches the antenna.", _on_air(air.silence)),
    "bad-crc": Cause(Status.CRC, "A bit of each answer's CRC flips.", _on_air(air.bad_crc)),
    "bad-parity": Cause(Status.PARITY, "A parity bit of each Type A answer flips.", _on_air(air.bad_parity)),
    "bad-bit-count": Cause(
        Status.BIT_COUNT, "Answers to requests and in anticollision lose bits.", _on_air(air.short_uid)
    ),
    "bad-framing": Cause(
        Status.FRAMING, "Each answer breaks its bit coding.", _on_air(air.damaged("framing"))
    ),
    "collision": Cause(Status.COLLISION, "A clone answers along with a Type A tag.", _on_air(air.collision)),
    "oversized-answer": Cause(Status.BUFFER_TOO_SMALL, "Answers are 300 bytes long.", _on_air(air.oversized)),
    "endless-answer": Cause(
        Status.RF_OVERFLOW, "Answers never end, and overrun the FIFO.", _on_air(air.damaged("endless"))
    ),
    "no-peer-field": Cause(
        Status.NO_PEER_FIELD, "A target in active mode does not raise its field.", _on_air(air.silence)
    ),
    "bad-start-of-frame": Cause(
        Status.RF_PROTOCOL, "Each answer has a wrong start of frame.", _on_air(air.damaged("start"))
    ),
    "overheated": Cause(Status.OVERHEATED, "The antenna drivers overheat.", _in_hardware("overheated")),
    "malformed-answer": Cause(
        Status.BAD_FORMAT, "Answers have a good CRC but a wrong PCB, PFB or length.", _on_air(air.malformed)
    ),
    "misheard-challenge": Cause(
        Status.AUTHENTICATION, "A bit of a MIFARE challenge flips.", _on_air(air.misheard_challenge)
    ),
    "bad-bcc": Cause(Status.BAD_BCC, "The UID's check byte is wrong.", _on_air(air.bad_bcc)),
    "swapped-card": Cause(
        Status.CARD_SWAPPED, "Another Type B card takes the card's place.", _swapped("iso14443-4b", "uid")
    ),
    "vanished-card": Cause(Status.CARD_GONE, "The Type B card is out of range.", _on_air(air.silence)),
    "swapped-peer": Cause(
        Status.NFCID3_MISMATCH,
        "The DEP target comes back with another NFCID3.",
        _swapped("dep-peer", "nfcid3"),
    ),
    "shorted-antenna": Cause(Status.OVER_CURRENT, "The antenna is shorted.", _in_hardware("antenna_shorted")),
    "omitted-nad": Cause(Status.NAD_MISSING, "The DEP target leaves out the NAD.", _on_air(air.omitted_nad)),
    "missed-frame": Cause(None, "The tags do not hear the next frame.", _missed_frame),
    "collision-in-bcc": Cause(
        None, "A clone differs in the first bit of the UID's check byte.", _on_air(air.collision_in_bcc)
    ),
    "open-antenna": Cause(None, "The antenna is disconnected.", _in_hardware("antenna_open")),
    "damaged-rom": Cause(None, "The ROM fails its checksum.", _in_hardware("rom_damaged")),
    "damaged-ram": Cause(None, "The RAM does not hold what is written.", _in_hardware("ram_damaged")),
    "slow-to-wake": Cause(None, "Every sleep costs the first bytes on HSU.", _in_hardware("slow_to_wake")),
}
