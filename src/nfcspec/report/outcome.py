"""The exit status of a run."""

from nfcspec.record import Run
from nfcspec.report.diff import compare, is_bad


def exit_status(run: Run, baseline: Run | None = None) -> int:
    return outcome(run, baseline)[0]


def outcome(run: Run, baseline: Run | None = None) -> tuple[int, str]:
    """The status that says the most about why the run cannot be accepted, 0 if it can; and its cause,
    where the verdicts do not show it."""
    scenarios = [scenario for device in run.devices for scenario in device.scenarios]
    if run.interrupted:
        return 130, ""
    if any(device.error for device in run.devices):
        return 3, ""
    if any(scenario.verdict == "error" for scenario in scenarios):
        return 4, ""
    if not scenarios:
        return 2, ""
    if run.options.require_complete and any(
        device.unselected or not device.scenarios or any(scenario.undecided for scenario in device.scenarios)
        for device in run.devices
    ):
        return 1, "--require-complete fails a run in which not everything ran and decided"
    if baseline:
        if compare(baseline, run, behaviour=False).regressed:
            return 1, ""
    elif bad := {each.verdict for each in scenarios if is_bad(each, run.options.strict) and not each.waiver}:
        return 1, "" if "fail" in bad else "--strict fails deviations"
    if any(device.unrestored for device in run.devices):
        return 3, "a tag was not restored"
    return 0, ""
