"""One client's context: turns the fields of its requests into calls on the slot."""

from collections.abc import Callable, Iterator
from typing import Any

from nfcspec.reference.clock import Process
from nfcspec.serve.pcsc import protocol as p
from nfcspec.serve.pcsc.protocol import Message, Refusal
from nfcspec.serve.pcsc.slot import Handle, Slot
from nfcspec.serve.pcsc.table import TableWatch

Fields = list[Any]
Handler = Callable[[Fields, bytes], Process[bytes | None] | None]
"""Fills in the outputs among the fields. One that takes time is a process, and returns the reply's data."""

_MAX_HANDLES = 200


class Context:
    def __init__(
        self, slot: Slot, watch: TableWatch, numbers: Iterator[int], watches: dict[int, TableWatch]
    ) -> None:
        """`numbers` and `watches` are shared by all clients: a cancel comes on a connection of its own."""
        self._slot, self._watch, self._numbers, self._watches = slot, watch, numbers, watches
        self._number: int | None = None
        self._handles: dict[int, Handle] = {}
        self.handlers: dict[int, Handler] = {
            Message.VERSION: self._version,
            Message.ESTABLISH_CONTEXT: self._establish,
            Message.RELEASE_CONTEXT: self._release,
            Message.CANCEL: self._cancel,
            Message.CONNECT: self._connect,
            Message.RECONNECT: self._reconnect,
            Message.DISCONNECT: self._disconnect,
            Message.BEGIN_TRANSACTION: lambda fields, _: slot.begin_transaction(self._handle(fields)),
            Message.END_TRANSACTION: lambda fields, _: slot.end_transaction(self._handle(fields), fields[1]),
            Message.STATUS: lambda fields, _: slot.check(self._handle(fields)),
            Message.TRANSMIT: self._transmit,
            Message.CONTROL: self._control,
            Message.GET_ATTRIBUTE: self._get_attribute,
            Message.SET_ATTRIBUTE: self._set_attribute,
        }

    def end(self) -> Process[None]:
        if self._number is not None:
            del self._watches[self._number]
        handles, self._handles, self._number = list(self._handles.values()), {}, None
        yield from self._slot.abandon(handles)

    def _handle(self, fields: Fields) -> Handle:
        handle = self._handles.get(fields[0])
        if handle is None:
            raise Refusal(p.INVALID_HANDLE)
        return handle

    def _check_context(self, number: int) -> None:
        if number != self._number:
            raise Refusal(p.INVALID_HANDLE)

    def _version(self, fields: Fields, _: bytes) -> None:
        # Every known version is echoed: a 4.6 library that is talked down falls out of step.
        if fields[0] != p.MAJOR or fields[1] not in p.MINORS:
            fields[:2] = p.MAJOR, p.MINORS[-1]
            raise Refusal(p.SERVICE_STOPPED)
        self._watch.minor = fields[1]

    def _establish(self, fields: Fields, _: bytes) -> None:
        if fields[0] not in p.SCOPES or self._number is not None:
            raise Refusal(p.INVALID_VALUE)
        fields[1] = self._number = next(self._numbers)
        self._watches[self._number] = self._watch

    def _release(self, fields: Fields, _: bytes) -> Process[None]:
        self._check_context(fields[0])
        return self.end()

    def _cancel(self, fields: Fields, _: bytes) -> None:
        if fields[0] not in self._watches:
            raise Refusal(p.INVALID_HANDLE)
        self._watches[fields[0]].wake(p.CANCELLED)

    def _connect(self, fields: Fields, _: bytes) -> Process[None]:
        context, name, share_mode, wanted = fields[:4]
        self._check_context(context)
        if len(self._handles) >= _MAX_HANDLES:
            raise Refusal(p.NO_MEMORY)
        handle = yield from self._slot.connect(name.partition(b"\0")[0], share_mode, wanted)
        fields[4:6] = next(self._numbers), self._slot.protocol
        self._handles[fields[4]] = handle

    def _reconnect(self, fields: Fields, _: bytes) -> Process[None]:
        yield from self._slot.reconnect(self._handle(fields), fields[1], fields[2], fields[3])
        fields[4] = self._slot.protocol

    def _disconnect(self, fields: Fields, _: bytes) -> Process[None]:
        yield from self._slot.disconnect(self._handle(fields), fields[1])
        self._handles.pop(fields[0], None)

    def _transmit(self, fields: Fields, apdu: bytes) -> Process[bytes]:
        room, fields[6] = fields[6], 0
        answer = yield from self._slot.transmit(self._handle(fields), fields[1], apdu)
        fields[6] = len(answer)
        return _fitting(answer, room)

    def _control(self, fields: Fields, data: bytes) -> Process[bytes]:
        fields[4] = 0
        answer = yield from self._slot.control(self._handle(fields), fields[1], data)
        fields[4] = len(answer)
        return _fitting(answer, fields[3])

    def _get_attribute(self, fields: Fields, _: bytes) -> None:
        value = self._slot.attribute(self._handle(fields), fields[1])
        room, fields[3] = fields[3], len(value)
        fields[2] = _fitting(value, room)

    def _set_attribute(self, fields: Fields, _: bytes) -> None:
        self._slot.check(self._handle(fields))
        raise Refusal(p.UNSUPPORTED_FEATURE)


def _fitting(answer: bytes, room: int) -> bytes:
    if len(answer) > room:
        raise Refusal(p.INSUFFICIENT_BUFFER)
    return answer
