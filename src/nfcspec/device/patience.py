"""How long an answer is waited for."""

from nfcspec.safety.classify import signal_seconds

REPLY_LIMIT = 3.0
"""Seconds beyond what the command itself is documented to take."""
USB_LIMIT = 8.0
"""A USB reader gives up on its chip by itself, after some seconds."""
STALL_LIMIT = 10.0
"""For the ACR122L's answer to half a frame. Its datasheet does not say how long it waits for the rest."""
QUIET = 0.15
"""A line that is silent for this long has nothing more to say."""
_SHORT_LIMIT = 0.15
_ENOUGH_SILENCES = 4


class Patience:
    """Spares a device that ignores many commands the whole wait each time.

    The wait shrinks only for a command that it has never answered, and only after full waits in vain.
    """

    def __init__(self) -> None:
        self.exhausted = False
        """Every exchange is spoilt, so no answer is worth a long wait."""
        self._answered: dict[bytes, float] = {}
        self._ignored: dict[bytes, int] = {}
        self._settled: dict[bytes, int] = {}

    def limit(self, message: bytes) -> float:
        if not self.is_hopeless(message):
            return REPLY_LIMIT + working_time(message)
        times = sorted(self._answered.values()) or [0.0]
        return min(REPLY_LIMIT, _SHORT_LIMIT + 4 * times[len(times) // 2]) + working_time(message)

    def is_hopeless(self, message: bytes) -> bool:
        name = command_name(message)
        given_up = name in self._ignored or len(self._ignored) >= _ENOUGH_SILENCES
        return self.exhausted or (given_up and name not in self._answered)

    def silences(self, message: bytes) -> int:
        """How often this command went unanswered, if it has never been answered."""
        return self._ignored.get(command_name(message), 0)

    def note(self, message: bytes, seconds: float | None) -> None:
        """`seconds` is None if no answer came."""
        name = command_name(message)
        if seconds is not None:
            self._answered.setdefault(name, max(0.0, seconds - working_time(message)))
            self._ignored.pop(name, None)
        elif name not in self._answered:
            self._ignored[name] = self._ignored.get(name, 0) + 1

    def settle(self, *, silence_was_right: bool) -> None:
        """A scenario's steps have ended. One that passed expected whatever silence it met."""
        if silence_was_right:
            self._ignored = {name: n for name, n in self._settled.items() if name not in self._answered}
        self._settled = dict(self._ignored)


def command_name(message: bytes) -> bytes:
    if message.startswith(b"\xff\x00\x00\x00"):
        return message[5:7]
    return message[:3] if message.startswith(b"\xff\x00") else message[:2]


def working_time(message: bytes) -> float:
    """The seconds that an APDU or a chip command takes by its own parameters."""
    if message.startswith(b"\xff\x00\x00\x00"):
        message = message[5:]
    # InAutoPoll: rounds, a period in units of 150 ms, and the types.
    if message.startswith(b"\xd4\x60") and len(message) > 4 and message[2] != 0xFF:
        return message[2] * (message[3] & 0x0F) * len(message[4:19]) * 0.15
    return signal_seconds(message)
