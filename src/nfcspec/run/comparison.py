"""Decides whether a reply is one of those expected, as it came or as a variant on record reads it."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from nfcspec.device.trace import Reply
from nfcspec.hexbytes import to_hex
from nfcspec.record import Mismatch
from nfcspec.run.difference import describe_miss, header_miss
from nfcspec.spec.decode import STATUS_WORD, Decoder
from nfcspec.spec.document import Document
from nfcspec.spec.pattern import Match, pattern
from nfcspec.spec.schema import Variant
from nfcspec.spec.sentences import REFUSAL, Choice


class Accepted(NamedTuple):
    match: Match
    data: bytes
    """The reply, as it was read."""
    variant: tuple[Document, Variant] | None


class Comparison(NamedTuple):
    reply: Reply
    choices: Sequence[Choice]
    bound: Mapping[str, bytes]
    exact: bool
    decoder: Decoder

    @property
    def shown(self) -> str:
        """The expectation, with what is known filled in."""
        return " or ".join(
            " ".join(choice.body.shown(self.bound, exact=self.exact)) or "empty"
            if choice.body
            else choice.text
            for choice in self.choices
        )

    def outcome(self) -> Accepted | Mismatch:
        for data, variant in self._readings():
            for choice in filter(self._could_be, self.choices):
                assert choice.body is not None
                if (match := choice.body.match(data, self.bound, exact=self.exact)).miss is None:
                    wrong_header = choice.header and header_miss(self.reply, choice.header, self.exact)
                    return wrong_header or Accepted(match, data, variant)
        return self._difference()

    def _readings(self) -> Iterator[tuple[bytes, tuple[Document, Variant] | None]]:
        """A reference gets no latitude: only the deviations of the units that it models."""
        reply = self.reply
        yield reply.data or b"", None
        # Variants are declared for the APDU that a reader gets, or for the chip command inside it.
        for layer in [reply] if reply.wrapped or reply.outer is None else [reply, reply.outer]:
            for document, variant in self.decoder.spec.variants:
                if self.exact and variant.verdict != "deviation":
                    continue
                asked = pattern("" if variant.request.lower() == "atr" else variant.request).match(
                    layer.request
                )
                given = asked if asked.miss else pattern(variant.reply).match(layer.data or b"", asked.values)
                if given.miss is None:
                    meant = pattern(variant.means).build({**self.bound, **asked.values, **given.values})[0]
                    yield meant, (document, variant)

    def _could_be(self, choice: Choice) -> bool:
        """A reader's own words are never the chip's answer, and the other way round."""
        if choice.body is None or self.reply.layer != "chip" or self.reply.outer is None:
            return choice.body is not None
        return choice.text != REFUSAL if self.reply.wrapped else choice.body.prefix[:1] != b"\xd5"

    def _difference(self) -> Mismatch:
        """From the choice that the reply follows furthest."""
        reply, data = self.reply, self.reply.data or b""
        bodies = [choice.body for choice in self.choices if choice.body is not None]
        tried = [(body, body.match(data, self.bound, exact=self.exact)) for body in bodies]
        if missed := [(match.miss.offset, body, match) for body, match in tried if match.miss]:
            _, body, match = max(missed, key=lambda row: row[0])
            return describe_miss(reply, body, match, self.bound, self.exact, self.decoder)
        name, wanted = ("the reply", self.shown) if reply.wrapped else (STATUS_WORD, "90 00")
        return Mismatch(name, reply.data_at, len(data), wanted, to_hex(data))
