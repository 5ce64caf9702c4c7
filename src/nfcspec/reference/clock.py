"""Virtual time, and the small cooperative processes that the reference runs on it.

Whoever drives a reference owns its clock. A process is a generator that yields the seconds that its
work takes, or a `Wait` for a signal.
"""

import heapq
import itertools
from collections.abc import Callable, Generator
from typing import Generic, NamedTuple, TypeAlias, TypeVar

T = TypeVar("T")


class Signal:
    """Something that happens now and then, such as a tag entering the field."""

    def __init__(self) -> None:
        self.listeners: list[Callable[[], None]] = []

    def fire(self) -> None:
        for listener in tuple(self.listeners):
            if listener in self.listeners:
                listener()


class Wait(NamedTuple):
    """Yielded by a process, which is then sent True if the signal fired and False on time-out."""

    signal: Signal
    timeout: float | None = None
    on_host: bool = False
    """The signal depends on a program outside, so the time-out must pass in real time."""


Process: TypeAlias = Generator[float | Wait, bool, T]


class Timer:
    __slots__ = ("action", "on_host")

    def __init__(self, action: Callable[[], None], on_host: bool) -> None:
        self.action: Callable[[], None] | None = action
        self.on_host = on_host

    def cancel(self) -> None:
        self.action = None


class Clock:
    """Nothing may repeat for ever on a timer: what has no end waits for a signal."""

    def __init__(self) -> None:
        self.now = 0.0
        self._timers: list[tuple[float, int, Timer]] = []
        self._order = itertools.count()

    def call_later(self, delay: float, action: Callable[[], None], *, on_host: bool = False) -> Timer:
        """`on_host` marks a limit on the host's silence, which `skip_work` leaves alone."""
        timer = Timer(action, on_host)
        heapq.heappush(self._timers, (self.now + delay, next(self._order), timer))
        return timer

    def next_due(self) -> float | None:
        while self._timers and self._timers[0][2].action is None:
            heapq.heappop(self._timers)
        return self._timers[0][0] if self._timers else None

    def advance_to(self, moment: float) -> None:
        """Let time pass, running every timer on the way."""
        while (due := self.next_due()) is not None and due <= moment:
            self.now = max(self.now, due)
            self._run(heapq.heappop(self._timers)[2])
        self.now = max(self.now, moment)

    def skip_work(self) -> None:
        """Finish at once all that the devices are busy with. Limits on the host keep their time left."""
        kept = []
        while self._timers:
            due, order, timer = heapq.heappop(self._timers)
            if timer.on_host:
                kept.append((due - self.now, order, timer))
            elif timer.action is not None:
                self.now = max(self.now, due)
                self._run(timer)
        for left, order, timer in kept:
            if timer.action is not None:
                heapq.heappush(self._timers, (self.now + left, order, timer))

    @staticmethod
    def _run(timer: Timer) -> None:
        action, timer.action = timer.action, None
        if action is not None:
            action()


class Task(Generic[T]):
    """A running process. It starts at once, and `on_done` gets what it returns."""

    def __init__(self, clock: Clock, process: Process[T], on_done: Callable[[T], None] | None = None) -> None:
        self.running = True
        self._clock, self._process, self._on_done = clock, process, on_done
        self._timer: Timer | None = None
        self._signal: Signal | None = None
        self._resume(None)

    def cancel(self) -> None:
        self.running = False
        self._stop_waiting()
        self._process.close()

    def _stop_waiting(self) -> None:
        if self._timer is not None:
            self._timer.cancel()
        if self._signal is not None:
            self._signal.listeners.remove(self._on_signal)
        self._timer = self._signal = None

    def _on_signal(self) -> None:
        # Resuming from the clock keeps one process from running inside another.
        self._stop_waiting()
        self._timer = self._clock.call_later(0, lambda: self._resume(True))

    def _on_timeout(self) -> None:
        self._resume(False)

    def _resume(self, signalled: bool | None) -> None:
        self._stop_waiting()
        try:
            wait = next(self._process) if signalled is None else self._process.send(signalled)
        except StopIteration as finished:
            self.running = False
            if self._on_done is not None:
                self._on_done(finished.value)
            return
        if not isinstance(wait, Wait):
            self._timer = self._clock.call_later(wait, self._on_timeout)
            return
        self._signal = wait.signal
        wait.signal.listeners.append(self._on_signal)
        if wait.timeout is not None:
            self._timer = self._clock.call_later(wait.timeout, self._on_timeout, on_host=wait.on_host)
