"""The link that lets through only what the user has allowed."""

import re
from collections.abc import Collection
from typing import Protocol

from nfcspec.link.base import Complete, EscapeRefused, Link, LinkWrapper
from nfcspec.link.escapes import HIDES_CARD, may_hide_card, refusal
from nfcspec.models import Model, Risk
from nfcspec.safety.classify import DIRECT_TRANSMIT, SELF_POLLING, chip_command_in
from nfcspec.safety.hazard import Hazard, HeldBack, Unsafe
from nfcspec.safety.inspector import Finding, Inspector
from nfcspec.safety.memory_maps import UNIDENTIFIED
from nfcspec.safety.targets import ACTIVATIONS, FoundTag, listed_tag

GET_UID = bytes.fromhex("FF CA 00 00 00")
_UID_LIMIT = 8.0
_POLL_ANSWER = re.compile(rb"\xd5[\x4b\x61\x47\x57].*", re.DOTALL)


class Guardian(Protocol):
    """Looks after the tag during a scenario. It may use the link itself."""

    def identify(self) -> None:
        """A write is due, and the gate has not been told of any tag."""

    def before_write(self, hazard: Hazard) -> None:
        """Raises Unsafe if the write must not go."""

    def note(self, finding: Finding | None) -> None:
        """A message is on its way; None is a reset of the card."""


class Gate(LinkWrapper):
    def __init__(self, inner: Link, model: Model, allowed: Collection[Risk]) -> None:
        super().__init__(inner)
        self.model, self.allowed = model, allowed
        self.inspector = Inspector(model, follows_baud=inner.baud is not None)
        self.guardian: Guardian | None = None
        self.seen: set[Risk] = set()
        """The risks of all that it was asked to send since `begin`."""
        self.tag: FoundTag | None = None
        """The tag that was identified. Its memory map is used for no other."""
        self._listed: FoundTag | None = None
        self._poll = b""
        self._reader_polls = model.name in SELF_POLLING

    def begin(self, part: str) -> None:
        super().begin(part)
        self.seen, self._listed, self._poll = set(), None, b""
        self.inspector.context = self.inspector.context._replace(first_step=None, own_parity=False)

    def reset_card(self) -> None:
        if self.guardian:
            self.guardian.note(None)
        super().reset_card()

    def exchange(self, sent: bytes, timeout: float, complete: Complete | None = None) -> bytes | None:
        findings = self._admit(sent)
        writes = [hazard for finding in findings for hazard in finding.hazards if _changes_tag(hazard)]
        if writes and self.tag is not None:
            for hazard in writes:
                if self.guardian and hazard.cells:
                    self.guardian.before_write(hazard)
            self._confirm_tag(sent)
        self.inspector.note(sent, findings)
        for finding in findings:
            self._follow(finding)
        # A PC/SC link that has lost its card would otherwise hand the write to the next one.
        self.inner.hold_card(bool(writes) and self.tag is not None)
        try:
            received = self.inner.exchange(sent, timeout, complete)
        finally:
            self.inner.hold_card(False)
        if self._poll and (answer := _POLL_ANSWER.search(received or b"")):
            self._note_listing(answer[0])
        return received

    def _admit(self, sent: bytes) -> list[Finding]:
        if self.model.name in SELF_POLLING and may_hide_card(sent) and not self.takes_escapes():
            raise EscapeRefused(refusal(HIDES_CARD))
        findings = self.inspector.inspect(sent, self.tag and self.tag.kind)
        if self.tag is None and self.guardian and any(UNIDENTIFIED in each.hazards for each in findings):
            self.guardian.identify()
            findings = self.inspector.inspect(sent, self.tag and self.tag.kind)
        hazards = [hazard for finding in findings for hazard in finding.hazards]
        self.seen.update(hazard.risk for hazard in hazards)
        if closed := [hazard for hazard in hazards if hazard.risk not in self.allowed]:
            raise HeldBack(closed)
        if any(map(_changes_tag, hazards)) and any(self._is_poll(each.message) for each in findings):
            raise Unsafe("a write cannot go in one piece with a poll, which may find another tag")
        return findings

    def _is_poll(self, message: bytes) -> bool:
        command = chip_command_in(message, self.model)
        return self.tag is not None and len(command) > 1 and command[1] in ACTIVATIONS

    def _follow(self, finding: Finding) -> None:
        message = finding.message
        command = chip_command_in(message, self.model)
        if len(command) > 1 and command[1] in ACTIVATIONS:
            self._poll, self._listed = command, FoundTag(None, b"")
        elif message.startswith(b"\xff\x00\x51") and len(message) > 3 and self.model.name in SELF_POLLING:
            self._reader_polls = bool(message[3] & 0x80)
        if self.guardian and message:
            self.guardian.note(finding)

    def _note_listing(self, answer: bytes) -> None:
        found = listed_tag(self._poll, answer)
        # Several targets, or an answer that cannot be read, leave it open which tag a write would reach.
        if found or answer[2:3] == b"\x00":
            self._listed = found
        self._poll = b""

    def _confirm_tag(self, sent: bytes) -> None:
        assert self.tag is not None
        same = self._listed is None or self.tag.is_same(self._listed)
        reader_selects = self._reader_polls or not sent.startswith(DIRECT_TRANSMIT)
        if same and self.model.name in SELF_POLLING and reader_selects and self.tag.uid:
            answer = self.inner.exchange(GET_UID, _UID_LIMIT) or b""
            if answer.endswith(b"\x90\x00"):
                same = self.tag.is_same(self.tag._replace(uid=answer[:-2][: len(self.tag.uid)]))
            else:
                same = self._listed is not None
        if not same:
            raise Unsafe(
                "the tag in the field is no longer the one that was identified, so nothing was written"
            )


def _changes_tag(hazard: Hazard) -> bool:
    return hazard.risk != "hardware"
