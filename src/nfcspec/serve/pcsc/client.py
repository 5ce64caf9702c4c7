"""One client's socket: cuts its bytes into requests and answers them in turn, without ever blocking."""

import socket
from collections.abc import Callable, Iterator
from struct import Struct

from nfcspec.reference.clock import Process, Task
from nfcspec.serve.loop import Loop
from nfcspec.serve.pcsc import protocol as p
from nfcspec.serve.pcsc.context import Context, Fields
from nfcspec.serve.pcsc.protocol import Message, Refusal
from nfcspec.serve.pcsc.slot import Slot
from nfcspec.serve.pcsc.table import TableWatch

_MAX_BACKLOG = 2 * p.MAX_DATA
"""A client waits for each reply, so one with more unanswered bytes than this is no client."""
_ORPHAN_SECONDS = 1.0
"""How long the reader may go on with a command whose client has gone."""


class _Nonsense(Exception):
    """The stream cannot be cut into requests any more."""


class Client:
    def __init__(
        self,
        loop: Loop,
        connection: socket.socket,
        slot: Slot,
        slots: int,
        numbers: Iterator[int],
        watches: dict[int, TableWatch],
        on_close: Callable[["Client"], None],
    ) -> None:
        self._loop, self._socket, self._on_close = loop, connection, on_close
        self._watch = TableWatch(slot, slots, self._send)
        self._context = Context(slot, self._watch, numbers, watches)
        self._received = bytearray()
        self._unsent = b""
        self._closed = False
        self._task: Task[None] | None = None
        self._request: tuple[int, Struct, Fields] | None = None
        """The request that is being answered."""
        connection.setblocking(False)
        loop.add_reader(connection, self._on_readable)

    def close(self) -> None:
        if self._closed:
            return
        self._closed = True
        self._watch.close()
        self._loop.remove_reader(self._socket)
        self._loop.remove_writer(self._socket)
        self._socket.close()
        self._on_close(self)
        if self._task and self._request:
            if self._request[0] == Message.CONNECT:
                self._task.cancel()
            else:
                self._loop.clock.call_later(_ORPHAN_SECONDS, self._task.cancel, on_host=True)
        Task(self._loop.clock, self._context.end())

    def interrupt(self, result: int) -> None:
        """Give up the request that is being answered, if there is one."""
        if self._task and self._request:
            self._task.cancel()
            self._reply(result)

    def _on_readable(self) -> None:
        try:
            data = self._socket.recv(65536)
        except BlockingIOError:
            return
        except OSError:
            data = b""
        self._received += data
        if not data or len(self._received) > _MAX_BACKLOG:
            self.close()
        else:
            self._take_request()

    def _take_request(self) -> None:
        if self._request or self._unsent or self._closed or len(self._received) < p.HEADER.size:
            return
        size, message = p.HEADER.unpack_from(self._received)
        try:
            if message in p.BODIES:
                self._start_request(message, size)
            else:
                self._answer_about_table(message, size)
        except _Nonsense:
            self.close()

    def _answer_about_table(self, message: int, size: int) -> None:
        if size != self._watch.body_size(message):
            raise _Nonsense
        if len(self._received) >= p.HEADER.size + size:
            del self._received[: p.HEADER.size + size]
            self._watch.answer(message)
            self._go_on()

    def _start_request(self, message: int, size: int) -> None:
        body = p.BODIES[message]
        if size != body.size:
            raise _Nonsense
        start = p.HEADER.size + size
        if len(self._received) < start:
            return
        fields = list(body.unpack_from(self._received, p.HEADER.size))
        length = fields[p.DATA_LENGTH_FIELD[message]] if message in p.DATA_LENGTH_FIELD else 0
        if length > p.MAX_DATA:
            raise _Nonsense
        if len(self._received) < start + length:
            return
        data = bytes(self._received[start : start + length])
        del self._received[: start + length]
        self._request = message, body, fields
        self._task = Task(self._loop.clock, self._answer(message, fields, data))

    def _answer(self, message: int, fields: Fields, data: bytes) -> Process[None]:
        try:
            process = self._context.handlers[message](fields, data)
            answer = None if process is None else (yield from process)
        except Refusal as refusal:
            self._reply(refusal.result)
        except Exception as error:
            self._reply(p.INTERNAL_ERROR)
            self._loop.on_error(error)
        else:
            self._reply(p.SUCCESS, answer or b"")

    def _reply(self, result: int, data: bytes = b"") -> None:
        assert self._request is not None
        (_, body, fields), self._request = self._request, None
        fields[-1] = result
        self._send(body.pack(*fields) + data)
        self._go_on()

    def _go_on(self) -> None:
        # By way of the clock, so that clients that are waiting for the reader get their turn first.
        if self._received:
            self._loop.clock.call_later(0, self._take_request)

    def _send(self, data: bytes) -> None:
        if self._closed:
            return
        if self._unsent:
            self._unsent += data
        elif rest := self._write(data):
            self._unsent = rest
            self._loop.add_writer(self._socket, self._on_writable)

    def _on_writable(self) -> None:
        self._unsent = self._write(self._unsent)
        if not self._unsent:
            self._loop.remove_writer(self._socket)
            self._go_on()

    def _write(self, data: bytes) -> bytes:
        """Returns what must wait. A client that has gone is noticed by the reading side."""
        try:
            return data[self._socket.send(data) :]
        except BlockingIOError:
            return data
        except OSError:
            return b""
