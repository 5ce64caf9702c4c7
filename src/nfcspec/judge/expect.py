"""Compares what a host sent with what a recording, or any other log, shows."""

from collections.abc import Iterator
from itertools import zip_longest

from nfcspec.judge.explain import Explanation, Field, explain
from nfcspec.judge.framing import header_of
from nfcspec.judge.text import explanation_lines
from nfcspec.judge.traffic import Seen, no_traffic, read_traffic
from nfcspec.logs import Log
from nfcspec.models import Model


def require_commands(log: Log, model: Model) -> None:
    """Raises what comparing with this log would."""
    if not sum(1 for _ in _commands(log, model)):
        raise no_traffic(log)


def first_difference(expected: Log, actual: Log, model: Model) -> list[str]:
    """Lines that show it, or none.

    Only commands count. Timing, sequence numbers, wake-up bytes and acknowledgements vary from run to run.
    """
    pairs = zip_longest(_commands(expected, model), _commands(actual, model))
    for number, (wanted, sent) in enumerate(pairs, 1):
        if wanted and sent and _is_same(wanted, sent):
            continue
        left, right = (_command_only(explain(each)) if each else None for each in (wanted, sent))
        if left and right:
            headline = f"{expected.name}:{left.line}: command {number} differs: {_what_differs(left, right)}"
        elif left:
            headline = f"{expected.name}:{left.line}: the host stopped before command {number}"
        else:
            headline = f"{expected.name}: command {number} is one more than it has"
        lines = [headline]
        for label, explanation in (("expected", left), ("sent", right)):
            if explanation:
                title, *rest = explanation_lines(explanation, numbered=False)
                lines += [f"{label}: {title}", *rest]
        return lines
    return []


def _commands(log: Log, model: Model) -> Iterator[Seen]:
    return (item for item in read_traffic(log, model) if isinstance(item, Seen) and item.exchange.command)


def _is_same(wanted: Seen, sent: Seen) -> bool:
    left, right = wanted.exchange.command, sent.exchange.command
    assert left
    assert right
    if (left.layer, left.message.fault) != (right.layer, right.message.fault):
        return False
    if left.message.layer == right.message.layer == "acr122-frame":
        headers = [(each.message.data[0], header_of(each.message)) for each in (left, right)]
        addressed = {(stx, header[:1], header[5:6], header[7:]) for stx, header in headers if header}
        if len(addressed) > 1:
            return False
    data = right.data[: len(left.data)] if left.message.cut else right.data
    pairs = enumerate(zip(left.data, data, strict=False))
    return len(data) == len(left.data) and all(
        one == other or at in left.unknown for at, (one, other) in pairs
    )


def _command_only(explanation: Explanation) -> Explanation:
    explanation.messages = [m for m in explanation.messages if (m.sender, m.kind) == ("host", "data")][:1]
    return explanation


def _what_differs(left: Explanation, right: Explanation) -> str:
    if left.name != right.name:
        return f"it is {right.name}, not {left.name}"
    for one, other in zip_longest(_telling_fields(left), _telling_fields(right)):
        if one is None or other is None:
            break
        words = zip_longest(one.value.split(), other.value.split())
        if any(a != b and (a != "XX" or b is None) for a, b in words):
            return f"{one.name} is {other.value}, not {one.value}"
    return "its length or its framing is another"


def _telling_fields(explanation: Explanation) -> list[Field]:
    """Lengths and checksums only follow from the rest."""
    derived = (
        "start code",
        "extended frame",
        "LEN",
        "LCS",
        "DCS",
        "dwLength",
        "bSeq",
        "Lc",
        "checksum",
        "ETX",
    )
    return [field for field in explanation.messages[0].fields if field.name not in derived]
