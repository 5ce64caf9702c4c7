"""The one thread on which a server's sockets, terminals and virtual clock all run."""

import contextlib
import os
import select
import selectors
import socket
import sys
import threading
import time
from collections import deque
from collections.abc import Callable
from typing import Protocol, TypeVar

from nfcspec.errors import DeviceError
from nfcspec.models import Timing
from nfcspec.reference.clock import Clock
from nfcspec.terminal import printable

T = TypeVar("T")
Callback = Callable[[], object]

_LONGEST_WAIT = 3600.0
_MOMENT = 1e-6


class _HasFileno(Protocol):
    def fileno(self) -> int: ...


File = int | _HasFileno


class Loop:
    """Calls back when a file is ready, and moves the clock around every callback.

    With `real` timing the clock follows the wall clock. With `instant` timing the devices finish their
    work at once, and only limits on the host take real time. `call` and `stop` may be used from any
    thread; all else belongs to the thread that is in `run`.
    """

    def __init__(self, clock: Clock, timing: Timing = "instant") -> None:
        self.clock, self.timing = clock, timing
        self.on_error: Callable[[Exception], None] = _print_error
        """Gets what a callback raised. The loop goes on."""
        self._selector = selectors.DefaultSelector()
        self._calls: deque[Callback] = deque()
        self._lock = threading.Lock()
        self._thread: int | None = None
        self._stopping = self._ended = False
        self._synced = time.perf_counter()
        self._wake_reader, self._wake_writer = socket.socketpair()
        self._wake_reader.setblocking(False)
        self._wake_writer.setblocking(False)
        self.add_reader(self._wake_reader, self._run_calls)

    def add_reader(self, fileobj: File, callback: Callback) -> None:
        self._watch(fileobj, 0, callback)

    def remove_reader(self, fileobj: File) -> None:
        """Harmless if the file is not watched. Call it before closing the file."""
        self._watch(fileobj, 0, None)

    def add_writer(self, fileobj: File, callback: Callback) -> None:
        self._watch(fileobj, 1, callback)

    def remove_writer(self, fileobj: File) -> None:
        self._watch(fileobj, 1, None)

    def call(self, function: Callable[[], T]) -> T:
        """Run `function` on the loop, wait until the devices have reacted, and return or raise as it did."""
        if self._thread == threading.get_ident():
            return function()
        done = threading.Event()
        results: list[T] = []
        errors: list[BaseException] = []

        def run() -> None:
            try:
                results.append(function())
            except BaseException as error:  # pytest's own failures are no Exceptions
                errors.append(error)
            self.catch_up()
            done.set()

        with self._lock:
            if self._ended:
                raise DeviceError("the server has stopped")
            self._calls.append(run)
        self._wake()
        done.wait()
        if errors:
            raise errors[0]
        return results[0]

    def catch_up(self) -> None:
        """Let the devices react now, as they otherwise do when the callback returns."""
        finish = self.clock.skip_work if self.timing == "instant" else self._run_due_timers
        while not self._attempt(finish):
            pass

    def run(self) -> None:
        """Serve until `stop`."""
        self._thread = threading.get_ident()
        self._synced = time.perf_counter()
        try:
            self.catch_up()
            while not self._stopping:
                self._turn()
        finally:
            self._end_calls()

    def stop(self) -> None:
        """Also safe in a signal handler."""
        self._stopping = True
        self._wake()

    @property
    def wake_fd(self) -> int:
        """For `signal.set_wakeup_fd`: a byte written here ends the loop's wait."""
        return self._wake_writer.fileno()

    def close(self) -> None:
        self._end_calls()
        self._selector.close()
        self._wake_reader.close()
        self._wake_writer.close()

    def _turn(self) -> None:
        ready = self._wait()
        # Input that waits was perhaps sent in time, so a server that ran late must not blame the host.
        self._pass_time(spare_timers=bool(ready) and self.timing == "instant")
        for key, events in ready:
            callbacks = key.data
            if events & selectors.EVENT_READ and callbacks[0] is not None:
                self._attempt(callbacks[0])
            if events & selectors.EVENT_WRITE and callbacks[1] is not None:
                self._attempt(callbacks[1])
            self.catch_up()
        if not ready:
            self.catch_up()

    def _wait(self) -> list[tuple[selectors.SelectorKey, int]]:
        due = self.clock.next_due()
        if due is None:
            return self._selector.select()
        left = min(due - self.clock.now - (time.perf_counter() - self._synced), _LONGEST_WAIT)
        if left > 0 and hasattr(self._selector, "fileno"):
            # epoll rounds a time-out up to a millisecond, which is 11 bytes at 115200 baud. select does not.
            with contextlib.suppress(ValueError):
                select.select([self._selector], [], [], left)
                left = 0
        return self._selector.select(left)

    def _pass_time(self, *, spare_timers: bool) -> None:
        now = time.perf_counter()
        moment = self.clock.now + now - self._synced
        self._synced = now
        due = self.clock.next_due() if spare_timers else None
        # A timer is spared once only, or a busy client would stop time.
        if due is not None and self.clock.now + 2 * _MOMENT < due <= moment:
            moment = due - _MOMENT
        while not self._attempt(lambda: self.clock.advance_to(moment)):
            pass

    def _run_due_timers(self) -> None:
        self.clock.advance_to(self.clock.now)

    def _attempt(self, callback: Callback) -> bool:
        try:
            callback()
        except Exception as error:
            self.on_error(error)
            return False
        return True

    def _watch(self, fileobj: File, side: int, callback: Callback | None) -> None:
        try:
            key = self._selector.get_key(fileobj)
        except (KeyError, ValueError, RuntimeError):
            key = None
        # The list is changed in place, so that an event already fetched finds its callback gone.
        callbacks: list[Callback | None] = key.data if key else [None, None]
        callbacks[side] = callback
        events = (selectors.EVENT_READ if callbacks[0] else 0) | (
            selectors.EVENT_WRITE if callbacks[1] else 0
        )
        if key is None:
            if events:
                self._selector.register(fileobj, events, callbacks)
        elif not events:
            self._selector.unregister(fileobj)
        elif events != key.events:
            self._selector.modify(fileobj, events, callbacks)

    def _wake(self) -> None:
        with contextlib.suppress(OSError):
            self._wake_writer.send(b"\0")

    def _run_calls(self) -> None:
        with contextlib.suppress(OSError):
            self._wake_reader.recv(4096)
        while self._calls:
            self._calls.popleft()()

    def _end_calls(self) -> None:
        with self._lock:
            self._ended = True
        self._run_calls()
        self._thread = None


def _print_error(error: Exception) -> None:
    if os.environ.get("NFCSPEC_DEBUG"):
        sys.excepthook(type(error), error, error.__traceback__)
    with contextlib.suppress(OSError):
        cause = printable(f"{type(error).__name__}: {error}")
        print(f"nfcspec: internal error, still serving: {cause}", file=sys.stderr, flush=True)
