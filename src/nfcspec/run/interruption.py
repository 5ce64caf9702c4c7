"""Ctrl-C ends the step that is running, and never the clean-up after it."""

import contextlib
import signal
import threading
from collections.abc import Callable, Iterator


class Interruption:
    def __init__(self) -> None:
        self.asked = False
        self.listeners: list[Callable[[], None]] = []
        self._may_raise = False

    @contextlib.contextmanager
    def handling_signals(self, *, forced_by_second: bool) -> Iterator[None]:
        """A worker may be told twice of one Ctrl-C, so only the user's own process heeds a second."""

        def handle(number: int, frame: object) -> None:
            again, self.asked = self.asked, True
            for listener in self.listeners:
                listener()
            if forced_by_second if again else self._may_raise:
                raise KeyboardInterrupt

        numbers = (
            (signal.SIGINT, signal.SIGTERM) if threading.current_thread() is threading.main_thread() else ()
        )
        before = {number: signal.signal(number, handle) for number in numbers}
        try:
            yield
        finally:
            for number, handler in before.items():
                signal.signal(number, handler)

    @contextlib.contextmanager
    def allowed(self) -> Iterator[None]:
        """Where stopping at once does no harm."""
        self._may_raise = True
        try:
            yield
        finally:
            self._may_raise = False
