"""Shows a reference reader to pcscd as a GemPC Twin, the serial CCID reader that libccidtwin.so drives."""

import os
import tty
from functools import reduce
from operator import xor

from nfcspec.reference.clock import Process, Task
from nfcspec.reference.reader import UsbReader
from nfcspec.serve.loop import Loop

_START = b"\x03\x06"
_HEADER = 10
_SET_PARAMETERS, _POWER_ON, _POWER_OFF, _ESCAPE, _TRANSFER = 0x61, 0x62, 0x63, 0x6B, 0x6F
_REPLY_TYPES = {_SET_PARAMETERS: 0x82, _POWER_ON: 0x80, _ESCAPE: 0x83, _TRANSFER: 0x80}
_SLOT_STATUS = 0x81
_START_UP_ESCAPES = (b"\x02", b"\x01\x01\x01")
_PPS, _S_BLOCK, _S_RESPONSE = 0xFF, 0xC0, 0x20


class Twin:
    """T=1 only, and without chaining: enough for the short APDUs of the comparison."""

    def __init__(self, loop: Loop, reader: UsbReader) -> None:
        self._loop, self._reader = loop, reader
        self._line, self._driver_side = os.openpty()
        tty.setraw(self._driver_side)
        self.port = os.ttyname(self._driver_side)
        self._received = b""
        self._powered = False
        self._sequence = 0
        reader.card_changed.listeners.append(lambda: setattr(self, "_powered", False))
        loop.add_reader(self._line, self._on_readable)

    def _on_readable(self) -> None:
        self._received += os.read(self._line, 4096)
        size = len(_START) + _HEADER + int.from_bytes(self._received[3:7], "little") + 1
        if len(self._received) >= size:
            frame, self._received = self._received[:size], self._received[size:]
            os.write(self._line, frame)  # The driver expects an echo.
            Task(self._loop.clock, self._answer(frame[len(_START) : -1]))

    def _answer(self, message: bytes) -> Process[None]:
        kind = message[0]
        data = yield from self._carry_out(kind, message[_HEADER:])
        status = 2 if self._reader.atr is None else 0 if self._powered else 1
        failure = (status | 0x40, 0xFE) if data is None else (status, 0)
        data = data or b""
        reply = bytes([_REPLY_TYPES.get(kind, _SLOT_STATUS)]) + len(data).to_bytes(4, "little")
        os.write(self._line, _with_xor(_START + reply + message[5:7] + bytes([*failure, 0]) + data))

    def _carry_out(self, kind: int, data: bytes) -> Process[bytes | None]:
        if kind == _ESCAPE:
            if data[:1] == b"\xff":
                return (yield from self._reader.escape(data))
            return b"" if data in _START_UP_ESCAPES else None
        if kind in (_POWER_ON, _TRANSFER) and self._reader.atr is None:
            return None
        if kind == _POWER_ON:
            yield from self._reader.reset_card()
            self._powered, self._sequence = True, 0
            return self._reader.atr
        if kind == _TRANSFER:
            return (yield from self._answer_block(data))
        self._powered &= kind != _POWER_OFF
        return data

    def _answer_block(self, block: bytes) -> Process[bytes]:
        if block[0] == _PPS:
            return block
        if block[1] & _S_BLOCK == _S_BLOCK:
            return _with_xor(bytes([0, block[1] | _S_RESPONSE]) + block[2:-1])
        answer = yield from self._reader.transmit(block[3:-1])
        control, self._sequence = self._sequence, self._sequence ^ 0x40
        return _with_xor(bytes([0, control, len(answer)]) + answer)


def _with_xor(data: bytes) -> bytes:
    return data + bytes([reduce(xor, data)])
