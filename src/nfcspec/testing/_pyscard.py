"""Makes it harmless that a host in this process leaves pyscard's connections to their destructors.

A destructor calls the PC/SC service. Run by the garbage collector on the reader's own thread, it would wait
for itself for ever. Run after the reader has gone, it raises, which pytest blames on some later test.
"""

import contextlib
import gc
import sys
import threading
from collections.abc import Iterator

from nfcspec.testing._environment import is_bound

_HOLDERS = ("PCSCCardConnection", "PCSCCardRequest")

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
                    _release_dead_contexts()
                finally:
                    if _was_collecting:
                        gc.enable()


def _release_dead_contexts() -> None:
    """With no reader open, every context of a process that is bound to our link is dead."""
    modules = {name: sys.modules.get(f"smartcard.pcsc.{name}") for name in _HOLDERS}
    # Without `release`, an older pyscard has no state that says "released".
    kinds = [kind for name, module in modules.items() if hasattr(kind := getattr(module, name, 0), "release")]
    if not kinds or not is_bound():
        return
    for holder in gc.get_referrers(*kinds):
        if type(holder) in kinds and (context := getattr(holder, "hcontext", None)) is not None:
            holder.hcard = holder.hcontext = None
            sys.modules["smartcard.scard"].SCardReleaseContext(context)
