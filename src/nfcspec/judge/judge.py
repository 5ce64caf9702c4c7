"""The judge: one pass over the traffic, in constant memory."""

from collections import Counter
from collections.abc import Iterable, Iterator

from nfcspec.hexbytes import to_hex
from nfcspec.judge.fetching import Fetching
from nfcspec.judge.framing import Framing, has_failed, header_of
from nfcspec.judge.identify import Identity
from nfcspec.judge.layouts import Layouts, layouts_of, wrong_code
from nfcspec.judge.rules import Breach, Finding, Side, known_rules, load_rules
from nfcspec.judge.tags import Tags
from nfcspec.judge.traffic import MAX_DEVICES, Seen, read_traffic
from nfcspec.judge.turns import REFUSAL, Turn
from nfcspec.judge.units import Lateness, Listings
from nfcspec.logs import Log
from nfcspec.logs.messages import Note, Payload
from nfcspec.logs.sniff import is_atr
from nfcspec.models import Model
from nfcspec.recording import show_masked

KEPT = 20
"""How many findings of each rule are kept for reports."""
END = "end"
"""The label of a part that says that the host has finished."""

_FRAME_RULES = ("malformed-frame", "malformed-reply", "wrong-header", "wrong-acknowledgement")
_ALWAYS_VALID = (b"\xd4\x02", b"\xd4\x04", b"\xd4\x0c")
_REFUSALS = (b"\x63\x00", b"\x6a\x81")


class Judge:
    """Read `findings` to its end; the attributes then hold the totals."""

    def __init__(self, log: Log, model: Model | None = None, ignore: Iterable[str] = ()) -> None:
        self.log, self._model, self.ignored = log, model, known_rules(ignore)
        self.exchanges = 0
        self.identity: Identity | None = None
        self.counts: Counter[str] = Counter()
        self.kept: dict[str, list[tuple[Finding, Seen]]] = {}
        self.examples: dict[str, Seen] = {}
        """For each rule that the traffic put to the test, the first exchange that did."""
        self.facts: dict[str, str] = {}
        self._devices: dict[str, _Device] = {}
        self._exercised: set[str] = set()
        self._fresh = False

    def findings(self) -> Iterator[Finding]:
        for item in read_traffic(self.log, self._model):
            if isinstance(item, Note):
                if item.kind == "part" and item.text == END:
                    yield from self._see_end()
                self._note(item)
                continue
            self.exchanges += item.turn.command is not None or item.turn.layer not in ("", "atr")
            self.identity = item.identity
            if (device := self._devices.get(item.channel)) is None:
                if len(self._devices) == MAX_DEVICES:
                    self._devices.clear()
                device = _Device(self._exercised, fresh=self._fresh, other_chip="chip" in self.facts)
                self._devices[item.channel] = device
            for breach, seen in device.see(item):
                if breach.rule not in self.ignored:
                    yield self._finding(breach, seen)
            if len(self._exercised) != len(self.examples):
                self.examples = dict.fromkeys(self._exercised, item) | self.examples
        yield from self._see_end()

    @property
    def diagnoses(self) -> list[str]:
        return [rule for rule in self.counts if rule in load_rules().units]

    def faults_of(self, side: Side) -> int:
        return sum(count for rule, count in self.counts.items() if load_rules().find(rule)[0] == side)

    def kept_of(self, side: Side) -> list[Finding]:
        kept = (finding for findings in self.kept.values() for finding, _ in findings if finding.side == side)
        return sorted(kept, key=lambda finding: finding.line)

    def _see_end(self) -> Iterator[Finding]:
        # Any other log may simply have been cut off.
        for device in self._devices.values() if "recording" in self.facts else ():
            if (seen := device.fetching.announced) and "missing-get-response" not in self.ignored:
                yield self._finding(device.fetching.unfetched("the traffic ends there"), seen)

    def _note(self, note: Note) -> None:
        if note.kind == "reset":
            for device in self._devices.values():
                device.forget()
        elif note.kind != "fact" or note.key in ("recording", "chip"):
            self._devices.clear()
            self._fresh = False
        if note.key in ("recording", "chip", "device"):
            self.facts[note.key] = note.text
        # Only a reference reader is known to have been switched on just before its recording began.
        if note.key == "device":
            self._fresh = note.text.startswith("ref:")

    def _finding(self, breach: Breach, seen: Seen) -> Finding:
        side, rule = load_rules().find(breach.rule)
        command, reply, _ = seen.exchange
        turn, framed = seen.turn, breach.rule in _FRAME_RULES
        line = breach.line or (reply.message.line if reply and side == "reader" else turn.line)
        source = breach.source or rule.cite(seen.decoder.spec, chip=bool(turn.chip_command) and not framed)
        sent = (
            to_hex(turn.chip_command or b"")
            if line == turn.chip_line != turn.line
            else _show(command, framed)
        )
        finding = Finding(
            side, line, breach.rule, breach.detail, rule.text, source, sent or "", _show(reply, framed)
        )
        self.counts[breach.rule] += 1
        if self.counts[breach.rule] <= KEPT:
            self.kept.setdefault(breach.rule, []).append((finding, seen))
        return finding


