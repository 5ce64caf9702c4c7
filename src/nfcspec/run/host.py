"""The host's side of one scenario: what the steps send, and how the replies are judged."""

from collections.abc import Sequence

from nfcspec.device.driver import Driver
from nfcspec.device.trace import Reply
from nfcspec.errors import UsageError, suggest
from nfcspec.hexbytes import to_hex
from nfcspec.judge.layouts import layouts_of
from nfcspec.models import Basis
from nfcspec.record import Exchange, Mismatch, Picture
from nfcspec.run.comparison import Accepted, Comparison
from nfcspec.run.difference import parts_of
from nfcspec.run.grounds import resolve, weakest
from nfcspec.run.plan import Plan
from nfcspec.run.verdicts import Unmet
from nfcspec.spec.decode import Decoder, Part
from nfcspec.spec.document import layer_of
from nfcspec.spec.pattern import Pattern, pattern
from nfcspec.spec.sentences import (
    NO_REPLY,
    REFUSAL,
    Choice,
    Expectation,
    Grounds,
    Request,
    parse_expectation,
    parse_request,
)
from nfcspec.spec.suite import CHIP, encode
from nfcspec.wire.acr122_serial import Message

_ANY_DATA = "any_data"
_AS_PRINTED = Grounds()


class Host:
    """The `host` fixture. A step that finds the device wrong raises Unmet through it."""

    def __init__(
        self, driver: Driver, decoder: Decoder, plan: Plan, *, exact: bool, keys: Sequence[bytes]
    ) -> None:
        self.driver, self.decoder, self.spec, self.plan, self.keys = driver, decoder, decoder.spec, plan, keys
        self.exact = exact
        """Sample values must come back as they are printed, as only a reference can be made to."""
        self.values: dict[str, bytes] = {}
        """What the scenario's `<names>` are bound to."""
        self.setting_up = False
        """In a Given step, where nothing earns coverage."""
        self.compared: list[Reply] = []
        self.judged = False
        self.basis: Basis = plan.case.basis
        self.errata: dict[str, None] = {}
        self.deviations: list[str] = []
        self.notes: list[str] = []
        self.pictures: list[Picture] = []
        self.overheard: list[Exchange] = []
        """A host program's traffic with a served reference."""
        self._last: Reply | None = None
        self._unjudged = False

    @property
    def reply(self) -> Reply:
        if self._last is None:
            raise UsageError("nothing has been sent yet, so there is no reply to look at")
        return self._last

    def send(self, request: Request | str | bytes) -> Reply:
        """Bytes or a named command. What starts with D4 goes to the chip, also inside a reader."""
        self.settle()
        if isinstance(request, bytes):
            request = Request(pattern(request.hex()))
        elif isinstance(request, str):
            request = parse_request(request)
        header, layer = request.header, None
        if request.command:
            command = self.spec.command(request.command, self.plan.document.id if self.plan.document else "")
            (data, spans), layer = encode(command, dict(request.values), self.values), layer_of(command)
        elif request.body is not None:
            data, spans = request.body.build(self.values)
        else:
            return self.take(self.driver.atr())
        if layer == "frame":
            frame = Message.decode(b"\x02" + data + bytes(2))
            header, data, spans = frame.encode()[:11], frame.data, []
        to_chip = data[:1] == b"\xd4" and header is None
        reply = self.driver.chip(data) if to_chip else self.driver.send(data, header)
        first = reply.outer.outer if to_chip and reply.outer and reply.outer.earlier else None
        (first or reply).crossing.sent_open = [s._replace(offset=s.offset + reply.request_at) for s in spans]
        return self.take(reply)

    def send_frames(self, frames: Pattern, wait: float | None = None) -> Reply:
        self.settle()
        return self.take(self.driver.send_raw(frames.build(self.values)[0], wait), must_answer=False)

    def take(self, reply: Reply, *, must_answer: bool = True) -> Reply:
        """Make `reply` the one that the next steps look at."""
        self._last, self._unjudged = reply, must_answer
        return reply

    def settle(self) -> None:
        """A reply that no step looked at must at least have come, and in good order."""
        if self._unjudged:
            self._unjudged = False
            self._require_data(_AS_PRINTED, "a reply")
            if misfit := self._misfit():
                raise misfit

    def _misfit(self) -> Unmet | None:
        """Whatever else is open, and in whichever step, the chip's answer must have its command's layout."""
        reply, layouts = self.reply, layouts_of(self.decoder)
        if reply.layer != "chip" or not reply.wrapped or not reply.data or reply.breach:
            return None
        if reply.outer and layouts.speaks_for_chip(reply.outer.request):
            return None
        breach = layouts.reply(reply.request, reply.data, "chip")
        if breach is None or breach.rule == "unknown-status":
            return None
        self.setting_up = False
        source = breach.source or self.spec.suite.document(CHIP).cite("7")
        return Unmet(f"{breach.detail} ({source}). The reply was {to_hex(reply.data)}.", "datasheet")

    def expect(self, expectation: Expectation | str) -> None:
        if isinstance(expectation, str):
            expectation = parse_expectation(expectation)
        self._unjudged = False
        reply, grounds = self.reply, expectation.grounds
        choices, source = [], None
        for choice in expectation.choices:
            if choice.text == REFUSAL:
                document, outcome = self.spec.outcome("chip-refusal")
                choice = Choice(REFUSAL, pattern(outcome.reply))
                # How a reader words a refusal may be open. That the chip did answer is not.
                if not (reply.wrapped and reply.outer and (reply.data or b"")[:1] == b"\xd5"):
                    errata = (*grounds.errata, *outcome.erratum)
                    grounds = Grounds(weakest(grounds.basis, outcome.basis), errata)
                source = None if self.spec.model.name == "pn532" else document.cite(outcome.source)
            choices.append(choice)
        comparison = Comparison(reply, choices, self.values, self.exact, self.decoder)
        reply.crossing.expected = shown = comparison.shown
        if reply.data is None and reply.breach is None and any(choice.text == NO_REPLY for choice in choices):
            return self.met(grounds)
        data = self._require_data(grounds, shown)
        found = comparison.outcome()
        if isinstance(found, Mismatch):
            whole = f"The reply was {to_hex(data) or 'empty'}, not {shown}." * (found.offset >= reply.data_at)
            raise self.unmet(found, grounds, whole, source)
        self._adopt(found)
        return self.met(grounds)

    def _adopt(self, accepted: Accepted) -> None:
        reply = self.reply
        self.values.update(accepted.match.values)
        if accepted.variant is None:
            spans = accepted.match.spans
            reply.crossing.received_open = [s._replace(offset=s.offset + reply.data_at) for s in spans]
            return
        document, variant = accepted.variant
        said = f"{variant.about.rstrip('.')}: {to_hex(reply.data or b'') or 'an empty reply'}"
        cited = ", ".join([document.cite(variant.source), *variant.erratum, *variant.url[:1]])
        (self.deviations if variant.verdict == "deviation" else self.notes).append(f"{said} ({cited})")
        self.errata.update(dict.fromkeys(variant.erratum))
        self._last = reply._replace(data=accepted.data)

    def expect_status(self, expectation: Expectation | str) -> None:
        """The last two bytes of the reply, whatever comes before them."""
        if isinstance(expectation, str):
            expectation = parse_expectation(expectation)
        reply = self.reply
        if reply.layer == "chip" and reply.outer is not None:
            self._last = reply.outer
        # Only success can come after data.
        texts = [
            f"<{_ANY_DATA}:*> " * choice.text.startswith("9") + choice.text for choice in expectation.choices
        ]
        choices = tuple(Choice(text, pattern(text)) for text in texts)
        self.expect(Expectation(choices, expectation.grounds))
        self.values.pop(_ANY_DATA, None)
        self._last = reply._replace(data=self.reply.data) if reply.layer != "chip" else reply

    def expect_well_formed(self, grounds: Grounds = _AS_PRINTED) -> None:
        """The reply has a layout that its command declares, and fields within their ranges."""
        reply = self.reply if self.reply.layer or not self.reply.outer else self.reply.outer
        self._last = reply
        known = self.decoder.command(reply.request, reply.layer) if reply.layer else None
        if known is None:
            raise UsageError("no specification declares the command that was sent")
        word = next((f" {status.word}" for status in known.command.statuses.values()), "")
        choices = tuple(
            Choice(p.text + word, pattern(p.text + word)) for p in self.decoder.reply_layouts(known)
        )
        kept, self.values = self.values, {}
        try:
            self.expect(Expectation(choices, grounds))
        finally:
            self.values = kept
        for part in self.parts:
            if part.spec and part.spec.range:
                self._expect_part(part, [pattern(f"<any in {part.spec.range}>")], grounds, bind=False)

    @property
    def parts(self) -> list[Part]:
        return parts_of(self.reply, self.decoder)

    def field(self, name: str, grounds: Grounds = _AS_PRINTED) -> Part:
        """A field of the reply, by the name that its command's layout gives it, or `error code`."""
        self._unjudged = False
        data = self._require_data(grounds, f"a reply with {name}")
        for part in self.parts:
            if part.name.lower() == name.lower().replace(" ", "_") or (
                name == "error code" and part.spec and part.spec.errors
            ):
                return part
        layouts = [form for _, _, command in self.spec.commands for form in command.reply]
        known = {f.name for form in layouts for f in pattern(getattr(form, "layout", str(form))).fields}
        if name != "error code" and name.lower().replace(" ", "_") not in map(str.lower, known):
            raise UsageError(f"no reply has a field {name!r}; {suggest(name, known)}")
        absent = Mismatch(name, self.reply.data_at, len(data), "present", "missing")
        raise self.unmet(absent, grounds, f"The reply was {to_hex(data) or 'empty'}.")

    def expect_field(self, name: str, expectation: Expectation | str, mask: int = 0xFF) -> None:
        if isinstance(expectation, str):
            expectation = parse_expectation(expectation)
        part = self.field(name, expectation.grounds)
        bodies = [choice.body for choice in expectation.choices if choice.body is not None]
        self._expect_part(part, bodies, expectation.grounds, mask=0x3F if name == "error code" else mask)

    def _expect_part(
        self, part: Part, bodies: list[Pattern], grounds: Grounds, *, mask: int = 0xFF, bind: bool = True
    ) -> None:
        reply = self.reply
        value = bytes(byte & mask for byte in (reply.data or b"")[part.offset : part.offset + part.length])
        wanted = " or ".join(" ".join(body.shown(self.values, exact=self.exact)) for body in bodies)
        reply.crossing.expected = reply.crossing.expected or f"{part.name} = {wanted}"
        for body in bodies:
            if (match := body.match(value, self.values, exact=self.exact)).miss is None:
                self.values.update(match.values if bind else {})
                return self.met(grounds)
        raise self.unmet(
            Mismatch(part.name, reply.data_at + part.offset, part.length, wanted, to_hex(value)), grounds
        )

    def _require_data(self, grounds: Grounds, wanted: str) -> bytes:
        reply = self.reply
        if reply.breach is not None:
            document, frame = self.spec.frame(reply.breach.frame)
            raise self.unmet(reply.breach.mismatch, grounds, source=document.cite(frame.source))
        if reply.data is None:
            got = "acknowledged but not answered" if reply.crossing.received else "nothing"
            raise self.unmet(
                Mismatch("the reply", len(reply.crossing.received or b""), 0, wanted, got), grounds
            )
        return reply.data

    def _basis_of(self, grounds: Grounds) -> Basis:
        basis, errata = resolve(grounds, self.plan.case, self.spec)
        self.errata.update(dict.fromkeys(errata))
        return basis

    def met(self, grounds: Grounds = _AS_PRINTED) -> None:
        """Note that an expectation held."""
        basis = self._basis_of(grounds)
        if not self.setting_up:
            self.basis, self.judged = basis, True
            if self._last is not None:
                self.compared.append(self._last)

    def unmet(self, mismatch: Mismatch, grounds: Grounds, more: str = "", source: str | None = None) -> Unmet:
        reply = self.reply
        reply.crossing.mismatch = mismatch
        named = reply if reply.layer else reply.outer
        command = self.decoder.name(named.request, named.layer) if named and named.layer else ""
        what = f"{mismatch.field} is {mismatch.received or 'missing'}, expected {mismatch.expected}"
        sources = ", ".join(dict.fromkeys(filter(None, (source, self.plan.source))))
        reason = f"{command + ': ' if command else ''}{what} ({sources})."
        unmet = Unmet(f"{reason} {more}".strip(), self._basis_of(grounds))
        decides = unmet.basis in ("datasheet", "erratum") and not self.setting_up
        return unmet if decides else self._misfit() or unmet

    def require(self, name: str, found: str, expected: str, grounds: Grounds = _AS_PRINTED) -> None:
        """Compare something that is not a pattern of bytes, such as what a display shows."""
        if found != expected:
            raise Unmet(
                f"{name} is {found}, expected {expected} ({self.plan.source}).", self._basis_of(grounds)
            )
        self.met(grounds)
