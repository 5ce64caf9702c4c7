"""`report.pdf`: the report that is handed over and signed."""

from collections.abc import Callable, Iterable

from reportlab.graphics.shapes import Drawing, Rect
from reportlab.lib.colors import HexColor
from reportlab.platypus import CondPageBreak, PageBreak, Spacer

from nfcspec.record import Run, Scenario
from nfcspec.report import matrix, wording
from nfcspec.report.digest import WORST_FIRST, Digest, Tally, plural
from nfcspec.report.pdf_evidence import failure
from nfcspec.report.pdf_layout import (
    QUIET,
    TONES,
    Flowable,
    bold,
    build,
    code,
    paragraph,
    plain,
    small,
    table,
)

MOST_IN_FULL = 100
"""Further failures get one row each."""
_MOST_IDS = 5
_DEVICES_ACROSS = 6

_Story = list[Flowable]


def render_pdf(runs: list[Run], hashes: list[str]) -> bytes:
    """`hashes` are those of the runs' records."""
    digests = [Digest(device) for run in runs for device in run.devices]
    subject = digests[0].heading if len(digests) == 1 else plural(len(digests), "device")
    chapters = {
        "Summary": _for_each(digests, _summary) + _legend(),
        "Scope and omissions": _for_each(digests, _scope),
        "Failures": _failures(digests),
        "Waivers": _for_each(digests, _waivers),
        "Deviations and errata": _for_each(digests, _deviations) + _errata(digests),
        "Traceability matrix": _matrix(digests),
        "Sign-off": _sign_off(hashes),
    }
    story = _title_page(runs, hashes, digests, subject)
    for number, (title, content) in enumerate(chapters.items(), 1):
        heading = paragraph(bold(f"{number}. {title}"), "chapter")
        room = {"Sign-off": 280 + 16 * len(hashes), "Failures": 260 if content else 0}.get(title) or 130
        story += [CondPageBreak(room), heading, *(content or [paragraph(plain("None."))])]
    caveats = " ".join(dict.fromkeys(f"{digest.caveat}." for digest in digests if digest.caveat))
    if caveats and not all(digest.caveat for digest in digests):
        caveats = "Some of them are not hardware."
    return build(story, f"Conformance test report: {subject}", f"Test report: {subject[:80]}. {caveats}")


def _heading(text: str) -> _Story:
    return [CondPageBreak(90), paragraph(bold(text), "heading")]


def _for_each(digests: list[Digest], part: Callable[[Digest], _Story]) -> _Story:
    story = []
    for digest in digests:
        if content := part(digest):
            story += (_heading(digest.label) if len(digests) > 1 else []) + content
    return story


def _counts(counts: Tally, between: str = ", ") -> str:
    return between.join(
        (bold if verdict in ("fail", "error") else plain)(f"{count}\u00a0{verdict}", TONES[verdict])
        for verdict, count in counts.items()
    )


def _facts(pairs: Iterable[tuple[str, str]]) -> _Story:
    rows = [
        [plain(name, QUIET), code(text) if name.endswith("SHA-256") else plain(text)] for name, text in pairs
    ]
    return table([], rows, [1, 4])


def _title_page(runs: list[Run], hashes: list[str], digests: list[Digest], subject: str) -> _Story:
    story = [Spacer(0, 50), paragraph(plain("Conformance test report", QUIET), "large")]
    story.append(paragraph(bold(subject), "title"))
    notices = [bold(f"{caveat}.") for caveat in dict.fromkeys(d.caveat for d in digests) if caveat]
    story += [paragraph(text, "notice") for text in [*notices, *map(plain, wording.warnings_of(runs))]]
    if len(digests) == 1:
        digest = digests[0]
        story += [
            paragraph(bold(digest.result.capitalize(), TONES[digest.device.result]), "large"),
            paragraph(plain(wording.conclusion(digest))),
            paragraph(_counts(digest.tally)),
            Spacer(0, 14),
            *_facts(wording.identity(digest)),
        ]
    else:
        rows = [
            [
                f"{bold(d.heading)}<br/>{small(d.device.device + ', not hardware' * bool(d.caveat))}",
                bold(d.result, TONES[d.device.result]),
                _counts(d.tally),
            ]
            for d in digests
        ]
        story += table(["Device", "Result", "Scenarios"], rows, [5, 2, 5])
    for run, record_hash in zip(runs, hashes, strict=True):
        dated = [("Date", wording.date_of(run.started)), *run.meta.items()]
        story += [Spacer(0, 14), *_facts(dated + wording.provenance(run, record_hash, len(runs) > 1))]
    return [*story, Spacer(0, 20), paragraph(plain(wording.DISCLAIMER)), PageBreak()]


def _bar(counts: Tally, scale: int) -> Flowable:
    drawing, left = Drawing(100, 10), 0.0
    for verdict, count in counts.items():
        width, tone = max(2, 88 * count / scale), HexColor(TONES[verdict])
        fill = None if verdict == "skipped" else tone
        drawing.add(Rect(left, 1, width, 6, fillColor=fill, strokeColor=tone, strokeWidth=0.5))
        left += width + 1.5
    return drawing


