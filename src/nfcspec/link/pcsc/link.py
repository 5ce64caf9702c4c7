"""APDUs over PC/SC: through the card's connection while there is one, and as escape commands otherwise."""

import sys
import time
from typing import NamedTuple

from nfcspec.errors import DeviceError
from nfcspec.link.base import Complete, EscapeRefused, Link
from nfcspec.link.escapes import HIDES_CARD, may_hide_card, refusal
from nfcspec.link.pcsc import remedies
from nfcspec.link.pcsc.names import choose_reader
from nfcspec.link.pcsc.service import SERVICE_SECONDS, Service

SHARING_SECONDS = 2.0
"""Desktops look at each card that arrives, and let go of it within this time."""
_SHARING_POLL = 0.05
_WAIT_SLICE = 0.25
"""A wait for a card is cut into these, so that the context is soon free after Ctrl-C."""
_RECONNECTS = 3

_FEATURE_REQUEST, _ACS_ESCAPE, _LIBCCID_ESCAPE = 3400, 3500, 1
_ESCAPE_FEATURE = b"\x13\x04"
_GET_FIRMWARE_VERSION = bytes.fromhex("FF 00 48 00 00")


class _Connection(NamedTuple):
    handle: int
    protocol: int | None
    """None for a direct connection, to the reader alone."""


def open_pcsc(name_part: str) -> Link:
    """The reader with `name_part` in its name; if that is empty, the only reader."""
    service = Service()
    try:
        return PcscLink(service, choose_reader(name_part, service.reader_names()))
    except BaseException:
        service.close()
        raise


