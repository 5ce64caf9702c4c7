"""Explanations and findings as lines for a terminal."""

import textwrap
from collections.abc import Iterator

from nfcspec.judge.explain import Explained, Explanation
from nfcspec.judge.identify import Identity
from nfcspec.judge.judge import KEPT, Judge
from nfcspec.judge.rules import Finding, Side, load_rules

_ROW = 16 * 3
_WIDEST_BYTES = 24 * 3
_BASES = {
    "given": "as given",
    "stated": "as the log says",
    "inferred": "going by the traffic",
    "assumed": "assumed, as the traffic does not tell; --model names another",
}
_KINDS = {
    "ack": "acknowledgement",
    "nack": "asks for the last reply again",
    "status": "status frame",
    "wake-up": "wake-up",
    "noise": "outside any frame",
    "silence": "nothing came",
    "poll": "slot status",
}
_FAULTS = {
    "lcs": "wrong LCS",
    "dcs": "wrong DCS",
    "length": "wrong length",
    "checksum": "wrong checksum",
    "etx": "wrong ETX",
    "truncated": "shorter than its length field says",
}


def describe_model(identity: Identity) -> str:
    firmware = f" ({identity.firmware})" if identity.firmware else ""
    return f"{identity.model.title}{firmware}, {_BASES[identity.basis]}"


def explanation_lines(explanation: Explanation, *, numbered: bool = True) -> Iterator[str]:
    place = f"line {explanation.line}: " * numbered
    yield place + (explanation.name or "No command") + f" ({explanation.source})" * bool(explanation.source)
    width = max((len(field.name) for message in explanation.messages for field in message.fields), default=0)
    for message in explanation.messages:
        yield f"  {'->' if message.sender == 'host' else '<-'} {_headline(message)}"
        for field in message.fields:
            rows = [field.value[at : at + _ROW].rstrip() for at in range(0, len(field.value), _ROW)]
            rows[-1] += f"  {field.meaning}" * bool(field.meaning)
            for index, row in enumerate(rows):
                yield f"       {'' if index else field.name:<{width}}  {row}"


def _headline(message: Explained) -> str:
    remarks = [
        _KINDS.get(message.kind, ""),
        _FAULTS.get(message.fault or "", ""),
        "cut short in the log" * message.cut,
    ]
    if message.layer == "atr" and message.kind == "silence":
        remarks = ["no card"]
    elif message.kind == "data" and not message.bytes:
        remarks = ["a reply of no bytes"]
    said = "; ".join(filter(None, remarks))
    shown = _shortened(message.bytes) if message.fields else message.bytes
    return f"{shown}  ({said})".lstrip() if said else shown


def finding_lines(finding: Finding, name: str) -> Iterator[str]:
    yield f"{name}:{finding.line}: {finding.side} fault: {finding.rule}: {finding.detail}"
    if finding.command:
        yield f"    -> {_shortened(finding.command)}"
    if finding.reply is not None:
        yield f"    <- {_shortened(finding.reply) or '(no bytes)'}"
    yield from textwrap.wrap(
        f"{finding.text} ({finding.source}).", 116, initial_indent="    ", subsequent_indent="    "
    )


def describe_totals(judge: Judge, *sides: Side) -> list[str]:
    rules, lines = load_rules(), []
    for side in sides:
        counts = [(rule, count) for rule, count in judge.counts.items() if rules.find(rule)[0] == side]
        listed = ", ".join(
            f"{rule} {n:,}" + f" (the first {KEPT} are shown)" * (n > KEPT) for rule, n in counts
        )
        total = judge.faults_of(side)
        lines.append(
            f"{side.title()}: " + (f"{total:,} fault{'s' * (total != 1)}: {listed}" if total else "no fault")
        )
    if "reader" in sides:
        lines += [f"Diagnosis: {rule}. {rules.units[rule].text}." for rule in judge.diagnoses]
    return lines


def _shortened(shown: str) -> str:
    return shown if len(shown) <= _WIDEST_BYTES + 6 else shown[:_WIDEST_BYTES] + "..."