def _summary(digest: Digest) -> _Story:
    result = bold(f"{digest.result.capitalize()}.", TONES[digest.device.result])
    story = [paragraph(f"{result} {plain(wording.conclusion(digest))}")]
    if digest.device.error:
        story.append(paragraph(plain(f"Device error: {digest.device.error}"), "notice"))
    scale = max((len(row.scenarios) for row in digest.sections), default=1)
    rows = [
        [f"{bold(row.source)} {plain(row.title)}", _bar(row.tally, scale), _counts(row.tally)]
        for row in digest.sections
    ]
    return story + table(["Section", "", "Verdicts"], rows, [11, 4.6, 5])


def _legend() -> _Story:
    rows = [[bold(v, TONES[v]), plain(meaning)] for v, meaning in wording.VERDICT_MEANINGS.items()]
    return _heading("What the verdicts mean") + table([], rows, [1, 5])


def _ids(scenarios: list[Scenario], with_verdicts: bool = False) -> str:
    shown = sorted(scenarios, key=lambda scenario: WORST_FIRST.index(scenario.verdict))[:_MOST_IDS]
    names = [s.id + (f" ({s.verdict})" if with_verdicts and s.verdict != "pass" else "") for s in shown]
    more = [f"and {len(scenarios) - len(shown)} more"] if len(scenarios) > len(shown) else []
    return small("\n".join(names + more))


def _scope(digest: Digest) -> _Story:
    device = digest.device
    documents = "; ".join(document.title for document in device.documents) or "no document"
    checked = f"{len(device.items) - len(digest.unchecked)} of {plural(len(device.items), 'specified item')}"
    story = [paragraph(plain(f"Tested against: {documents}. Scenarios address {checked}."))]
    story += [paragraph(plain(f"Note: {note}")) for note in device.notes]
    rows = [[bold(str(len(o.scenarios))), plain(o.explanation), _ids(o.scenarios)] for o in digest.omissions]
    if not rows and device.scenarios and not device.unselected:
        story.append(paragraph(plain("No scenario was left out.")))
    return story + table(["Count", "Why not tested", "Scenarios"], rows, [1, 5, 6])


def _failures(digests: list[Digest]) -> _Story:
    failures = [(digest, scenario) for digest in digests for scenario in digest.having("fail", "error")]
    story = []
    for digest, scenario in failures[:MOST_IN_FULL]:
        story += failure(digest, scenario, name_device=len(digests) > 1)
    if rest := failures[MOST_IN_FULL:]:
        story += _heading(f"{len(rest)} more, whose evidence is in report.html")
        rows = [
            [_named(s, f"{s.verdict} on {digest.device.device}"), plain(s.reason or "")] for digest, s in rest
        ]
        story += table(["Scenario", "Reason"], rows, [1, 1])
    return story


def _named(scenario: Scenario, more: str = "") -> str:
    return (
        f"{plain(scenario.name)}<br/>{small(', '.join(filter(None, [scenario.source, scenario.id, more])))}"
    )


def _waivers(digest: Digest) -> _Story:
    rows = [
        [_named(s), plain(s.waiver.reason), plain(s.waiver.expires or "never")]
        for s in digest.waived
        if s.waiver
    ]
    return table(["Scenario", "Reason", "Expires"], rows, [5, 5, 1.6])


def _deviations(digest: Digest) -> _Story:
    rows = [[_named(s), plain(s.reason or "")] for s in digest.having("deviation")]
    return table(["Deviation", "What differs"], rows, [1, 1])


def _errata(digests: list[Digest]) -> _Story:
    relied_on = {erratum.id: erratum for digest in digests for erratum, _ in digest.errata}.values()
    rows = [[f"{bold(e.id)}<br/>{small(e.source)}", plain(e.problem), plain(e.reading)] for e in relied_on]
    return (_heading("Errata relied on") if rows else []) + table(
        ["Erratum", "Problem", "Reading"], rows, [2, 5, 5]
    )


def _cell(cell: matrix.Cell | None) -> str:
    if cell is None:
        return plain("n/a", QUIET)
    return _counts(cell.tally, "<br/>") or bold("no scenario")


def _matrix(digests: list[Digest]) -> _Story:
    story = []
    for start in range(0, len(digests), _DEVICES_ACROSS):
        group = digests[start : start + _DEVICES_ACROSS]
        names = [f"{start + number}" for number in range(1, len(group) + 1)]
        if len(digests) > 1:
            story += _facts((f"Device {name}", d.label) for name, d in zip(names, group, strict=True))
        for heading, requirements in matrix.by_kind(matrix.requirements([d.device for d in group])).items():
            story += _heading(heading)
            rows = [
                [f"{plain(r.item.name)}<br/>{small(r.item.source)}", *map(_cell, r.cells)]
                for r in requirements
            ]
            if len(digests) > 1:
                story += table(["Item", *(f"Device {n}" for n in names)], rows, [2.4, *[1] * len(group)])
                continue
            for row, (_, (cell,)) in zip(rows, requirements, strict=True):
                row.append(_ids(cell.scenarios if cell else [], with_verdicts=True))
            story += table(["Item", "Verdicts", "Scenarios"], rows, [4, 2, 6])
    return story


def _sign_off(hashes: list[str]) -> _Story:
    rows = [[plain(role), Spacer(0, 34), "", ""] for role in ("Tested by", "Reviewed by", "Approved by")]
    return [
        paragraph(plain(wording.DISCLAIMER)),
        *_facts(("Record SHA-256", record_hash) for record_hash in hashes),
        Spacer(0, 8),
        *table(["", "Name", "Date", "Signature"], rows, [2, 4, 2, 4]),
    ]
