"""Faults in the field and in the chip. Each lasts for one command of the host."""

import contextlib
from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING, Any

from nfcspec.reference.air import AirFrame, Tag
from nfcspec.reference.bench import Bench
from nfcspec.reference.clock import Process
from nfcspec.reference.faults.chip_errors import STARTS

if TYPE_CHECKING:
    from nfcspec.reference.faults.injector import Armed, Strikes

Execute = Callable[[bytes], Process[bytes | None]]
Receive = Callable[[AirFrame], AirFrame | None]

_LIST, _AUTO_POLL = b"\xd4\x4a", b"\xd4\x60"
_TYPE_A_TARGETS = (0x00, 0x10, 0x20, 0x40)
"""InAutoPoll's types whose data start with Tg and SENS_RES."""


def bring_about(strikes: "Strikes", reader: Any, bench: Bench, undo: contextlib.ExitStack) -> None:
    chip = reader.chip
    if "remove-tag" in strikes:
        bench.remove()
    if "chip-error" in strikes and (end := STARTS[strikes["chip-error"].numbers["code"]](chip)):
        undo.callback(end)
    for condition in ("silent", "garbled"):
        if f"chip-{condition}" in strikes:
            undo.callback(setattr, reader.chip_line, condition, getattr(reader.chip_line, condition))
            setattr(reader.chip_line, condition, True)
    if "relists-card" in strikes:
        undo.enter_context(_intercepted(chip, "execute", partial(_relisting, bench)))
    if "swapped-sens-res" in strikes:
        undo.enter_context(_intercepted(chip, "execute", _swapping))


class _Layer:
    """Stands in for a method. Readers share tags, so layers need not end in the order in which they began."""

    def __init__(self, instead: Callable[..., Any], below: Callable[[Any], Any]) -> None:
        self.instead, self.below = instead, below

    def __call__(self, argument: object) -> object:
        return self.instead(self.below, argument)


@contextlib.contextmanager
def _intercepted(owner: object, method: str, instead: Callable[..., Any]) -> Iterator[None]:
    """For a while `instead` is called, with the real method before the argument."""
    layer = vars(owner)[method] = _Layer(instead, getattr(owner, method))
    try:
        yield
    finally:
        above = getattr(owner, method)
        if above is layer:
            vars(owner)[method] = layer.below
        else:
            while above.below is not layer:
                above = above.below
            above.below = layer.below


@contextlib.contextmanager
def tear(bench: Bench, armed: "Armed") -> Iterator[None]:
    with contextlib.ExitStack() as undo:
        for tag in bench.field.tags:
            undo.enter_context(_intercepted(tag, "receive", _Tearing(bench, tag, armed).receive))
        yield


class _Tearing:
    def __init__(self, bench: Bench, tag: Tag, armed: "Armed") -> None:
        self._bench, self._tag, self._armed, self._gone = bench, tag, armed, False

    def receive(self, receive: Receive, frame: AirFrame) -> AirFrame | None:
        if self._gone:
            return None
        before = bytes(self._tag.memory)
        answer, memory = receive(frame), self._tag.memory
        if memory == before or not self._armed.strikes():
            return answer
        changed = [index for index, byte in enumerate(before) if memory[index] != byte]
        for index in changed[self._armed.kept_of(len(changed)) :]:
            memory[index] = before[index]
        self._gone = True
        # The field is going through its tags just now.
        self._bench.clock.call_later(0, self._leave)
        return None

    def _leave(self) -> None:
        if self._tag in self._bench.field.tags:
            self._bench.field.remove(self._tag)


def _relisting(bench: Bench, execute: Execute, command: bytes) -> Process[bytes | None]:
    """The unit lets its field drop before it polls, so that a halted card forgets that it was."""
    if command.startswith((_LIST, _AUTO_POLL)):
        for tag in bench.field.tags:
            tag.power_off()
    return execute(command)


def _swapping(execute: Execute, command: bytes) -> Process[bytes | None]:
    answer = yield from execute(command)
    if answer is None or len(answer) <= 3:  # no targets, or an error code in place of their number
        return answer
    swapped = bytearray(answer)
    for at in _sens_res_offsets(command, answer):
        swapped[at : at + 2] = answer[at : at + 2][::-1]
    return bytes(swapped)


def _sens_res_offsets(command: bytes, answer: bytes) -> Iterator[int]:
    at = 3
    if command.startswith(_AUTO_POLL):
        for _ in range(answer[2]):
            if answer[at] in _TYPE_A_TARGETS:
                yield at + 3
            at += 2 + answer[at + 1]
    elif command.startswith(_LIST) and command[3] == 0:
        yield at + 1
        if answer[2] == 2:
            at += 5 + answer[at + 4]
            # What follows the UID is the second target's number, or else an ATS with its length first.
            yield at + 1 + (0 if answer[at] == 2 else answer[at])