def _show(payload: Payload | None, framed: bool) -> str | None:
    if payload is None:
        return None
    data, unknown = (
        (payload.message.data, payload.message.unknown) if framed else (payload.data, payload.unknown)
    )
    return show_masked(data, unknown) if unknown else to_hex(data)


class _Device:
    """What is known of one reader."""

    def __init__(self, exercised: set[str], *, fresh: bool, other_chip: bool) -> None:
        self._exercised, self._other_chip = exercised, other_chip
        self._framing = Framing(exercised, fresh=fresh)
        self.fetching = Fetching(exercised, fresh=fresh)
        self._tags = Tags(exercised, fresh=fresh)
        self._lateness, self._listings = Lateness(), Listings(exercised)

    def forget(self) -> None:
        for part in (self.fetching, self._tags, self._listings):
            part.forget()

    def see(self, seen: Seen) -> Iterator[tuple[Breach, Seen]]:
        turn, exchange, layouts = seen.turn, seen.exchange, layouts_of(seen.decoder)
        found = list(self._framing.see(exchange))
        if turn.whole_command and turn.whole_reply:
            self._exercised.add("late-by-one")
        if turn.command is None:
            if turn.layer == "atr":
                found += self._tags.see(turn, seen.identity.model)
                self._listings.forget()
            elif turn.layer:
                self.forget()
            yield from ((breach, seen) for breach in found)
            return
        request = self._judge_request(seen, layouts)
        failed = exchange.reply is not None and has_failed(exchange.reply.message)
        misfit = None if request or failed else self._judge_reply(seen, layouts)
        if misfit and _was_abandoned(seen):
            found = [breach for breach in found if breach.rule != "malformed-reply"]
        headers = [breach for breach in found if breach.rule == "wrong-header"]
        if self._framing.crossed:
            self._lateness.forget()
        late = self._lateness.see(
            turn, layouts, suits=not (misfit or headers), earlier_seq=self._framing.earlier_seq
        )
        if late:
            found = [*(breach for breach in found if breach not in headers), late]
        elif misfit and not self._framing.crossed:
            found.append(misfit)
        # Nothing can be built on a reply that may be another command's.
        if misfit or headers or failed or self._lateness.diagnosed or (found and _is_damaged(seen)):
            self.forget()
            found += filter(None, [request])
        else:
            announced = self.fetching.announced
            for breach in self.fetching.see(seen):
                yield breach, announced if announced and breach.rule == "missing-get-response" else seen
            found += self._judge_state(seen, request)
        yield from ((breach, seen) for breach in found)

    def _judge_request(self, seen: Seen, layouts: Layouts) -> Breach | None:
        turn, command = seen.turn, seen.exchange.command
        assert command
        assert turn.command is not None
        if not turn.whole_command:
            return None
        self._exercised.update(("wrong-length", "out-of-range"))
        breach = None
        if command.message.layer == "acr122-frame" and turn.layer != "apdu" and header_of(command.message):
            breach = layouts.request(command.message.data[1:-2], "frame")
        elif turn.layer == "apdu":
            breach = layouts.request(turn.command, "apdu")
        if breach is None and turn.chip_command is not None and not turn.fetches and not self._other_chip:
            self._exercised.add("invalid-command")
            breach = layouts.request(turn.chip_command, "chip")
        return breach

    def _judge_reply(self, seen: Seen, layouts: Layouts) -> Breach | None:
        turn = seen.turn
        command, reply = turn.command, turn.reply
        if reply is None or command is None:
            return None
        assert seen.exchange.reply
        if not (turn.whole_command and turn.whole_reply):
            readable = _was_abandoned(seen) or not _is_damaged(seen)
            return _judge_partial_reply(turn, seen.exchange.reply) if readable else None
        if turn.layer == "atr":
            wrong = bool(reply) and not is_atr(reply) and reply[0] not in (0x3B, 0x3F)
            return Breach("wrong-reply-layout", "the answer to the power-on is no ATR") if wrong else None
        self._exercised.update(("wrong-reply-layout", "unknown-status"))
        if turn.layer == "apdu" and not _is_excused(seen):
            breach = layouts.reply(command, reply, "apdu")
            if breach or (turn.chip_command and layouts.speaks_for_chip(command)):
                return breach
        if turn.chip_command is None or turn.chip_reply is None:
            return None
        self._exercised.add("wrong-response-code")
        if turn.chip_reply == REFUSAL and turn.chip_command in _ALWAYS_VALID:
            return Breach("wrong-response-code", f"the good command {to_hex(turn.chip_command)} is refused")
        if self._other_chip:
            return wrong_code(turn.chip_command, turn.chip_reply)
        if turn.fetches and layouts.request(turn.chip_command, "chip"):
            return None
        return layouts.reply(turn.chip_command, turn.chip_reply, "chip")

    def _judge_state(self, seen: Seen, request: Breach | None) -> list[Breach]:
        turn = seen.turn
        found = [request] if request else []
        found += self._tags.see(turn, seen.identity.model)
        if not found and turn.chip_reply == REFUSAL and turn.chip_command and not self._framing.crossed:
            name = seen.decoder.name(turn.chip_command, "chip") or "the command"
            found.append(Breach("invalid-command", f"the chip refuses {name} as a syntax error"))
        at = seen.exchange.reply.message.at if seen.exchange.reply else None
        found[1:] = [breach for breach in found[1:] if breach.rule == "write-ruins-tag"]
        return [*found, *self._listings.see(turn, at)]


