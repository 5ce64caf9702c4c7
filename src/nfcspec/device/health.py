"""Tells a fault of one command from a fault that spoils every exchange."""

import re

from nfcspec.device.driver import GET_VERSION, Driver
from nfcspec.device.trace import Reply
from nfcspec.errors import DeviceError
from nfcspec.hexbytes import to_hex

_CHIP_VERSION, _READ_REGISTER = bytes.fromhex("D4 02"), bytes.fromhex("D4 06 63 02")
_CHIP_ANSWER = re.compile(rb"\xd5\x03|\x61.$", re.DOTALL)


def diagnose(driver: Driver, *, answering: bool = True) -> str | None:
    """What is wrong with every exchange, or None if one is sound. Raises if the device is silent.

    Two harmless questions are asked in turn, so that answers that come one command late show.
    """
    bare = driver.model.framing == "pn532"

    def ask(version: bool) -> tuple[Reply, bool]:
        if version and not bare:
            reply = driver.send(GET_VERSION)
            return reply, reply.data is not None and not _is_cut(reply) and not _is_late(reply)
        command, size = (_READ_REGISTER, 3) if bare and not version else (_CHIP_VERSION, 6)
        reply = driver.carry(command)
        data = reply.data or b""
        own = data[:2] == bytes([0xD5, command[1] + 1]) and len(data) >= size
        return reply, own or (bare and version and data == b"\x7f")

    replies = []
    # The first answer proves nothing: by chance it may be to the same question, asked earlier.
    for index, version in enumerate((False, True, False, True) if answering else (True,)):
        if not version and driver.patience.silences(_READ_REGISTER if bare else _CHIP_VERSION) > 1:
            continue
        reply, right = ask(version)
        if not right or reply.breach:
            driver.fall_quiet()
        elif index or not answering:
            return None
        replies.append(reply)
    if all(reply.crossing.received is None for reply in replies):
        raise DeviceError("it stopped answering")
    return _describe(replies[-1])


def _describe(reply: Reply) -> str:
    data = reply.data
    if _is_late(reply):
        return "each reply is the one that belongs to the command before"
    if reply.breach:
        miss = reply.breach.mismatch
        return f"{miss.field} is {miss.received or 'missing'}, expected {miss.expected}"
    if data is None:
        return "commands are not answered"
    return f"the request for its version gets {to_hex(data) or 'an empty reply'}"


def _is_late(version: Reply) -> bool:
    """Whether the request for the version got the answer to the other question."""
    if version.request == _CHIP_VERSION:
        return (version.data or b"").startswith(b"\xd5\x07")
    return _CHIP_ANSWER.match(version.data or b"") is not None


def _is_cut(version: Reply) -> bool:
    data = version.data or b""
    return len(data) < 10 and b"ACR122".startswith(data[:6])
