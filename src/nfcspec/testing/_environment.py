"""Leads this process, and the programs that it starts, to the open readers and to no others.

pcsc-lite reads PCSCLITE_CSOCK_NAME once per process. So the variable always names one link of this process's
own, and the link is pointed at each USB reader in turn.
"""

import atexit
import contextlib
import ctypes
import functools
import os
import shutil
import tempfile
import threading
from collections.abc import Iterator, Mapping
from pathlib import Path

from nfcspec.errors import UsageError
from nfcspec.serve.private import short_temporary_folder

PCSC = "PCSCLITE_CSOCK_NAME"
_PROBE_LIMIT = 10.0

_lock = threading.RLock()
_layers: dict[object, Mapping[str, str]] = {}
"""The variables of each exported reader, oldest first."""
_before: dict[str, str | None] = {}
_bound: set[int] = set()
"""Holds this process's id once pcsc-lite is known to use its link."""


@functools.cache
def _folder_of(process: int) -> Path:
    folder = Path(tempfile.mkdtemp(prefix="nfcspec-", dir=short_temporary_folder()))

    @atexit.register
    def remove() -> None:
        if os.getpid() == process:
            shutil.rmtree(folder, ignore_errors=True)

    return folder


def _link() -> Path:
    return _folder_of(os.getpid()) / "pcscd.comm"


def is_bound() -> bool:
    return os.getpid() in _bound


def leading_to(own: Mapping[str, str]) -> dict[str, str]:
    """`own`, over the exported readers' variables, over those that keep PC/SC and libnfc off real devices."""
    with _lock:
        variables = {
            PCSC: str(_link()),
            "LIBNFC_AUTO_SCAN": "false",
            "LIBNFC_INTRUSIVE_SCAN": "false",
            "LIBNFC_DEVICE": f"pn532_uart:{_link().with_name('no-port')}",
        }
        for layer in (*_layers.values(), own):
            variables.update(layer)
        return variables


@contextlib.contextmanager
def exported(variables: Mapping[str, str]) -> Iterator[None]:
    """Put a reader's variables in `os.environ`. Of several, the latest wins; they may end in any order."""
    key = object()
    try:
        with _lock:
            _layers[key] = variables
            _apply()
            if PCSC in variables and not is_bound():
                _bind_pcsc_lite()
        yield
    finally:
        with _lock:
            del _layers[key]
            _apply()


def _apply() -> None:
    wanted = leading_to({}) if _layers else {}
    link = _link()
    link.unlink(missing_ok=True)
    if wanted:
        if wanted[PCSC] != str(link):
            link.symlink_to(wanted[PCSC])
        wanted[PCSC] = str(link)
    for name in _before.keys() - wanted.keys():
        if (value := _before.pop(name)) is None:
            os.environ.pop(name, None)
        else:
            os.environ[name] = value
    for name, value in wanted.items():
        _before.setdefault(name, os.environ.get(name))
        os.environ[name] = value


def _bind_pcsc_lite() -> None:
    """Have the library read the variable now, and refuse to go on if it has already read another value."""
    try:
        library = ctypes.CDLL("libpcsclite.so.1")
    except OSError:
        return
    # The library does not tell its path. It is ours if the service comes and goes with the link.
    _link().unlink()
    elsewhere = _finds_a_service(library)
    _apply()
    if elsewhere or not _finds_a_service(library):
        raise UsageError(
            "this process used PC/SC before the reader started, and pcsc-lite keeps the first socket that it"
            " is given. Make no PC/SC call at import or in a test without a reader; or, if only other"
            " programs are to use this reader, start it with export=False"
        )
    _bound.add(os.getpid())


def _finds_a_service(library: ctypes.CDLL) -> bool:
    results: list[int] = []

    def probe() -> None:
        context = ctypes.c_long()
        results.append(library.SCardEstablishContext(ctypes.c_ulong(0), None, None, ctypes.byref(context)))
        if results == [0]:
            library.SCardReleaseContext(context)

    thread = threading.Thread(target=probe, daemon=True)
    thread.start()
    thread.join(_PROBE_LIMIT)
    return not any(results)
