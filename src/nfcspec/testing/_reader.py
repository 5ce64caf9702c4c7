"""A reference reader for one test."""

import contextlib
import os
import subprocess
import weakref
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from types import TracebackType
from typing import Any, Literal, Self, TypeVar, cast

from nfcspec.errors import UsageError
from nfcspec.hexbytes import to_hex
from nfcspec.models import find_model
from nfcspec.reference.tags import ReferenceTag
from nfcspec.reference.tags.smartcard import SmartCard
from nfcspec.serve.private import client_environment, fill_in_port, private_server
from nfcspec.serve.server import Settings
from nfcspec.serve.stations import SerialStation
from nfcspec.tagfiles import load_tag
from nfcspec.terminal import printable
from nfcspec.testing import _environment
from nfcspec.testing._program import Program
from nfcspec.testing._pyscard import destructors_held
from nfcspec.testing._tag import Tag
from nfcspec.testing._traffic import Traffic
from nfcspec.testing._values import Display, Exchange, Finding, Indicator, display_of, indicator_of

T = TypeVar("T")
StrPath = str | os.PathLike[str]
Answer = Callable[[bytes], bytes | None]

OPEN: list["Reader"] = []
"""For the pytest plugin, which shows their traces when a test fails."""


class Reader:
    """A reference reader with a field of its own, serving from now until `close` or the end of a `with`.

    With `export`, `os.environ` leads to it meanwhile, for this process's PC/SC and libnfc too.
    What it saw can still be looked at once it is closed.
    """

    def __init__(
        self,
        model: str,
        *,
        tags: Iterable[StrPath] = (),
        firmware: str | None = None,
        timing: Literal["instant", "real"] = "instant",
        export: bool = True,
    ) -> None:
        if timing not in ("instant", "real"):
            raise UsageError(f"timing is 'instant' or 'real', not {timing!r}")
        if isinstance(tags, str | os.PathLike):
            raise UsageError(f"tags is a list: write tags=[{tags!r}]")
        typed = [os.fspath(tag) for tag in tags]
        self._open(Settings(model, tags=typed, firmware=firmware, timing=timing), export)

    def _open(self, settings: Settings, export: bool) -> None:
        self._title, self._closed = "", False
        self._errors: list[BaseException] = []
        self._known: dict[ReferenceTag, Tag] = {}
        with contextlib.ExitStack() as made:
            if export and find_model(settings.model).framing == "apdu":
                made.enter_context(destructors_held())
            self._server = made.enter_context(private_server(settings))
            self._station, self._field = self._server.stations[0], self._server.bench.field
            self._server.loop.on_error = self._errors.append
            self._traffic = Traffic(self._server)
            weakref.finalize(self, self._traffic.watch.close)
            self._server.start()
            if export:
                made.enter_context(_environment.exported(self.env))
            self._made = made.pop_all()
        OPEN.append(self)

    @property
    def model(self) -> str:
        return self._server.model.name

    @property
    def firmware(self) -> str:
        return self._server.bench.readers[0].firmware

    @property
    def port(self) -> str:
        """A serial model's port: a path, or a `socket://` URL where there are no pseudo-terminals."""
        if not isinstance(self._station, SerialStation):
            raise UsageError(f"{self.model} has no serial port: programs find it through PC/SC")
        return self._station.address

    @property
    def socket(self) -> str:
        """A USB model's PC/SC socket."""
        if isinstance(self._station, SerialStation):
            raise UsageError(f"{self.model} has no PC/SC socket: programs open its port")
        return self._station.address

    @property
    def env(self) -> dict[str, str]:
        """The variables that lead a program to this reader, as `nfcspec exec` sets them."""
        return client_environment(self._server)

    def place(self, tag: StrPath | Tag, *, add: bool = False, answer: Answer | None = None) -> Tag:
        """Put `KIND`, `KIND,OPTION=VALUE...`, a dump or an earlier tag in the field, alone unless `add`.

        `answer` gets each APDU for an ISO 14443-4 tag, on the reader's thread. It returns the response
        with its status word, or None to leave the APDU to the tag.
        """
        self._require_open()
        placed = tag if isinstance(tag, Tag) else Tag(load_tag(os.fspath(tag)), self)
        inner, last = placed._inner, placed._reader
        if answer is not None:
            if not isinstance(inner, SmartCard):
                raise UsageError(f"answer is for iso14443-4a and iso14443-4b, not for {inner.kind}")
            inner.applet.responder = _guarded(answer, placed)
        last._look(lambda: last._field.remove(inner))
        placed._reader, self._known[inner] = self, placed
        self._look(lambda: self._server.bench.place(inner, add))
        return placed

    def remove(self, tag: Tag | None = None) -> None:
        """Take one tag out of the field, or all of them."""
        self._require_open()
        self._look(lambda: self._field.remove(tag._inner if tag else None))

    @property
    def tags(self) -> list[Tag]:
        """What is in the field now."""
        present = cast(list[ReferenceTag], self._look(self._field.tags.copy))
        return [self._known.setdefault(inner, Tag(inner, self)) for inner in present]

    def fault(self, spec: str, *, add: bool = False) -> None:
        """Put a fault of docs/faults.md in force, in place of the others unless `add`. `none` ends them."""
        self._require_open()
        self._look(lambda: self._server.table.fault(spec, add))

    @property
    def strikes(self) -> int:
        """How often the faults now in force have struck a command."""
        return self._look(lambda: sum(armed.struck for armed in self._station.injector.armed))

    def run(
        self,
        arguments: Sequence[StrPath],
        *,
        timeout: float = 30,
        input: str = "",
        cwd: StrPath | None = None,
    ) -> "subprocess.CompletedProcess[str]":
        """Run a program, without a shell, against this reader. `{port}` in an argument becomes the port.

        After `timeout` seconds it is killed, with all that it started, and TimeoutError is raised.
        """
        return self._start(arguments, cwd, input).wait(timeout)

    def _start(self, arguments: Sequence[StrPath], cwd: StrPath | None, typed: str = "") -> Program:
        self._require_open()
        if isinstance(arguments, str | bytes | os.PathLike) or not arguments:
            raise UsageError(f"give the program and its arguments as a list, not {arguments!r}")
        words = fill_in_port([os.fspath(word) for word in arguments], self._server)
        return Program(words, {**os.environ, **_environment.leading_to(self.env)}, cwd, typed)

    def wait_for(self, command: str | bytes, *, count: int = 1, timeout: float = 10) -> Exchange:
        """Wait until the host has sent `count` commands that start so, since the reader started.

        Returns the last of them, or raises TimeoutError. `command` is as for `Exchange.matches`.
        """
        return self._traffic.wait_for(command, count, timeout, self._catch_up)

    @property
    def leds(self) -> dict[str, Indicator]:
        """`red` and `green`, or on the ACR122L `LED_0` to `LED_3`."""
        leds = self._part("leds", "LEDs")
        return self._look(lambda: {name: indicator_of(led) for name, led in leds.items()})

    @property
    def buzzer(self) -> Indicator:
        return self._look(lambda: indicator_of(self._part("buzzer", "buzzer")))

    @property
    def display(self) -> Display:
        return self._look(lambda: display_of(self._part("display", "display")))

    @property
    def exchanges(self) -> list[Exchange]:
        """Every command so far, with its reply as the host got it."""
        self._catch_up()
        return self._traffic.exchanges()

    @property
    def findings(self) -> list[Finding]:
        """The rules that the host has broken so far, each up to 20 times."""
        self._catch_up()
        return self._traffic.findings()

    def assert_host_broke_no_rule(self, *, ignore: Iterable[str] = ()) -> None:
        """Fails with each finding but those whose rule is in `ignore`, and if the host sent nothing."""
        __tracebackhide__ = True
        self._catch_up()
        if complaint := self._traffic.complaint([ignore] if isinstance(ignore, str) else list(ignore)):
            raise AssertionError(complaint)

    def write_reports(self, folder: StrPath) -> None:
        """Write the host's verdicts as `nfcspec run` writes a reader's, in place of an earlier run's."""
        self._catch_up()
        display = self.display if self.model == "acr122l" else None
        self._traffic.write_reports(Path(folder), self._title, display)

    @property
    def trace(self) -> str:
        """The latest traffic and the reader's state, for people to read. Its layout may change."""
        faults = self._look(self._station.injector.describe)
        lines = [self._traffic.trace(), f"In the field: {', '.join(map(repr, self.tags)) or 'nothing'}"]
        lines += ["Fault {spec}: matched {matched}, struck {struck}".format_map(fault) for fault in faults]
        lines += [f"The host broke a rule: {finding}" for finding in self.findings]
        lines += [f"While serving: {type(error).__name__}: {error}" for error in self._errors]
        if self.model == "acr122l" and any(map(any, (display := self.display).pixels)):
            lines.append(str(display))
        return "\n".join(lines)

    def close(self) -> None:
        """Stop serving. Raises what an `answer` function raised, if one did. Harmless a second time."""
        if self._closed:
            return
        OPEN.remove(self)
        try:
            self._made.close()
        finally:
            self._closed = True
        if self._errors:
            raise self._errors[0]

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, traceback: TracebackType | None
    ) -> None:
        if error is not None:
            error.add_note(f"{self!r}\n{trace_of(self)}")
        self.close()

    def __repr__(self) -> str:
        return f"<Reader {self.model} on {self._station.address}>"

    def _require_open(self) -> None:
        if self._closed:
            raise UsageError(f"{self!r} is closed")

    def _part(self, name: str, title: str) -> Any:
        if (part := getattr(self._station.reader, name, None)) is None:
            raise UsageError(f"{self.model} has no {title}")
        return part

    def _look(self, function: Callable[[], T]) -> T:
        self._catch_up()
        return function() if self._closed else self._server.call(function)

    def _catch_up(self) -> None:
        """A host need not wait for a reply, so its last bytes may still be on their way."""
        if not self._closed and isinstance(self._station, SerialStation):
            self._server.call(self._station.drain)


def trace_of(reader: Reader) -> str:
    """For the report of another failure, which must not be lost if the test has broken what this needs."""
    try:
        return printable(reader.trace)
    except Exception as error:
        return printable(f"There is no trace: {type(error).__name__}: {error}")


def _guarded(answer: Answer, tag: Tag) -> Answer:
    def respond(apdu: bytes) -> bytes | None:
        try:
            response = answer(apdu)
            return None if response is None else bytes(memoryview(response))
        except BaseException as error:  # pytest's own failures are no Exceptions
            error.add_note(f"In the answer of {tag!r} to {to_hex(apdu)}. The host got 6F 00.")
            tag._reader._errors.append(error)
            return b"\x6f\x00"

    return respond
