"""LEDs and the buzzer, and the command that every ACR122 has for them."""

from collections import deque
from itertools import pairwise
from typing import NamedTuple

from nfcspec.reference.acr122.apdu import data_of, require
from nfcspec.reference.clock import Clock, Process

TICK = 0.1
"""The unit of T1 and T2, in seconds."""
_HISTORY = 1024


class Change(NamedTuple):
    at: float
    on: bool


class Indicator:
    """An LED or a buzzer, with its latest changes."""

    def __init__(self, clock: Clock) -> None:
        self.on = False
        self.history: deque[Change] = deque(maxlen=_HISTORY)
        self._clock = clock

    def set(self, on: object) -> None:
        if self.on == bool(on):
            return
        self.on = not self.on
        if self.history and self.history[-1].at == self._clock.now:
            self.history.pop()  # Undone in the same instant, so nobody saw or heard it.
        else:
            self.history.append(Change(self._clock.now, self.on))

    @property
    def pulses(self) -> list[float]:
        """For how many seconds it was on, each time that it has gone off again."""
        return [round(end.at - start.at, 3) for start, end in pairwise(self.history) if start.on]


def control(apdu: bytes, leds: tuple[Indicator, Indicator], buzzer: Indicator) -> Process[bytes]:
    """LED and Buzzer Control. Each pair of bits in P2 has `leds` in that order, from the low bit up."""
    t1, t2, repetitions, buzzer_link = data_of(apdu, (4,))
    require(buzzer_link <= 3)
    final, update, first, blinking = (apdu[3] >> shift & 3 for shift in (0, 2, 4, 6))
    before = leds[0].on | leds[1].on << 1
    after = before & ~update | final & update

    def show(bits: int) -> None:
        leds[0].set(bits & 1)
        leds[1].set(bits & 2)

    try:
        for _ in range(repetitions if blinking or buzzer_link else 0):
            for ticks, lit, sound in ((t1, first, buzzer_link & 1), (t2, ~first, buzzer_link & 2)):
                if ticks:
                    # While one LED blinks the other is dark (erratum U-23).
                    show(lit & blinking if blinking else before)
                    buzzer.set(sound)
                    yield ticks * TICK
    finally:
        buzzer.set(False)
        show(after)
    return bytes([0x90, after])