class PcscLink(Link):
    framing = "apdu"

    def __init__(self, service: Service, name: str) -> None:
        self.name = name
        self._service, self._scard = service, service.scard
        scard = self._scard
        self._protocols = scard.SCARD_PROTOCOL_T0 | scard.SCARD_PROTOCOL_T1
        self._handle_lost = (scard.SCARD_W_REMOVED_CARD, scard.SCARD_W_RESET_CARD, scard.SCARD_E_NO_SMARTCARD)
        self._card_unusable = (
            *self._handle_lost,
            scard.SCARD_W_UNRESPONSIVE_CARD,
            scard.SCARD_W_UNPOWERED_CARD,
            scard.SCARD_W_UNSUPPORTED_CARD,
            scard.SCARD_E_PROTO_MISMATCH,
        )
        self._connection: _Connection | None = None
        self._escape_code: int | None = None
        self._held = self._escapes_refused = False
        self._connect()

    def exchange(self, sent: bytes, timeout: float, complete: Complete | None = None) -> bytes | None:
        if not sent:
            return self._wait_for_atr(timeout)
        try:
            return self._send(sent, timeout)
        except TimeoutError:
            return None

    def reset_card(self) -> None:
        scard = self._scard
        handle, protocol = self._connect()
        if protocol is None:
            return
        result, protocol = self._service.call(
            scard.SCardReconnect,
            handle,
            scard.SCARD_SHARE_EXCLUSIVE,
            self._protocols,
            scard.SCARD_UNPOWER_CARD,
        )
        if result == scard.SCARD_S_SUCCESS:
            self._connection = _Connection(handle, protocol)
        else:
            self._disconnect()
            self._connect()

    def hold_card(self, held: bool) -> None:
        self._held = held

    def takes_escapes(self) -> bool:
        if self._escape_code is None and not self._escapes_refused:
            try:
                self._check_way_back(self._connect().handle)
            except EscapeRefused:
                self._escapes_refused = True
        return not self._escapes_refused

    def close(self) -> None:
        self._service.close(self._disconnect_now)

    def _send(self, apdu: bytes, timeout: float) -> bytes | None:
        for _ in range(_RECONNECTS):
            handle, protocol = self._connect()
            if protocol is None:
                why = "there is no card on the reader, so this must go as an escape command"
                return self._escape(handle, apdu, timeout, why)
            if protocol == self._scard.SCARD_PROTOCOL_T1 and may_hide_card(apdu):
                self._check_way_back(handle)
            result, answer = self._service.call_within(
                timeout, self._scard.SCardTransmit, handle, protocol, list(apdu)
            )
            if result == self._scard.SCARD_S_SUCCESS:
                return bytes(answer)
            self._disconnect()
            if self._held or result not in self._handle_lost:
                break  # It may have been carried out, so it must not go twice.
        self._card_state()
        return None

    def _check_way_back(self, handle: int) -> None:
        """With no card and no escape commands, a reader stays out of reach until it is unplugged."""
        self._escape_code = self._escape_code or self._advertised_escape_code(handle)
        if self._escape_code is None:
            self._escape(handle, _GET_FIRMWARE_VERSION, SERVICE_SECONDS, HIDES_CARD)

    def _escape(self, handle: int, apdu: bytes, timeout: float, why: str) -> bytes | None:
        scard = self._scard
        self._escape_code = self._escape_code or self._advertised_escape_code(handle)
        numbers = (_ACS_ESCAPE,) if sys.platform == "win32" else (_ACS_ESCAPE, _LIBCCID_ESCAPE)
        for code in [self._escape_code] if self._escape_code else map(scard.SCARD_CTL_CODE, numbers):
            result, answer = self._service.call_within(timeout, scard.SCardControl, handle, code, list(apdu))
            if result == scard.SCARD_S_SUCCESS:
                self._escape_code = code
                return bytes(answer)
            if result == scard.SCARD_E_SHARING_VIOLATION:
                raise DeviceError(remedies.held_by_another(self.name))
        self._card_state()
        if self._escape_code:
            return None  # The driver passes escape commands on, so the reader has failed this one.
        raise EscapeRefused(refusal(why))

    def _advertised_escape_code(self, handle: int) -> int | None:
        """From the driver's features (PC/SC part 10), which are each a tag, a length of 4 and a code."""
        scard = self._scard
        code = scard.SCARD_CTL_CODE(_FEATURE_REQUEST)
        result, answer = self._service.call(scard.SCardControl, handle, code, [])
        features = bytes(answer) if result == scard.SCARD_S_SUCCESS else b""
        for at in range(0, len(features) - 5, 6):
            if features[at : at + 2] == _ESCAPE_FEATURE:
                return int.from_bytes(features[at + 2 : at + 6], "big")
        return None

    def _wait_for_atr(self, timeout: float) -> bytes | None:
        state, atr = self._card_state()
        deadline = time.monotonic() + timeout
        while atr is None and (left := deadline - time.monotonic()) > 0:
            state, atr = self._card_state(state, min(left, _WAIT_SLICE))
        if atr is not None:
            self._connect()  # pcscd powers down a card that nobody holds.
        return atr

    def _card_state(self, known: int = 0, wait: float = 0.0) -> tuple[int, bytes | None]:
        """The state flags and the ATR, once they differ from `known`. Raises if the reader is lost."""
        scard = self._scard
        result, readers = self._service.call(
            scard.SCardGetStatusChange,
            self._service.context,
            round(wait * 1000 + 0.499),
            [(self.name, known)],
        )
        if result == scard.SCARD_E_TIMEOUT:
            return known, None
        _, state, atr = readers[0]
        if result == scard.SCARD_S_SUCCESS and state & (
            scard.SCARD_STATE_UNKNOWN | scard.SCARD_STATE_UNAVAILABLE
        ):
            result = scard.SCARD_E_READER_UNAVAILABLE
        self._check(result, "watch")
        usable = state & scard.SCARD_STATE_PRESENT and not state & scard.SCARD_STATE_MUTE and atr
        return state, bytes(atr) if usable else None

    def _connect(self) -> _Connection:
        """To the card, exclusively, if there is one; otherwise to the reader."""
        scard = self._scard
        if self._connection and (self._connection.protocol is not None or self._card_state()[1] is None):
            return self._connection
        self._disconnect()
        result, handle, protocol = self._try_connect(scard.SCARD_SHARE_EXCLUSIVE, self._protocols)
        direct = result in self._card_unusable
        if direct:
            result, handle, _ = self._try_connect(scard.SCARD_SHARE_DIRECT, 0)
        self._check(result, "connect to")
        self._connection = _Connection(handle, None if direct else protocol)
        return self._connection

    def _try_connect(self, share_mode: int, protocols: int) -> tuple[int, int, int]:
        deadline = time.monotonic() + SHARING_SECONDS
        while True:
            result, handle, protocol = self._service.call(
                self._scard.SCardConnect, self._service.context, self.name, share_mode, protocols
            )
            if result != self._scard.SCARD_E_SHARING_VIOLATION:
                return result, handle, protocol
            if time.monotonic() > deadline:
                raise DeviceError(remedies.held_by_another(self.name))
            time.sleep(_SHARING_POLL)

    def _disconnect(self) -> None:
        if self._connection:
            self._service.call(self._disconnect_now)

    def _disconnect_now(self) -> None:
        """Runs on the service's thread. A failure here only says that the handle is gone already."""
        connection, self._connection = self._connection, None
        if connection:
            self._scard.SCardDisconnect(connection.handle, self._scard.SCARD_LEAVE_CARD)

    def _check(self, result: int, action: str) -> None:
        scard = self._scard
        gone = (
            scard.SCARD_E_UNKNOWN_READER,
            scard.SCARD_E_READER_UNAVAILABLE,
            scard.SCARD_E_NO_READERS_AVAILABLE,
        )
        if result in gone:
            raise DeviceError(f"the PC/SC reader {self.name} was unplugged")
        self._service.check(result, f"{action} {self.name}")
