"""The sentences that the HTML and PDF reports share."""

from nfcspec.record import Run, Verdict
from nfcspec.report.digest import Digest, plural

DISCLAIMER = (
    "This is a test report, not a certificate. No vendor has issued or endorsed it. It records how the "
    "device answered the scenarios that were run, and claims nothing beyond them."
)
REDACTED = "Redacted: UIDs, challenges and card contents are masked as XX."
_UNDECIDED = "did not run or proved nothing"
VERDICT_MEANINGS: dict[Verdict, str] = {
    "pass": "The device did what is specified.",
    "fail": "The device did not do what is specified.",
    "deviation": "It differs from the datasheet in a way that is on record for this firmware.",
    "inconclusive": "The scenario ran, but proves nothing.",
    "skipped": "The scenario did not run.",
    "error": "The harness broke. This says nothing about the device.",
}
BASES = {
    "datasheet": "the datasheet as printed",
    "erratum": "the datasheet, as an erratum corrects it",
    "observed": "public reports of real readers",
    "assumed": "an assumption, where the documents do not settle it",
}


def conclusion(digest: Digest) -> str:
    """Why the result is what it is."""
    scenarios = digest.device.scenarios
    total = plural(len(scenarios), "scenario")
    undecided = sum(scenario.undecided for scenario in scenarios)
    if failed := digest.tally.get("fail"):
        waived = f" ({len(digest.waived)} waived)" if digest.waived else ""
        rest = f" Another {undecided} that the result depends on {_UNDECIDED}." if undecided else ""
        return f"{failed} of {total} failed{waived}.{rest}"
    if not scenarios:
        return "No scenario ran."
    if undecided:
        return f"Nothing failed, but {plural(undecided, 'scenario')} that the result depends on {_UNDECIDED}."
    if digest.device.overheard:
        if not (tried := digest.tally.get("pass")):
            return "The traffic put no rule to the test."
        rules = plural(len(scenarios), "rule")
        return f"It broke no rule in this traffic, which put {tried} of {rules} to the test."
    if digest.device.unselected:
        return f"Nothing failed, but -k left out {plural(digest.device.unselected, 'scenario')}."
    if digest.device.result == "incomplete":
        return "Nothing failed, but the run did not finish."
    return "Every scenario that can be checked on this device ran, and none failed."


def identity(digest: Digest) -> list[tuple[str, str]]:
    device = digest.device
    against = "Against", "\n".join(document.title for document in device.documents) or "no document"
    if device.subject == "host":
        judged = "Judged", "The host software, not the reader"
        return [judged, ("Host", device.device), ("Reader", digest.reader), against]
    return [
        ("Model", digest.model),
        ("Firmware", device.firmware or "unknown"),
        ("Device", device.device),
        *([("Judged", "By a log, not by the suite")] * device.overheard),
        against,
    ]


def date_of(started: str) -> str:
    return started[:19].replace("T", " ") + " UTC" if started.endswith("Z") else started


def warnings_of(runs: list[Run]) -> list[str]:
    warnings = []
    if len({run.suite_sha256 for run in runs}) > 1:
        warnings.append("These runs used different suites: a difference may come from the suite.")
    if any(run.redacted for run in runs):
        warnings.append(REDACTED)
    for run in runs:
        which = f" (run of {date_of(run.started)})" if len(runs) > 1 else ""
        own = ["the run was interrupted"] * run.interrupted + run.warnings
        own += [f"a tag on {device.device} was not restored" for device in run.devices if device.unrestored]
        warnings += [f"Warning{which}: {warning}" for warning in own]
    return warnings


def options_of(run: Run) -> str:
    """The options that shaped the run, as they were typed."""
    options = run.options
    valued = {
        "--model": [options.model],
        "-k": [options.select],
        "--allow": list[str](options.allow),
        "--spec": options.specs,
        "--feature": options.features,
        "--key": ["(withheld)"] * options.keys,
        "--baseline": [options.baseline],
        "--waivers": [options.waivers],
    }
    switches = {
        "--operator": options.operator,
        "--changer": options.changer,
        "--strict": options.strict,
        "--require-complete": options.require_complete,
    }
    words = [f"{flag} {value}" for flag, values in valued.items() for value in values if value]
    return " ".join(words + [flag for flag, given in switches.items() if given]) or "none"


def provenance(run: Run, record_hash: str, several: bool) -> list[tuple[str, str]]:
    return [
        *([("Devices", ", ".join(device.device for device in run.devices))] if several else []),
        ("Tool", run.tool),
        ("Options", options_of(run)),
        ("Suite SHA-256", run.suite_sha256),
        ("Record SHA-256", record_hash),
    ]
