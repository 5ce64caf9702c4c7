"""Turns what crossed the link into the record's exchanges."""

from nfcspec import record
from nfcspec.device.secrets import Secrets
from nfcspec.device.trace import Crossing, Reply
from nfcspec.run.difference import parts_of
from nfcspec.spec.decode import STATUS_WORD, Decoder, Part
from nfcspec.spec.pattern import Span


def exchange_of(crossing: Crossing, decoder: Decoder, secrets: Secrets, *, explain: bool) -> record.Exchange:
    """`explain` keeps the decoded fields, which only a scenario that did not pass needs."""
    reply, received = crossing.reply, crossing.received
    exchange = record.Exchange(
        sent=secrets.show(crossing.sent),
        received=None if received is None else secrets.show(received),
        ms=round(crossing.ms, 2),
        step=crossing.step,
        expected=crossing.expected and secrets.scrub(crossing.expected),
    )
    if miss := crossing.mismatch:
        expected, found = secrets.scrub(miss.expected), secrets.scrub(miss.received)
        exchange.mismatch = record.Mismatch(miss.field, miss.offset, miss.length, expected, found)
    framed = decoder.spec.model.framing != "apdu"
    sent_open, received_open = crossing.sent_open, crossing.received_open
    if reply is not None:
        named = reply if reply.layer else reply.outer
        if named and named.layer:
            exchange.command = decoder.name(named.request, named.layer)
        if received_open is None:
            received_open = _long(parts_of(reply, decoder), reply.data_at)
        if not sent_open and reply.layer and (crossing.step is None or crossing.expected is None):
            sent_open = _long(decoder.request_parts(reply.request, reply.layer), reply.request_at)
        if explain:
            exchange.sent_fields, exchange.received_fields = _explain(reply, decoder)
    elif not crossing.sent and not framed:
        exchange.command = "ATR"
    exchange.sent_open = _with_checksum(sent_open, crossing.sent, framed)
    exchange.received_open = _with_checksum(received_open or [], received or b"", framed)
    return exchange


def _long(parts: list[Part], at: int) -> list[Span]:
    """Where no pattern says what is open, any field of several bytes may be a UID or a card's contents."""
    return [Span(p.name, at + p.offset, p.length) for p in parts if p.length > 1 and p.name != STATUS_WORD]


def _with_checksum(spans: list[Span], data: bytes, framed: bool) -> list[record.Span]:
    found = [(span.offset, span.length) for span in spans if span.length]
    return [*found, (len(data) - 2, 1)] if found and framed else found


def _explain(reply: Reply, decoder: Decoder) -> tuple[list[record.DecodedField], list[record.DecodedField]]:
    sent: list[record.DecodedField] = []
    received: list[record.DecodedField] = []
    for layer in (reply.outer, reply):
        if layer is None or layer.layer is None:
            continue
        for fields, parts, at in (
            (sent, decoder.request_parts(layer.request, layer.layer), layer.request_at),
            (received, parts_of(layer, decoder), layer.data_at),
        ):
            if parts:
                # The inner layer explains the outer one's data.
                fields[:] = [field for field in fields if field.offset < at]
            fields += [record.DecodedField(p.name, at + p.offset, p.length, p.meaning) for p in parts]
    crossing = reply.crossing
    framing = decoder.spec.model.framing
    return _with_framing(sent, crossing.sent, framing), _with_framing(
        received, crossing.received or b"", framing
    )


def _with_framing(fields: list[record.DecodedField], data: bytes, framing: str) -> list[record.DecodedField]:
    if not fields or framing == "apdu":
        return fields
    start, end = fields[0].offset, fields[-1].offset + fields[-1].length
    if framing == "pn532":
        before, after = (
            [("ACK frame", 6), ("preamble and start code", 3), ("LEN and LCS", 2)],
            ("DCS", "postamble"),
        )
    else:
        before, after = [("status frame", 4), ("STX", 1)], ("checksum", "ETX")
    lead: list[record.DecodedField] = []
    for name, size in reversed(before):
        if start >= size:
            start -= size
            lead.insert(0, record.DecodedField(name, start, size))
    tail = [record.DecodedField(name, end + i, 1) for i, name in enumerate(after) if end + i < len(data)]
    return [*lead, *fields, *tail]
