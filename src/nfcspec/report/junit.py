"""`junit.xml`, in the dialect that Jenkins, GitLab and GitHub's reporters read."""

from collections import Counter

from nfcspec.record import Run, Scenario
from nfcspec.report.digest import Digest
from nfcspec.report.evidence import comparison, deciding_exchange
from nfcspec.terminal import printable

_ELEMENTS = {"fail": "failure", "error": "error", "inconclusive": "skipped", "skipped": "skipped"}


def render_junit(runs: list[Run]) -> bytes:
    suites = [_suite(run, Digest(device)) for run in runs for device in run.devices]
    total = sum((counts for _, counts in suites), Counter[str]())
    text = (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<testsuites name="nfcspec" tests="{total.total()}" failures="{total["failure"]}" '
        f'errors="{total["error"]}" time="{sum(run.seconds for run in runs):.3f}">\n'
        f"{''.join(suite for suite, _ in suites)}</testsuites>\n"
    )
    return printable(text).encode()


def _text(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def _quoted(text: str) -> str:
    return '"' + _text(text).replace('"', "&quot;").replace("\n", "&#10;").replace("\t", "&#9;") + '"'


def _suite(run: Run, digest: Digest) -> tuple[str, Counter[str]]:
    device = digest.device
    counts = Counter(_ELEMENTS.get(scenario.verdict, "passed") for scenario in device.scenarios)
    properties = [
        ("device", device.device),
        ("model", device.model or ""),
        ("firmware", device.firmware or ""),
        ("origin", digest.caveat or device.origin),
        ("result", device.result),
        ("tool", run.tool),
        ("suite_sha256", run.suite_sha256),
        *((f"verdict.{verdict}", str(count)) for verdict, count in digest.tally.items()),
        *((f"meta.{key}", value) for key, value in run.meta.items()),
        *(("note", note) for note in device.notes),
        *(("warning", warning) for warning in run.warnings),
    ]
    # CI servers merge cases that share a class and a name, and cut a class at its dots.
    package = device.device.replace(".", "_")
    parts = [
        f'<testsuite name={_quoted(digest.label)} tests="{counts.total()}" failures="{counts["failure"]}" '
        f'errors="{counts["error"]}" skipped="{counts["skipped"]}" '
        f'time="{sum(s.seconds for s in device.scenarios):.3f}" timestamp={_quoted(run.started)}>\n'
        "<properties>\n",
        *(f"<property name={_quoted(name)} value={_quoted(value)}/>\n" for name, value in properties),
        "</properties>\n",
    ]
    for row in digest.sections:
        classname = _quoted(f"{package}.{row.source.replace('.', '_')}")
        parts += [_case(digest, scenario, classname) for scenario in row.scenarios]
    if device.error:
        parts.append(f"<system-err>{_text(device.error)}</system-err>\n")
    return "".join(parts) + "</testsuite>\n", counts


def _case(digest: Digest, scenario: Scenario, classname: str) -> str:
    start = f'<testcase classname={classname} name={_quoted(scenario.id)} time="{scenario.seconds:.3f}"'
    if scenario.verdict == "pass":
        return start + "/>\n"
    waived = f" (waived: {scenario.waiver.reason})" if scenario.waiver else ""
    message = f"{scenario.verdict}{waived}: {scenario.reason or ''}"
    element = _ELEMENTS.get(scenario.verdict)
    if element is None:
        return f"{start}><system-out>{_text(message)}</system-out></testcase>\n"
    if element == "skipped":
        # Text, not an attribute: the older of Jenkins's schemas allows none here.
        return f"{start}><skipped>{_text(message)}</skipped></testcase>\n"
    kind = "waived" if scenario.waiver else scenario.verdict
    body = _text(_account(digest, scenario))
    return f'{start}><{element} type="{kind}" message={_quoted(message)}>{body}</{element}></testcase>\n'


def _account(digest: Digest, scenario: Scenario) -> str:
    lines = [f"Scenario: {scenario.name}"]
    for step in scenario.steps:
        lines.append(f"  {step.keyword} {step.text}" + ("  <-- stopped here" * (step.outcome == "stopped")))
    lines += ["", scenario.reason or ""]
    exchange = deciding_exchange(scenario)
    rows = [*(comparison(exchange) if exchange else []), ("source", digest.cite(scenario.source))]
    return "\n".join(lines + [f"{label:<9} {text}" for label, text in rows])
