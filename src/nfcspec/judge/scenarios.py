"""A judge's totals as a device in the record: each rule is a scenario."""

from nfcspec import record
from nfcspec.judge.explain import Explained, explain
from nfcspec.judge.judge import KEPT, Judge
from nfcspec.judge.rules import Rule, Side, load_rules
from nfcspec.judge.traffic import Seen, decoder_for, describe_unread
from nfcspec.models import Model
from nfcspec.spec.suite import DeviceSpec


def device_of(judge: Judge, side: Side, name: str, model: Model) -> record.Device:
    """`model` is for traffic in which nothing was sent."""
    identity, book = judge.identity, load_rules()
    firmware = identity.firmware if identity else None
    spec = decoder_for(identity.model if identity else model, firmware).spec
    rules = book.host if side == "host" else book.reader | book.units
    scenarios = [
        _scenario(judge, f"{side}/{key}", rule, spec)
        for key, rule in rules.items()
        if rule.binds(spec) or judge.counts[key]
    ]
    cited = {scenario.source for scenario in scenarios}
    documents = [
        record.Document(
            document.id,
            document.heading.title,
            [
                record.Section(document.cite(k), s.title)
                for k, s in document.sections.items()
                if document.cite(k) in cited
            ],
        )
        for document in spec.documents
    ]
    notes = [f"Judged from {judge.exchanges:,} exchanges. A rule passes only if they put it to the test."]
    if judge.log.summary.unread:
        notes.append(f"{describe_unread(judge.log)}.")
    if identity and identity.basis == "assumed":
        notes.append(f"The traffic does not show the model, so the {spec.model.title} was assumed.")
    return record.Device(
        device=name,
        model=spec.model.name,
        firmware=firmware,
        result=record.result_of(scenarios),
        scenarios=scenarios,
        origin="reference" if judge.facts.get("device", "").startswith("ref:") else "replay",
        subject=side,
        overheard=True,
        documents=[document for document in documents if document.sections],
        items=[record.Item(s.id, "rule", s.name, s.source) for s in scenarios],
        notes=notes,
    )


def _scenario(judge: Judge, name: str, rule: Rule, spec: DeviceSpec) -> record.Scenario:
    key = name.partition("/")[2]
    scenario = record.Scenario(name, rule.text, "pass", None, rule.cite(spec), "datasheet", [name], 0.0, [])
    if kept := judge.kept.get(key):
        first, count = kept[0][0], judge.counts[key]
        others = f" The rule is broken {count:,} times." if count > 1 else ""
        scenario.verdict = "fail"
        scenario.reason = f"Line {first.line}: {first.detail} ({first.source}).{others}"
        scenario.exchanges = [_exchange(seen) for _, seen in kept]
        scenario.notes = [f"Line {finding.line}: {finding.detail}." for finding, _ in kept[1:]]
        scenario.notes += [f"Only the first {KEPT} are shown."] * (count > KEPT)
    elif key in judge.ignored:
        scenario.verdict, scenario.cause, scenario.reason = "skipped", "precondition", "the rule is ignored"
        scenario.remedy = "leave out --ignore"
    elif key in judge.examples:
        scenario.exchanges = [_exchange(judge.examples[key])]
    else:
        scenario.verdict, scenario.cause = "skipped", "unused"
        scenario.reason = "nothing in the traffic puts this rule to the test"
    return scenario


def _exchange(seen: Seen) -> record.Exchange:
    explanation = explain(seen)
    sent, sent_fields, sent_open = _side([m for m in explanation.messages if m.sender == "host"])
    received, received_fields, received_open = _side([m for m in explanation.messages if m.sender != "host"])
    times = [message.at for message in seen.exchange.messages if message.at is not None]
    return record.Exchange(
        sent=sent,
        received=received if received or explanation.reply is not None else None,
        ms=round((times[-1] - times[0]) * 1000, 2) if times else 0.0,
        command=explanation.name,
        sent_open=sent_open,
        received_open=received_open,
        sent_fields=sent_fields,
        received_fields=received_fields,
    )


def _side(messages: list[Explained]) -> tuple[str, list[record.DecodedField], list[record.Span]]:
    fields, at = [], 0
    for message in messages:
        size = (len(message.bytes) + 1) // 3
        named = [record.DecodedField(f.name, at + f.offset, f.length, f.meaning) for f in message.fields]
        fields += named or [record.DecodedField(message.kind, at, size)] * bool(size)
        at += size
    # Any field of several bytes may be a key, a UID or a card's contents.
    fixed = ("ack", "nack", "wake-up", "start code", "dwLength", "status word")
    hidden = [f for f in fields if f.name in ("DCS", "checksum") or (f.length > 1 and f.name not in fixed)]
    return " ".join(filter(None, (m.bytes for m in messages))), fields, [(f.offset, f.length) for f in hidden]
