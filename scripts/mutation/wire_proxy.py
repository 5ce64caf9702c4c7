"""A proxy around a reference reader. It takes each reply apart, lets a Tamper change it, and reframes it."""

import functools
from collections.abc import Callable
from typing import Any, Literal, NamedTuple

from nfcspec.device.driver import DIRECT_TRANSMIT, GET_VERSION, SUCCESS
from nfcspec.device.pcsc import GET_RESPONSE
from nfcspec.device.pn532 import GET_VERSION as GET_CHIP_VERSION
from nfcspec.models import Model
from nfcspec.reference.bench import Bench
from nfcspec.reference.clock import Process
from nfcspec.reference.faults.frames import DIALECTS
from nfcspec.reference.reader import StreamReader, UsbReader
from nfcspec.spec.decode import Decoder
from nfcspec.spec.suite import DeviceSpec, Suite
from nfcspec.wire import acr122_serial, pn532

Layer = Literal["chip", "apdu", "atr", "frame", "repeat"]
"""`repeat` is the frame that a NAK or NACK asks for again."""
REFUSED = bytes([pn532.SYNTAX_ERROR])
_READERS_REFUSALS = (b"", b"\x63\x7f")


class Said(NamedTuple):
    """One reply at one layer."""

    layer: Layer
    request: bytes
    reply: bytes
    tag: str
    """The kind of the first tag in the field, if there is one."""


class Tamper:
    """This one changes nothing."""

    def attach(self, bench: Bench) -> None:
        """Called when a proxy is put around a reader on this bench."""

    def reply(self, said: Said) -> bytes:
        return said.reply

    def pretend(self, layer: Layer, request: bytes, tag: str) -> bytes | None:
        """The answer to give without troubling the reader, if any."""
        return None


@functools.cache
def decoder_for(model: Model) -> Decoder:
    return Decoder(DeviceSpec(Suite(), model))


class _Layers:
    """Finds the chip's answer inside a reader's."""

    def __init__(self, model: Model, bench: Bench, tamper: Tamper) -> None:
        self._decoder, self._field, self._tamper = decoder_for(model), bench.field, tamper
        tamper.attach(bench)

    @property
    def _tag(self) -> str:
        return self._field.tags[0].kind if self._field.tags else ""

    def edit(self, layer: Layer, request: bytes, reply: bytes) -> bytes:
        return self._tamper.reply(Said(layer, request, reply, self._tag))

    def pretend(self, layer: Layer, request: bytes) -> bytes | None:
        if layer == "apdu" and (command := self.chip_command(request)):
            answer = self.pretend("chip", command)
            return answer and answer + SUCCESS
        return self._tamper.pretend(layer, request, self._tag)

    def chip_command(self, apdu: bytes) -> bytes | None:
        return self._decoder.carried(apdu, "apdu") if apdu.startswith(DIRECT_TRANSMIT) else None

    def edit_inside(self, apdu: bytes, answer: bytes) -> bytes:
        command = self.chip_command(apdu)
        if command and len(answer) > 2 and answer.endswith(SUCCESS):
            return self.edit("chip", command, answer[:-2]) + SUCCESS
        if command and answer in _READERS_REFUSALS:
            changed = self.edit("chip", command, REFUSED)
            # The error frame itself never leaves a reader, so only an answer in its place can show.
            return changed + SUCCESS if changed[:1] == bytes([pn532.FROM_CHIP]) else answer
        return answer


class _Transparent:
    _inner: object

    def __getattr__(self, name: str) -> Any:
        """A server and its faults also look at the reader's chip and LEDs, and whether it is busy."""
        return getattr(self._inner, name)


