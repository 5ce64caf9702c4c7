"""A reference reader in this process, spoken to in the same bytes as a real one."""

from collections.abc import Callable, Mapping, Sequence

from nfcspec.errors import DeviceError
from nfcspec.link.base import Complete, Link
from nfcspec.models import Model
from nfcspec.reference.bench import Bench
from nfcspec.reference.clock import Process, Task
from nfcspec.reference.reader import StreamReader, UsbReader


class ReferenceLink(Link):
    """Time is the bench's: a wait costs nothing."""

    def __init__(self, model: Model, options: Mapping[str, str], faults: Sequence[str] = ()) -> None:
        self.model, self.framing = model, model.framing
        self._options, self.faults = options, faults
        self.renew()

    def renew(self, options: Mapping[str, str] = {}) -> None:
        """Put a reader that has just been powered up, with an empty field, in place of the old one."""
        self.chosen = chosen = {**self._options, **options}
        self.bench = Bench()
        self.reader = self.bench.add_reader(self.model.name, chosen.pop("firmware", None), chosen)
        self._face: StreamReader | UsbReader = self.reader
        if self.faults:
            from nfcspec.reference.faults import with_faults

            self._face = with_faults(self.reader, self.bench, self.model, ";".join(self.faults))
        self._received = b""
        if isinstance(self._face, StreamReader):
            self._face.on_output = self._hear
            self.baud = self._face.baud
        else:
            self.name = self._face.pcsc_name

    def _hear(self, data: bytes) -> None:
        if isinstance(self._face, StreamReader) and self._face.baud == self.baud:
            self._received += data

    def _wait(self, done: Callable[[], bool], timeout: float) -> None:
        clock = self.bench.clock
        deadline = clock.now + timeout
        while not done():
            due = clock.next_due()
            if due is None or due > deadline:
                clock.advance_to(deadline)
                break
            clock.advance_to(due)
        if self.faults and self._face.injector.unplugged:  # type: ignore[union-attr]
            raise DeviceError("the reference reader was unplugged")

    def exchange(self, sent: bytes, timeout: float, complete: Complete | None = None) -> bytes | None:
        reader = self._face
        if isinstance(reader, UsbReader):
            # PC/SC would have caught up with the field by now.
            self.bench.clock.skip_work()
            if not sent:
                return reader.atr
            return self._run(reader.escape(sent) if reader.atr is None else reader.transmit(sent), timeout)
        if sent and reader.baud == self.baud:
            reader.receive(sent)
        self._wait(lambda: bool(complete and complete(self._received)), timeout)
        received, self._received = self._received, b""
        return received or None

    def _run(
        self, process: Process[bytes] | Process[bytes | None] | Process[None], timeout: float
    ) -> bytes | None:
        answers: list[bytes | None] = []
        task = Task[bytes | None](self.bench.clock, process, answers.append)
        self._wait(lambda: bool(answers), timeout)
        task.cancel()
        return answers[0] if answers else None

    def pause(self, seconds: float) -> None:
        self._wait(lambda: False, seconds)

    def reset_card(self) -> None:
        if isinstance(self._face, UsbReader):
            self.bench.clock.skip_work()
            self._run(self._face.reset_card(), 5)
