"""Masks what identifies a card or is stored on it, so that a report can be shared."""

import re

import msgspec

from nfcspec.record import DecodedField, Exchange, Run, Scenario, Span
from nfcspec.report.evidence import offsets_in
from nfcspec.report.store import encode_run

MASK = "XX"
_WINDOW = 4
"""The shortest UID. Values of this length are recognised outside the places marked as open."""
_CARD_TYPE_FIELDS = ("sens_res", "sel_res", "atqa", "sak")
"""These tell what kind of card it is, not which, and a failure about one is unreadable without them."""
_HEX_RUN = re.compile(r"(?<![0-9A-Za-z])(?:0x)?((?:(?:[0-9A-Fa-f]{2}|XX)[ :]?){4,})")
_PAIR = re.compile(r"[0-9A-Fa-f]{2}|XX")


def redact(run: Run) -> Run:
    """A copy of `run` with every open byte masked, on the wire and wherever a text repeats it."""
    run = msgspec.json.decode(encode_run(run), type=Run)
    scenarios = [scenario for device in run.devices for scenario in device.scenarios]
    secrets = _Secrets()
    for exchange in (exchange for scenario in scenarios for exchange in scenario.exchanges):
        secrets.learn(exchange.sent, exchange.sent_open)
        secrets.learn(exchange.received or "", exchange.received_open)
    for scenario in scenarios:
        _redact_scenario(scenario, secrets)
    for device in run.devices:
        device.device = secrets.hide(device.device)
        device.error = device.error and secrets.hide(device.error)
        device.notes = [*map(secrets.hide, device.notes)]
    run.meta = {key: secrets.hide(value) for key, value in run.meta.items()}
    run.warnings = [*map(secrets.hide, run.warnings)]
    run.redacted = True
    return run


class _Secrets:
    def __init__(self) -> None:
        self._windows: set[tuple[str, ...]] = set()

    def learn(self, text: str, spans: list[Span]) -> None:
        pairs = text.split()
        for offset, length in spans:
            value = pairs[offset : offset + length]
            for start in range(len(value) - _WINDOW + 1):
                window = tuple(value[start : start + _WINDOW])
                # Blank memory would match the padding of every frame.
                if len(set(window) - {"00", "FF", MASK}) > 1:
                    self._windows.add(window)

    def hide(self, text: str) -> str:
        return _HEX_RUN.sub(self._hide_run, text)

    def _hide_run(self, found: re.Match[str]) -> str:
        pairs = [pair.upper() for pair in _PAIR.findall(found[1])]
        starts = [at for at in range(len(pairs)) if tuple(pairs[at : at + _WINDOW]) in self._windows]
        if not starts:
            return found[0]
        hidden = offsets_in([(start, _WINDOW) for start in starts], len(pairs))
        position = iter(range(len(pairs)))
        masked = _PAIR.sub(lambda pair: MASK if next(position) in hidden else pair[0], found[1])
        return found[0].removesuffix(found[1]) + masked


def _redact_scenario(scenario: Scenario, secrets: _Secrets) -> None:
    for exchange in scenario.exchanges:
        for value in _redact_exchange(exchange, secrets):
            whole = rf"(?<![\w.-]){re.escape(value)}(?![\w-])"
            scenario.reason = scenario.reason and re.sub(whole, _PAIR.sub(MASK, value), scenario.reason)
    scenario.name = secrets.hide(scenario.name)
    scenario.reason = scenario.reason and secrets.hide(scenario.reason)
    scenario.notes = [*map(secrets.hide, scenario.notes)]
    if scenario.waiver:
        scenario.waiver.reason = secrets.hide(scenario.waiver.reason)
    for step in scenario.steps:
        step.text = secrets.hide(step.text)
        step.table = [[*map(secrets.hide, row)] for row in step.table]


def _redact_exchange(exchange: Exchange, secrets: _Secrets) -> list[str]:
    """Returns the values of a differing field that is open: the reason quotes them, however short."""
    public = {(f.offset, f.length) for f in exchange.received_fields if f.name.lower() in _CARD_TYPE_FIELDS}
    private = [span for span in exchange.received_open if span not in public]
    exchange.sent = _mask(exchange.sent, exchange.sent_open, exchange.sent_fields, secrets)
    if exchange.received:
        exchange.received = _mask(exchange.received, private, exchange.received_fields, secrets)
    quoted = []
    if mismatch := exchange.mismatch:
        size = len((exchange.received or "").split())
        if offsets_in([(mismatch.offset, mismatch.length)], size) & offsets_in(private, size):
            quoted = [value for value in (mismatch.expected, mismatch.received) if _is_hex(value)]
        for value in quoted:
            masked = _PAIR.sub(MASK, value)
            exchange.expected = exchange.expected and exchange.expected.replace(value, masked)
            mismatch.expected = mismatch.expected.replace(value, masked)
            mismatch.received = mismatch.received.replace(value, masked)
        mismatch.expected, mismatch.received = (
            secrets.hide(mismatch.expected),
            secrets.hide(mismatch.received),
        )
    exchange.expected = exchange.expected and secrets.hide(exchange.expected)
    return quoted


def _is_hex(text: str) -> bool:
    return bool(text) and all(_PAIR.fullmatch(word) for word in text.split())


def _mask(text: str, spans: list[Span], fields: list[DecodedField], secrets: _Secrets) -> str:
    pairs = secrets.hide(text).split()
    for offset in offsets_in(spans, len(pairs)):
        pairs[offset] = MASK
    for field in fields:
        # A meaning may spell the same bytes as a number or as text.
        field.meaning = "" if MASK in pairs[field.offset : field.offset + field.length] else field.meaning
    return " ".join(pairs)
