"""A PC/SC context whose every call has a time limit.

PC/SC calls have none of their own and SCardTransmit cannot be cancelled, so they run on a daemon thread:
pyscard lets go of the GIL in each, and a call that never returns does not keep the process alive.
"""

import threading
import time
from collections.abc import Callable
from queue import SimpleQueue
from typing import Any

from nfcspec.errors import DeviceError
from nfcspec.link.pcsc import remedies

SERVICE_SECONDS = 10.0
"""For a call that sends no command. pcscd may have to start first."""
LATE_SECONDS = 10.0
"""How long past its limit a call may still return. An ACR122U gives up on its chip after about 5 s."""


class _Call:
    def __init__(self, function: Callable[[], Any], limit: float) -> None:
        self.function = function
        self.deadline = time.monotonic() + limit
        self.done = threading.Event()
        self.result: Any = None
        self.error: Exception | None = None


class Service:
    def __init__(self) -> None:
        try:
            from smartcard import scard
        except ImportError as error:
            raise DeviceError(remedies.no_pyscard(str(error))) from error
        self.scard: Any = scard
        self._calls: SimpleQueue[_Call | None] = SimpleQueue()
        self._last: _Call | None = None
        self._closed = False
        self.context: int | None = None
        threading.Thread(target=_work, args=(self._calls,), name="pcsc", daemon=True).start()
        try:
            self.check(self.call(self._establish), "reach the PC/SC service")
        except BaseException:
            self.close()
            raise

    def call(self, function: Callable[..., Any], *arguments: object) -> Any:
        try:
            return self.call_within(SERVICE_SECONDS, function, *arguments)
        except TimeoutError:
            raise DeviceError(
                f"the PC/SC service did not answer within {SERVICE_SECONDS:g} s; close other programs that"
                " use the reader, or restart the service"
            ) from None

    def call_within(self, limit: float, function: Callable[..., Any], *arguments: object) -> Any:
        """Raises TimeoutError after `limit` seconds. The next call waits for the late result and drops it."""
        if self._closed:
            raise DeviceError("the PC/SC link is closed")
        last = self._last
        if last and not last.done.wait(max(0.0, last.deadline + LATE_SECONDS - time.monotonic())):
            raise DeviceError("the PC/SC reader has stopped answering; unplug it and plug it in again")
        call = _Call(lambda: function(*arguments), limit)
        self._calls.put(call)
        self._last = call
        if not call.done.wait(min(limit, threading.TIMEOUT_MAX)):
            raise TimeoutError
        if call.error:
            raise call.error
        return call.result

    def reader_names(self) -> list[str]:
        result, names = self.call(self.scard.SCardListReaders, self.context, [])
        if result == self.scard.SCARD_E_NO_READERS_AVAILABLE:
            return []
        self.check(result, "list the PC/SC readers")
        return list(names)

    def check(self, result: int, action: str) -> None:
        scard = self.scard
        if result == scard.SCARD_S_SUCCESS:
            return
        if result in (scard.SCARD_E_NO_SERVICE, scard.SCARD_E_SERVICE_STOPPED, scard.SCARD_F_COMM_ERROR):
            raise DeviceError(remedies.no_service())
        if result == scard.SCARD_W_SECURITY_VIOLATION:
            raise DeviceError(remedies.access_denied())
        cause = scard.SCardGetErrorMessage(result).strip().rstrip(".")
        raise DeviceError(f"cannot {action}: {cause} (0x{result & 0xFFFFFFFF:08X})")

    def close(self, *first: Callable[[], object]) -> None:
        """Make the calls in `first` and release the context. Behind a call that hangs, that happens later."""
        if self._closed:
            return
        self._closed = True
        for function in (*first, self._release):
            call = _Call(function, 0)
            self._calls.put(call)
        self._calls.put(None)
        if self._last is None or self._last.done.is_set():
            call.done.wait(SERVICE_SECONDS)

    def _establish(self) -> int:
        result, context = self.scard.SCardEstablishContext(self.scard.SCARD_SCOPE_USER)
        if result == self.scard.SCARD_S_SUCCESS:
            self.context = context
        return int(result)

    def _release(self) -> None:
        if self.context is not None:
            self.scard.SCardReleaseContext(self.context)


def _work(calls: SimpleQueue[_Call | None]) -> None:
    while call := calls.get():
        try:
            call.result = call.function()
        except Exception as error:
            call.error = error
        call.done.set()


def list_readers() -> list[str]:
    """The readers' names. The service knows them, so nothing goes to a reader."""
    service = Service()
    try:
        return service.reader_names()
    finally:
        service.close()
