"""A log's exchanges, each with its model's specification."""

import functools
from collections import defaultdict
from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple

from nfcspec.errors import UsageError
from nfcspec.judge.identify import Identifier, Identity
from nfcspec.judge.turns import Turn, Unwrapper
from nfcspec.logs import Log
from nfcspec.logs.messages import Exchange, Note
from nfcspec.models import Model
from nfcspec.spec.decode import Decoder
from nfcspec.spec.suite import DeviceSpec, Suite

LOOK_AHEAD = 256
"""How many exchanges are read for signs of the model before the first is passed on."""
MAX_DEVICES = 64


class Seen(NamedTuple):
    exchange: Exchange
    turn: Turn
    identity: Identity
    decoder: Decoder
    channel: str


@functools.lru_cache(maxsize=32)
def decoder_for(model: Model, firmware: str | None = None) -> Decoder:
    return Decoder(DeviceSpec(_suite(), model, firmware))


_suite = functools.cache(Suite)


def read_traffic(
    log: Log, model: Model | None = None, look_ahead: int = LOOK_AHEAD, *, detection: bool = False
) -> Iterator[Seen | Note]:
    """Leaves out a recording's `detection` part, whose probes are in every framing, unless it is wanted."""
    identifier = Identifier(log.name, model)
    items = log.exchanges() if detection else _without_detection(log.exchanges())
    first = list(islice(items, look_ahead))
    for item in first:
        identifier.learn(item)
    unwrappers: defaultdict[str, Unwrapper] = defaultdict(Unwrapper)
    for item in chain(first, items):
        identifier.learn(item)
        if isinstance(item, Note):
            if item.kind != "fact":
                unwrappers.clear()
            yield item
            continue
        payload = item.command or item.reply
        message = payload.message if payload else item.messages[0]
        identity = identifier.identity(message)
        if len(unwrappers) > MAX_DEVICES:
            unwrappers.clear()
        turn = unwrappers[message.channel].turn_of(item)
        yield Seen(item, turn, identity, decoder_for(identity.model, identity.firmware), message.channel)


def _without_detection(items: Iterator[Exchange | Note]) -> Iterator[Exchange | Note]:
    detecting = False
    for item in items:
        if isinstance(item, Note) and item.kind == "part":
            detecting = item.text == "detection"
        if isinstance(item, Note) or not detecting:
            yield item


def log_facts(log: Log, identity: Identity) -> dict[str, object]:
    summary = log.summary
    return {
        "model": identity.model.name,
        "firmware": identity.firmware,
        "model_basis": identity.basis,
        "formats": sorted(summary.formats),
        "lines": summary.lines,
        "unread_lines": summary.unread,
        "first_unread_lines": summary.first_unread,
    }


def no_traffic(log: Log) -> UsageError:
    summary = log.summary
    unread = f"; {describe_unread(log)}" if summary.unread else ""
    lines = f"{summary.lines:,} line{'s' * (summary.lines != 1)}"
    return UsageError(f"{log.name}: no traffic of an ACR122 or a PN532 was found in its {lines}{unread}")


def describe_unread(log: Log) -> str:
    count, first = log.summary.unread, log.summary.first_unread
    where = f" ({', '.join(map(str, first))}{', ...' * (count > len(first))})" if count else ""
    return f"{count:,} line{'s' * (count != 1)} could not be read{where}"
