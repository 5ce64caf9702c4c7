"""What passed between a host and one reader: as exchanges, as a trace, and as the judge sees it."""

import threading
import time
from collections import deque
from collections.abc import Callable
from pathlib import Path

from nfcspec import record
from nfcspec.errors import UsageError, suggest
from nfcspec.hexbytes import to_hex
from nfcspec.judge.live import Watch
from nfcspec.judge.rules import load_rules
from nfcspec.judge.traffic import decoder_for
from nfcspec.logs import Log, messages
from nfcspec.recording import SIGNATURE, VERSION
from nfcspec.serve.server import Server
from nfcspec.spec.decode import Layer
from nfcspec.testing._values import Display, Exchange, Finding, command_start, picture_of

_KEPT, _SHOWN = 500, 40
"""How many exchanges a report and a trace hold."""
_LONGEST = 1024


class _Crossing:
    def __init__(self, sent: bytes, received: bytes | None, at: float) -> None:
        self.sent, self.received, self.began, self.ended = sent, received, at, at
        self.step: int | None = None


class _Wire:
    """A tap that keeps the latest bytes as they crossed, each answer beside what the host sent before it."""

    def __init__(self, serial: bool) -> None:
        self.crossings: deque[_Crossing] = deque(maxlen=_KEPT)
        self.count = 0
        self.spoke = threading.Event()
        self.spoke_ever = False
        self._serial = serial

    def sent(self, data: bytes, at: float) -> None:
        last = self.crossings[-1] if self.crossings else None
        if self._serial and last and last.received is None and len(last.sent) < _LONGEST:
            last.sent += data
        else:
            self._add(_Crossing(data, None, at))
        self.spoke_ever = True
        self.spoke.set()

    def received(self, data: bytes, at: float) -> None:
        if not self.crossings:
            self._add(_Crossing(b"", None, at))
        # A card can come or go between an APDU and its answer.
        last = next((each for each in reversed(self.crossings) if each.sent), self.crossings[-1])
        last.received, last.ended = (last.received or b"") + data, at

    def atr(self, data: bytes | None, at: float) -> None:
        self._add(_Crossing(b"", data, at))

    def _add(self, crossing: _Crossing) -> None:
        self.crossings.append(crossing)
        self.count += 1


class Traffic:
    def __init__(self, server: Server) -> None:
        self.watch = Watch(server)
        self._model, self._firmware = server.model, server.bench.readers[0].firmware
        self._wire = _Wire(serial=server.model.framing != "apdu")
        server.stations[0].add_tap(self._wire)

    def exchanges(self) -> list[Exchange]:
        return [
            Exchange(command=command.data, reply=each.reply and each.reply.data, name=self._name(command))
            for each in self.watch.exchanges()
            if (command := each.command) and command.layer in ("apdu", "pn532") and not command.message.fault
        ]

    def wait_for(
        self, start: str | bytes, count: int, timeout: float, catch_up: Callable[[], None]
    ) -> Exchange:
        command_start(start)
        if count < 1:
            raise UsageError(f"count is 1 or more, not {count}")
        deadline = time.monotonic() + timeout
        while True:
            self._wire.spoke.clear()
            late = time.monotonic() >= deadline
            catch_up()
            found = [exchange for exchange in self.exchanges() if exchange.matches(start)]
            if len(found) >= count:
                return found[count - 1]
            if late:
                shown = start if isinstance(start, str) else to_hex(start)
                raise TimeoutError(f"the host sent {shown} {len(found)} of {count} times in {timeout:g} s")
            self._wire.spoke.wait(deadline - time.monotonic())

    def findings(self) -> list[Finding]:
        return [
            Finding(rule=each.rule, message=f"{each.detail}. {each.text}", source=each.source)
            for each in self.watch.findings()
        ]

    def complaint(self, ignored: list[str]) -> str:
        """Why it cannot be said that the host broke no rule. Empty if it can."""
        for rule in ignored:
            if rule not in load_rules().host:
                raise UsageError(f"there is no rule {rule!r}; {suggest(rule, load_rules().host)}")
        if broken := [finding for finding in self.findings() if finding.rule not in ignored]:
            return "\n  ".join(["the host broke a rule:", *dict.fromkeys(map(str, broken))])
        if self._wire.spoke_ever:
            return ""
        return "the host sent nothing to the reader, so there is nothing to judge"

    def write_reports(self, folder: Path, title: str, display: Display | None) -> None:
        from nfcspec.judge.reports import write_host_reports

        device = self.watch.device(title)
        if display is not None:
            shown = next((s for s in device.scenarios if s.verdict == "fail"), device.scenarios[0])
            shown.pictures = [picture_of(display, "The display after the host's last command")]
        write_host_reports([device], folder, force=True)

    def evidence(self, step: int | None, show: Callable[[bytes], str]) -> list[record.Exchange]:
        """The latest crossings as a report holds them, each with the `step` at which it was first seen."""
        crossings = self._wire.crossings.copy()
        for each in crossings:
            each.step = step if each.step is None else each.step
        return [
            record.Exchange(
                sent=show(each.sent),
                received=None if each.received is None else show(each.received),
                ms=round((each.ended - each.began) * 1000, 2),
                step=each.step,
                command=self._name_on_the_wire(each.sent) if each.sent else "ATR",
                # Any of a host's bytes may be a key or a card's contents.
                sent_open=[(0, len(each.sent))] if each.sent else [],
                received_open=[(0, len(each.received))] if each.received else [],
            )
            for each in crossings
        ]

    def trace(self) -> str:
        crossings = list(self._wire.crossings.copy())[-_SHOWN:]
        left_out = self._wire.count - len(crossings)
        lines = [f"... {left_out} earlier exchanges"] if left_out else []
        for each in crossings:
            if each.sent:
                name = self._name_on_the_wire(each.sent)
                lines.append(f"> {to_hex(each.sent)}{f'  # {name}' if name else ''}")
                lines.append(f"< {'(none)' if each.received is None else to_hex(each.received) or '(empty)'}")
            else:
                lines.append(f"atr {to_hex(each.received or b'') or '(no card)'}")
        return "\n".join(lines if self._wire.spoke_ever else [*lines, "The host sent nothing."])

    def _name(self, command: messages.Payload) -> str:
        layer: Layer = "chip" if command.layer == "pn532" else "apdu"
        return decoder_for(self._model, self._firmware).name(command.data, layer)

    def _name_on_the_wire(self, sent: bytes) -> str:
        log = Log([f"{SIGNATURE} {VERSION}", f"framing: {self._model.framing}", f"> {to_hex(sent)}"])
        commands = [each.command for each in log.exchanges() if isinstance(each, messages.Exchange)]
        return ", ".join(filter(None, map(self._name, filter(None, commands))))