def _is_damaged(seen: Seen) -> bool:
    return any(message.fault for message in seen.exchange.messages)


def _was_abandoned(seen: Seen) -> bool:
    """Whether the host may have stopped reading the reply, as libnfc does at a wrong response code."""
    command, reply, _ = seen.exchange
    if command is None or reply is None or command.message.fault:
        return False
    return reply.message.fault == "truncated" and reply.message.format != "recording"


def _judge_partial_reply(turn: Turn, reply: Payload) -> Breach | None:
    """A poster's XX need not stand for one byte each, so all that can be judged is the response code."""
    command, answer = turn.chip_command, turn.chip_reply
    if not command or not answer or len(answer) < 2 or answer[:2] == b"\xd5\x09":
        return None
    known = turn.chip_unknown.isdisjoint((0, 1)) and reply.unknown.isdisjoint((0, 1))
    return wrong_code(command, answer) if known else None


def _is_excused(seen: Seen) -> bool:
    """Whether an APDU's reply may be the work of software on the way, or of another model than we assume."""
    turn = seen.turn
    assert seen.exchange.command
    message = seen.exchange.command.message
    if seen.identity.basis == "assumed" and turn.reply in _REFUSALS:
        return True
    fetched_for_the_host = message.layer == "apdu" and message.format != "recording"
    return turn.fetches or (fetched_for_the_host and turn.chip_reply not in (None, REFUSAL) and _is_1xx(seen))


def _is_1xx(seen: Seen) -> bool:
    return seen.identity.model.name == "acr122u-1xx"
