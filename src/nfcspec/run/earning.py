"""Coverage is earned: an item counts only when a device's reply was compared with it."""

from collections.abc import Iterator

from nfcspec.device.trace import Reply
from nfcspec.spec.decode import Decoder
from nfcspec.spec.document import Item
from nfcspec.spec.pattern import pattern
from nfcspec.spec.sentences import parse_request
from nfcspec.spec.suite import DeviceSpec
from nfcspec.wire import acr122_serial, pn532


def earned_by(reply: Reply, decoder: Decoder) -> Iterator[str]:
    """The commands, status words, error codes and frames in an exchange whose reply was as expected."""
    yield from _frames(reply, decoder.spec)
    layer: Reply | None = reply
    while layer is not None:
        yield from _commands(layer, decoder)
        layer = layer.outer


def _commands(reply: Reply, decoder: Decoder) -> Iterator[str]:
    if reply.layer == "chip" and reply.data is None:
        # A command that is declared without a reply is earned by its silence.
        silent = (known for known in decoder.recognise(reply.request, "chip") if not known.command.reply)
        yield from (f"{known.document.id}/command/{known.key}" for known in silent)
    if reply.layer is None or reply.data is None:
        return
    inner = decoder.carried(reply.request, reply.layer) or reply.earlier
    # On firmware 1xx the chip's answer is not in the reply that announces it.
    answered = inner and reply.data.startswith(b"\xd5")
    for known in decoder.recognise(inner, "chip") if answered else ():
        yield f"{known.document.id}/command/{known.key}"
    for known in decoder.recognise(reply.request, reply.layer):
        yield f"{known.document.id}/command/{known.key}"
        if status := decoder.status_of(known, reply.data):
            yield f"{known.document.id}/status/{known.key}/{status}"
    for part in decoder.reply_parts(reply.request, reply.data, reply.layer, reply.earlier):
        if part.spec and part.spec.errors:
            code = reply.data[part.offset] & 0x3F
            yield from (f"{document.id}/error-code/{code:02X}" for document in decoder.spec.documents)


def _frames(reply: Reply, spec: DeviceSpec) -> Iterator[str]:
    sent, received = reply.crossing.sent, reply.crossing.received or b""
    if spec.model.framing == "acr122-serial":
        cut = [*acr122_serial.split(sent, from_host=True), *acr122_serial.split(received, from_host=False)]
        frames = [piece.raw for piece in cut]
    elif spec.model.framing == "pn532":
        pieces = [*pn532.split(sent), *pn532.split(received)]
        frames = [
            b"\x00" + p.raw[p.raw.find(pn532.START_CODE) :] + b"\x00" for p in pieces if p.kind != "padding"
        ]
    else:
        frames = [received] if not sent else []
    for document, key, frame in spec.frames():
        if any(map(pattern(frame.layout).fits, frames)):
            yield f"{document.id}/{frame.kind}/{key}"


def is_earned(item: Item, earned: set[str], compared: list[Reply], judged: bool) -> bool:
    """Whether a passing scenario did what its claim to cover `item` needs."""
    if item.kind == "rule":
        return judged
    if item.kind == "refusal":
        return f"{item.document.id}/command/{item.key.partition('/')[0]}" in earned or any(
            reply.layer == "chip" for reply in compared
        )
    if item.kind != "example":
        return item.id in earned
    example, _, name = item.key.partition("/")
    exchange = item.document.examples[example].exchanges[name]
    request = parse_request(exchange.send or exchange.frame)
    start = request.body.prefix if request.body else b""
    return any(reply.request.startswith(start) for reply in compared)
