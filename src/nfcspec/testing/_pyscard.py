"""Keeps what pyscard leaves behind in this process from harming the reader or the next test.

Its destructors call the PC/SC service. Run by the garbage collector on the reader's own thread, one would
wait for itself for ever. Run after the reader has gone, it raises, which pytest blames on some later test.
"""

import contextlib
import gc
import sys
import threading
from collections.abc import Iterator

from nfcspec.testing._environment import is_bound

_HOLDERS = ("PCSCCardConnection", "PCSCCardRequest")
_MONITOR_LIMIT = 5.0

_lock = threading.Lock()
_readers = 0
_was_collecting = False


@contextlib.contextmanager
def destructors_held() -> Iterator[None]:
    """Around the whole life of a USB reader that this process can reach."""
    global _readers, _was_collecting
    with _lock:
        if not _readers:
            _was_collecting = gc.isenabled()
            gc.disable()
        _readers += 1
    try:
        yield
    finally:
        with _lock:
            _readers -= 1
            if not _readers:
                try:
                    if is_bound():
                        _release_dead_contexts()
                        _forget_card_monitor()
                finally:
                    if _was_collecting:
                        gc.enable()


def _forget_card_monitor() -> None:
    """pyscard has one for the whole process, whose thread ends for good when the service goes."""
    module = sys.modules.get("smartcard.CardMonitoring")
    if module is not None and (thread := module.CardMonitoringThread.instance) is not None:
        thread.stop()
        thread.join(_MONITOR_LIMIT)
        module.CardMonitoringThread.instance = module.CardMonitor.instance = None


def _release_dead_contexts() -> None:
    """With no reader open, every context of a process that is bound to our link is dead."""
    modules = {name: sys.modules.get(f"smartcard.pcsc.{name}") for name in _HOLDERS}
    # Without `release`, an older pyscard has no state that says "released".
    kinds = [kind for name, module in modules.items() if hasattr(kind := getattr(module, name, 0), "release")]
    for holder in gc.get_referrers(*kinds) if kinds else ():
        if type(holder) not in kinds or (context := getattr(holder, "hcontext", None)) is None:
            continue
        if hasattr(holder, "hcard"):
            holder.hcard = holder.hcontext = None
            sys.modules["smartcard.scard"].SCardReleaseContext(context)
        else:
            # A thread may still be waiting in the request, and needs its context to find the service gone.
            holder.release = lambda: None
