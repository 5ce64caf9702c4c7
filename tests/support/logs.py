"""A log's exchanges in a form that is easy to compare."""

from nfcspec.logs import Log
from nfcspec.logs.messages import Exchange
from nfcspec.recording import show_masked


def read(text):
    return list(Log(text.split("\n")).exchanges())


def pairs(items):
    """Each command and reply in hex, or None. ATRs and exchanges with neither are left out."""
    both = [(item.command, item.reply) for item in items if isinstance(item, Exchange)]
    return [
        tuple(side and show_masked(side.data, side.unknown) for side in pair)
        for pair in both
        if any(side and side.layer != "atr" for side in pair)
    ]
