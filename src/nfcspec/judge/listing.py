"""The targets in the chip's answer to a poll."""

from typing import NamedTuple

LIST, AUTO_POLL = 0x4A, 0x60
_TYPE_A = (0x00, 0x10, 0x20, 0x40)
"""InAutoPoll's types whose data start with Tg and SENS_RES."""
_ISO_DEP, _NFC_DEP = 0x20, 0x40


class Target(NamedTuple):
    """Only a Type A target has more than its number."""

    number: int
    sens_res: bytes = b""
    sel_res: int | None = None
    uid: bytes = b""
    has_ats: bool = False

    @property
    def is_mifare(self) -> bool:
        return self.sel_res is not None and not self.sel_res & (_ISO_DEP | _NFC_DEP)


def targets_in(command: bytes, reply: bytes) -> list[Target] | None:
    """None if the reply is too short for the targets that it announces."""
    if len(reply) < 3 or reply[2] > 2:
        return None
    if command[1] == LIST and command[3:4] != b"\0":
        return [Target(number + 1) for number in range(reply[2])]
    targets, rest = [], reply[3:]
    try:
        for number in range(1, reply[2] + 1):
            if command[1] == AUTO_POLL:
                kind, data, rest = rest[0], rest[2 : 2 + rest[1]], rest[2 + rest[1] :]
                targets.append(_type_a(data, last=True)[0] if kind in _TYPE_A else Target(number))
            else:
                target, rest = _type_a(rest, last=number == reply[2])
                targets.append(target)
    except IndexError:
        return None
    return targets


def _type_a(data: bytes, *, last: bool) -> tuple[Target, bytes]:
    end = 5 + data[4]
    # After the UID comes the next target's number, or else an ATS with its length first.
    has_ats = len(data) > end and bool(data[3] & _ISO_DEP) and (last or data[end] != data[0] + 1)
    target = Target(data[0], data[1:3], data[3], data[5:end], has_ats)
    return target, data[end + data[end] if has_ats else end :]
