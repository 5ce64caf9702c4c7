"""Runs the program of `nfcspec exec` as if nothing stood between it and its caller."""

import contextlib
import os
import signal
import subprocess
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence

from nfcspec.errors import UsageError

_NAMES = ("SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGUSR1", "SIGUSR2", "SIGALRM", "SIGBREAK")
_PASSED_ON: list[int] = [getattr(signal, name) for name in _NAMES if hasattr(signal, name)]
_SENT_BY_TERMINAL = 0x80
"""Linux's SI_KERNEL."""

_held: list[int] = []


class NotStarted(UsageError):
    """With the status that a shell gives: 127 if the program is missing, or else 126."""

    def __init__(self, program: str, error: OSError) -> None:
        missing = isinstance(error, FileNotFoundError) or not program
        super().__init__(f"{program}: {'command not found' if missing else error.strerror}")
        self.exit_status = 127 if missing else 126


@contextlib.contextmanager
def held_signals() -> Iterator[None]:
    """Keeps signals from cutting set-up or clean-up short. One that is ignored stays so, as under nohup."""
    heeded = [number for number in _PASSED_ON if signal.getsignal(number) != signal.SIG_IGN]
    before = {number: signal.signal(number, lambda caught, _: _held.append(caught)) for number in heeded}
    try:
        yield
    finally:
        _held.clear()
        for number, handler in before.items():
            signal.signal(number, handler)


def run_child(arguments: Sequence[str], variables: Mapping[str, str], meanwhile: Callable[[], object]) -> int:
    """The program's exit status, or 128 plus the signal that ended it. Call this within `held_signals`.

    `meanwhile` is called once the program has started. Threads must not be started before that.
    """
    if _held:
        return 128 + _held[0]
    if hasattr(signal, "SIGCHLD"):
        signal.signal(signal.SIGCHLD, signal.SIG_DFL)  # if a caller left it ignored, the status would be lost
    try:
        # Ours are not inheritable, so this passes on just the descriptors that the caller gave.
        child = subprocess.Popen(arguments, env={**os.environ, **variables}, close_fds=False)
    except OSError as error:
        raise NotStarted(arguments[0], error) from None
    with child:
        if sys.platform == "linux":
            _wait_and_tell_senders_apart(child, meanwhile)
        else:
            _wait(child, meanwhile)
    return child.returncode if child.returncode >= 0 else 128 - child.returncode


def _wait_and_tell_senders_apart(child: "subprocess.Popen[bytes]", meanwhile: Callable[[], object]) -> None:
    """The terminal sends Ctrl-C to the program too, and a second one would cut its clean-up short."""
    awaited = {*_PASSED_ON, signal.SIGCHLD}
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, awaited)
    try:
        meanwhile()
        while child.poll() is None:
            while _held:
                child.send_signal(_held.pop(0))
            caught = signal.sigwaitinfo(awaited)
            typed = caught.si_code == _SENT_BY_TERMINAL and caught.si_signo in (signal.SIGINT, signal.SIGQUIT)
            if caught.si_signo != signal.SIGCHLD and not (typed and os.getpgid(child.pid) == os.getpgrp()):
                child.send_signal(caught.si_signo)
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)


def _wait(child: "subprocess.Popen[bytes]", meanwhile: Callable[[], object]) -> None:
    # A Windows console signals every program on it, and there is no other sender.
    if os.name == "posix":
        for number in _PASSED_ON:
            signal.signal(number, lambda caught, _: child.send_signal(caught))
        for number in _held:
            child.send_signal(number)
    meanwhile()
    child.wait()
