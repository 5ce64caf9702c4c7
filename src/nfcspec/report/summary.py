"""The summary that a run prints. The result comes last, where the eye rests."""

from collections import Counter
from itertools import groupby
from pathlib import Path

from nfcspec.record import Run, Scenario
from nfcspec.report.console import paint, paint_tally, paragraph, show
from nfcspec.report.diff import compare
from nfcspec.report.digest import Digest, SectionRow, one_line, plural, tally
from nfcspec.report.evidence import comparison, deciding_exchange
from nfcspec.report.outcome import outcome
from nfcspec.report.wording import warnings_of

MOST_FAILURES = 10
MOST_LINES = 8
MOST_REMEDIES = 24
_TITLE_WIDTH = 70
_BYTES_WIDTH = 84


def print_summary(run: Run, folder: Path | None, baseline: Run | None = None) -> None:
    """`folder` is where the reports are, or None if none were written."""
    digests = [Digest(device) for device in run.devices]
    lines: list[str] = []
    for digest in digests:
        if digest.tally:
            lines += _sections(digest, fold=len(digests) > 1) + _findings(digest) + [""]
    lines += _results(digests)
    if baseline:
        lines += _against(baseline, run)
    for digest in digests:
        lines += _what_is_left(digest, named=len(digests) > 1)
    lines += _remarks(run)
    status, cause = outcome(run, baseline)
    if cause:
        lines += ["", paint(f"Exit {status}: {cause}.", "fail", bold=True)]
    if folder:
        lines += ["", f"Report: {one_line(str(folder / 'report.html'))}"]
    show(lines)


def print_results(runs: list[Run], folder: Path, pdf: bool) -> None:
    """The short form, for runs that are rendered again."""
    lines = _results([Digest(device) for run in runs for device in run.devices])
    lines += map(one_line, warnings_of(runs))
    show(
        lines + [f"Report: {one_line(str(folder / name))}" for name in ["report.html"] + ["report.pdf"] * pdf]
    )


def _sections(digest: Digest, fold: bool) -> list[str]:
    """With `fold`, a section has a line of its own only if something in it went wrong."""
    lines = [paint(digest.label, bold=True)]
    width = min(_TITLE_WIDTH, max(len(_heading(row)) for row in digest.sections))
    for document, group in groupby(digest.sections, key=lambda row: row.document):
        rows = list(group)
        total = tally(scenario for row in rows for scenario in row.scenarios)
        lines.append(f"  {one_line(document)}: {paint_tally(total)} in {plural(len(rows), 'section')}")
        for row in rows:
            if not fold or row.tally.keys() & {"fail", "error", "deviation"}:
                heading = _heading(row)
                heading = heading if len(heading) <= width else heading[: width - 3] + "..."
                lines.append(f"    {heading:<{width}}  {paint_tally(row.tally)}")
    return lines


def _heading(row: SectionRow) -> str:
    return one_line(f"{row.source}  {row.title}".rstrip())


def _findings(digest: Digest) -> list[str]:
    lines = []
    failures = digest.having("fail", "error")
    for scenario in failures[:MOST_FAILURES]:
        lines += ["", *_failure(digest, scenario)]
    if len(failures) > MOST_FAILURES:
        lines += ["", f"  ... and {len(failures) - MOST_FAILURES} more, in the report"]
    if deviations := digest.having("deviation"):
        listed = [
            f"  {paint('deviation', 'deviation')} {one_line(f'{s.id}: {s.reason}')}" for s in deviations
        ]
        lines += ["", *_at_most(listed)]
    return lines


def _failure(digest: Digest, scenario: Scenario) -> list[str]:
    word = scenario.verdict.upper() + (" (waived)" if scenario.waiver else "")
    lines = [f"  {paint(word, scenario.verdict, bold=True)} {paint(scenario.name, bold=True)}"]
    lines += paragraph(scenario.reason or "", "    ")
    exchange = deciding_exchange(scenario)
    rows = comparison(exchange, _BYTES_WIDTH) if exchange else []
    rows += [("source", digest.cite(scenario.source)), ("id", scenario.id)]
    if scenario.waiver:
        until = f" (until {scenario.waiver.expires})" if scenario.waiver.expires else ""
        rows.append(("waiver", scenario.waiver.reason + until))
    return lines + [f"    {label:<9} {paint(text, '' if label else 'fail')}" for label, text in rows]


def _at_most(lines: list[str], most: int = MOST_LINES) -> list[str]:
    if len(lines) <= most + 1:
        return lines
    return [*lines[:most], f"  ... and {len(lines) - most} more, in the report"]


def _results(digests: list[Digest]) -> list[str]:
    names = [one_line(digest.device.device) for digest in digests]
    lines = []
    for name, digest in zip(names, digests, strict=True):
        result = digest.device.result
        gap = " " * (max(len(other.device.result) for other in digests) - len(result))
        waived = f" ({len(digest.waived)} waived)" if digest.waived else ""
        name = name.ljust(max(map(len, names)))
        lines.append(f"{name}  {paint(result, result, bold=True)}{gap}  {paint_tally(digest.tally)}{waived}")
        if digest.device.error:
            lines += paragraph(digest.device.error, "  ")
    return lines + [f"{caveat}." for caveat in _caveats(digests)]


def _caveats(digests: list[Digest]) -> list[str]:
    caveats = Counter(digest.caveat for digest in digests if digest.caveat)
    return [
        caveat
        if count == len(digests)
        else f"{caveat} ({', '.join(one_line(d.device.device) for d in digests if d.caveat == caveat)})"
        for caveat, count in caveats.items()
    ]


def _against(baseline: Run, run: Run) -> list[str]:
    diff = compare(baseline, run, behaviour=False)
    verdict = paint("worse", "fail", bold=True) if diff.regressed else paint("no worse", "pass", bold=True)
    details = ", ".join(f"{name.lower()}: {count}" for name, count in diff.counts().items())
    regressions = [f"  regression: {one_line(c.id)}" for device in diff.devices for c in device.regressions]
    warnings = [f"  {paint('warning:', 'warning')} {one_line(warning)}" for warning in diff.warnings]
    return ["", f"Against the baseline: {verdict} ({details})", *_at_most(regressions), *warnings]


def _what_is_left(digest: Digest, named: bool) -> list[str]:
    name = f" on {one_line(digest.device.device)}" if named else ""
    lines = []
    mendable = [o for o in digest.omissions if o.mendable]
    if mendable:
        lines += ["", paint(f"To run the rest{name}:", bold=True)]
        remedies = [f"  {one_line(o.why)}: {len(o.scenarios)} more" for o in mendable]
        lines += _at_most(remedies, MOST_LINES if named else MOST_REMEDIES)
    if others := [f"{len(o.scenarios)} where {o.why}" for o in digest.omissions if not o.mendable]:
        lines.append(one_line(f"Not counted against the result{name}: {'; '.join(others)}"))
    return lines


def _remarks(run: Run) -> list[str]:
    noted: dict[str, list[str]] = {}
    for device in run.devices:
        for note in device.notes:
            noted.setdefault(note, []).append(device.device)
    lines = [
        one_line(f"Note: {note}" if len(names) == len(run.devices) else f"Note ({', '.join(names)}): {note}")
        for note, names in noted.items()
    ]
    warnings = ["the run was interrupted"] * run.interrupted + run.warnings
    lines += [f"{paint('Warning:', 'warning', bold=True)} {one_line(warning)}" for warning in warnings]
    return ["", *lines] if lines else []
