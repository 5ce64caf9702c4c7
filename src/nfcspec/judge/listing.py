"""The targets in the chip's answer to a poll."""

from typing import NamedTuple

from nfcspec.safety.targets import BY_SEL_RES

LIST, AUTO_POLL = 0x4A, 0x60
_TYPE_A = (0x00, 0x10, 0x20, 0x40)
"""InAutoPoll's types whose data start with Tg and SENS_RES."""
_ISO_DEP, _JEWEL = 0x20, b"\x04"


class Target(NamedTuple):
    number: int
    kind: str | None = None
    """Of a memory card: a tag kind, or `type-1` or `type-2`."""
    sens_res: bytes = b""
    uid: bytes = b""
    """These two only of a Type A target."""


def targets_in(command: bytes, reply: bytes) -> list[Target] | None:
    """None if the reply is too short for the targets that it announces."""
    if len(reply) < 3 or reply[2] > 2:
        return None
    if command[1] == LIST and command[3:4] != b"\0":
        return [
            Target(number + 1, "type-1" if command[3:4] == _JEWEL else None) for number in range(reply[2])
        ]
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
    target = Target(data[0], BY_SEL_RES.get(data[3]), data[1:3], data[5:end])
    return target, data[end + data[end] if has_ats else end :]