class StreamProxy(_Transparent, StreamReader):
    _inner: StreamReader

    def __init__(self, inner: StreamReader, model: Model, bench: Bench, tamper: Tamper) -> None:
        self._inner, self._clock, self._layers = inner, bench.clock, _Layers(model, bench, tamper)
        self._is_chip, self._dialect = model.framing == "pn532", DIALECTS[model.framing]
        self._unfinished, self._heard_at = b"", 0.0
        self._request = b""
        self._pretended: bytes | None = None
        self._answered = False
        self.on_output = lambda data: None
        inner.on_output = self._from_reader

    @property
    def baud(self) -> int:
        return self._inner.baud

    @baud.setter
    def baud(self, baud: int) -> None:
        self._inner.baud = baud

    def receive(self, data: bytes) -> None:
        if self._clock.now - self._heard_at > self._dialect.patience:
            self._unfinished = b""
        self._heard_at = self._clock.now
        commands, self._unfinished = self._dialect.commands(self._unfinished + data)
        if commands and not getattr(self._inner, "busy", False):
            # A chip drops its command for the next, and a reader ignores the next.
            self._request, self._answered = commands[-1 if self._is_chip else 0][1], False
            self._pretended = self._layers.pretend("chip" if self._is_chip else "apdu", self._request)
            if self._pretended is not None:
                data = self._made_harmless(data)
        self._inner.receive(data)

    def _made_harmless(self, data: bytes) -> bytes:
        """The reader is asked for its version instead, so that the frames around the answer are its own."""
        if self._is_chip:
            return data.replace(pn532.encode(self._request), pn532.encode(GET_CHIP_VERSION))
        frame = acr122_serial.split(data, from_host=True)[0].raw
        harmless = acr122_serial.Message.decode(frame)._replace(data=GET_VERSION)
        return data.replace(frame, harmless.encode())

    def _from_reader(self, frame: bytes) -> None:
        is_reply = len(frame) > (len(pn532.ACK) if self._is_chip else 4)
        if is_reply:
            frame = self._chip_frame(frame) if self._is_chip else self._reader_frame(frame)
        frame = self._layers.edit("frame", self._request, frame)
        if is_reply and self._answered:
            frame = self._layers.edit("repeat", b"", frame)
        self._answered |= is_reply
        if frame:
            self.on_output(frame)

    def _chip_frame(self, frame: bytes) -> bytes:
        given = pn532.split(frame)[0].data
        changed = self._layers.edit("chip", self._request, self._pretended or given)
        # The preamble and postamble stay as they were, since the chip can be set to send none.
        return frame.replace(pn532.encode(given)[1:-1], pn532.encode(changed)[1:-1])

    def _reader_frame(self, frame: bytes) -> bytes:
        message, layers = acr122_serial.Message.decode(frame), self._layers
        if message.type != acr122_serial.DATA_BLOCK:
            return frame
        if not self._request:
            return message._replace(data=layers.edit("atr", b"", message.data)).encode()
        answer = layers.edit_inside(self._request, self._pretended or message.data)
        return message._replace(data=layers.edit("apdu", self._request, answer)).encode()


_Send = Callable[[bytes], Process[bytes | None]]


class UsbProxy(_Transparent, UsbReader):
    _inner: UsbReader

    def __init__(self, inner: UsbReader, model: Model, bench: Bench, tamper: Tamper) -> None:
        self._inner, self._layers = inner, _Layers(model, bench, tamper)
        self._two_steps = inner.protocol == "T=0"
        self._waiting = b""
        """Firmware 1xx: what Get Response has yet to fetch."""
        self.pcsc_name, self.card_changed = inner.pcsc_name, inner.card_changed
        self._follow_card()
        inner.card_changed.listeners.append(self._follow_card)

    def _follow_card(self) -> None:
        atr = self._inner.atr
        self.atr, self.protocol = atr and self._layers.edit("atr", b"", atr), self._inner.protocol

    def reset_card(self) -> Process[None]:
        self._waiting = b""
        yield from self._inner.reset_card()
        self._follow_card()

    def transmit(self, apdu: bytes) -> Process[bytes]:
        return (yield from self._pass(self._inner.transmit, apdu)) or b""

    def escape(self, apdu: bytes) -> Process[bytes | None]:
        return self._inner.escape(apdu) if self._two_steps else self._pass(self._inner.escape, apdu)

    def _pass(self, send: _Send, apdu: bytes) -> Process[bytes | None]:
        answer = yield from (self._in_two_steps if self._two_steps else self._at_once)(send, apdu)
        return None if answer is None else self._layers.edit("apdu", apdu, answer)

    def _at_once(self, send: _Send, apdu: bytes) -> Process[bytes | None]:
        answer = self._layers.pretend("apdu", apdu)
        if answer is None:
            answer = yield from send(apdu)
        if answer and self._two_steps and apdu.startswith(DIRECT_TRANSMIT) and answer[0] == 0x61:
            answer = b""
            while len(part := (yield from send(GET_RESPONSE + b"\x00")) or b"") == 256:
                answer += part
            answer += part if not answer or part != b"\x63\x00" else b""
        return None if answer is None else self._layers.edit_inside(apdu, answer)

    def _in_two_steps(self, send: _Send, apdu: bytes) -> Process[bytes | None]:
        """The chip's answer is fetched at once and kept here, so that LEN can follow a change to it."""
        if self._waiting and apdu[:-1] == GET_RESPONSE:
            size = apdu[4] or 256
            part, self._waiting = self._waiting[:size], self._waiting[size:]
            return part
        answer = yield from self._at_once(send, apdu)
        if apdu.startswith(DIRECT_TRANSMIT):
            self._waiting = answer if answer and answer.endswith(SUCCESS) else b""
            return bytes([0x61, min(len(self._waiting), 0xFF)]) if self._waiting else answer
        return answer


def proxied(
    reader: StreamReader | UsbReader, model: Model, bench: Bench, tamper: Tamper
) -> StreamProxy | UsbProxy:
    if isinstance(reader, StreamReader):
        return StreamProxy(reader, model, bench, tamper)
    return UsbProxy(reader, model, bench, tamper)
