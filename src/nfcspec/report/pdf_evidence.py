"""One failure in the PDF: what was asked, what came back, and where the document says otherwise."""

from reportlab.graphics.shapes import Drawing, Rect
from reportlab.platypus import CondPageBreak

from nfcspec.record import Exchange, Picture, Scenario
from nfcspec.report import evidence
from nfcspec.report.digest import Digest
from nfcspec.report.pdf_layout import (
    QUIET,
    TONES,
    WIDTH,
    Flowable,
    bold,
    code,
    paragraph,
    plain,
    small,
    table,
)
from nfcspec.report.wording import BASES

MOST_EXCHANGES = 12
_FIELDS_ACROSS = 6


def failure(digest: Digest, scenario: Scenario, name_device: bool) -> list[Flowable]:
    word = scenario.verdict.upper() + (", WAIVED" if scenario.waiver else "")
    facts = [("Source", bold(digest.cite(scenario.source))), ("Basis", plain(BASES[scenario.basis]))]
    if name_device:
        facts.append(("Device", plain(digest.label)))
    for erratum in filter(None, map(digest.errata_by_id.get, scenario.errata)):
        facts.append((f"Erratum {erratum.id}", plain(f"{erratum.problem} Reading: {erratum.reading}")))
    facts += [("Note", plain(note)) for note in scenario.notes]
    exchange = evidence.deciding_exchange(scenario)
    if exchange:
        facts += _proof(exchange)
    story = [
        CondPageBreak(170),
        paragraph(f"{bold(word, TONES[scenario.verdict])} {bold(scenario.name)}", "heading"),
        paragraph(small(scenario.id), "cell"),
        paragraph(plain(scenario.reason or "")),
        *table([], [[plain(name, QUIET), value] for name, value in facts], [1, 5], shaded=True),
        *(_fields(exchange) if exchange else []),
        *table(["Step", "Scenario"], _steps(scenario), [1, 13]),
    ]
    for picture in scenario.pictures:
        story += [_drawing(picture), paragraph(small(picture.caption))]
    return story + _trace(scenario, exchange)


def _fields(exchange: Exchange) -> list[Flowable]:
    """The reply field by field, read across the page."""
    cells = [
        code(field.value, marked=field.differs)
        + (bold(f"\n{field.name} (differs)", TONES["fail"]) if field.differs else small(f"\n{field.name}"))
        + (small(f": {field.meaning}") if field.meaning else "")
        for field in evidence.field_rows(exchange.received, exchange.received_fields, exchange.mismatch)
    ]
    cells += [""] * (-len(cells) % _FIELDS_ACROSS)
    rows = [cells[start : start + _FIELDS_ACROSS] for start in range(0, len(cells), _FIELDS_ACROSS)]
    return table(["Reply's fields", *[""] * (_FIELDS_ACROSS - 1)], rows, [1] * _FIELDS_ACROSS)


def _received(exchange: Exchange) -> str:
    before, differing, after = evidence.mark(exchange)
    return code(before) + (code(differing, marked=True) if differing else "") + code(after)


def _proof(exchange: Exchange) -> list[tuple[str, str]]:
    facts = [("Command", plain(exchange.command))] if exchange.command else []
    if mismatch := exchange.mismatch:
        facts += [
            ("Field", bold(mismatch.field)),
            ("Expected", code(mismatch.expected or "(nothing)")),
            ("Received", code(mismatch.received or "(nothing)", marked=True)),
        ]
    facts += [("Bytes sent", code(exchange.sent or "(nothing)")), ("Bytes received", _received(exchange))]
    if exchange.expected is not None:
        facts.append(("Specified reply", code(exchange.expected or "(no bytes)")))
    return facts


def _steps(scenario: Scenario) -> list[list[str]]:
    endings = {
        "done": "",
        "stopped": bold(" \u2190 stopped here", TONES["fail"]),
        "not-run": plain(" (not run)", QUIET),
    }
    return [
        [
            plain(str(number), QUIET),
            f"{bold(step.keyword)} {plain(step.text)}{endings[step.outcome]}"
            + "".join(code(f"\n| {' | '.join(row)} |") for row in step.table[:40]),
        ]
        for number, step in enumerate(scenario.steps, 1)
    ]


def _trace(scenario: Scenario, decisive: Exchange | None) -> list[Flowable]:
    """The exchanges that led up to the failure."""
    made = [exchange for exchange in scenario.exchanges if exchange.step is not None or exchange is decisive]
    end = next((i + 1 for i, exchange in enumerate(made) if exchange is decisive), len(made))
    shown = made[:end][-MOST_EXCHANGES:]
    if shown == [decisive]:
        return []
    rows = [
        [
            plain("" if exchange.step is None else str(exchange.step + 1), QUIET),
            plain(exchange.command),
            f"{code('> ' + exchange.sent)}<br/>{code('< ')}{_received(exchange)}",
        ]
        for exchange in shown
    ]
    part = f", the last {len(shown)} of {end}" if len(shown) < end else ""
    return table(["Step", "Command", f"Sent (>) and received (<){part}"], rows, [1, 3, 10])


def _drawing(picture: Picture) -> Flowable:
    height = len(picture.rows)
    pixel = min(2, WIDTH / max(picture.width, height, 1))
    drawing = Drawing(picture.width * pixel, height * pixel)
    for x, y, width in evidence.lit_runs(picture):
        drawing.add(Rect(x * pixel, (height - 1 - y) * pixel, width * pixel, pixel, strokeColor=None))
    return drawing
