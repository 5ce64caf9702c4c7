"""The exit status of a run."""

from nfcspec.record import Run
from nfcspec.report.diff import compare, is_bad


def exit_status(run: Run, baseline: Run | None = None) -> int:
    """The status that says the most about why the run cannot be accepted; 0 if it can."""
    scenarios = [scenario for device in run.devices for scenario in device.scenarios]
    if run.interrupted:
        return 130
    if any(device.error for device in run.devices):
        return 3
    if any(scenario.verdict == "error" for scenario in scenarios):
        return 4
    if not scenarios:
        return 2
    if run.options.require_complete and any(
        device.unselected or not device.scenarios or any(scenario.undecided for scenario in device.scenarios)
        for device in run.devices
    ):
        return 1
    if baseline:
        return int(compare(baseline, run, behaviour=False).regressed)
    return int(any(is_bad(scenario, run.options.strict) and not scenario.waiver for scenario in scenarios))
