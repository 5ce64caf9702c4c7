"""A comparison, for the terminal."""

from nfcspec.report.console import paint, paragraph, show
from nfcspec.report.diff import KINDS, Change, DeviceDiff, Diff, Side
from nfcspec.report.digest import ORIGINS, one_line
from nfcspec.report.replies import ReplyChange

MOST_CHANGES = 20
_TONES = {"regressions": "fail", "fixes": "pass", "no_longer_run": "warning", "changed": "warning"}


def print_diff(diff: Diff, everything: bool = False) -> None:
    lines = []
    for device in diff.devices:
        lines += [f"old  {_side(device.old)}", f"new  {_side(device.new)}", *_changes(device, everything), ""]
    lines += [f"{paint('Warning:', 'warning', bold=True)} {one_line(warning)}" for warning in diff.warnings]
    counts = [f"{name.lower()}: {count}" for name, count in diff.counts().items() if name != "Regressions"]
    headline = paint(f"{diff.headline}.", "fail" if diff.regressed else "pass", bold=True)
    show([*lines, f"{headline} {'; '.join(counts).capitalize()}."])


def _side(side: Side | None) -> str:
    if side is None:
        return "(not in this run)"
    caveat = f"  ({side.origin}, not hardware)" if side.origin in ORIGINS else ""
    firmware = paint(side.firmware or "firmware unknown", bold=True)
    return f"{firmware}  {one_line(side.device)}  {paint(side.result, side.result)}{caveat}"


def _changes(device: DeviceDiff, everything: bool) -> list[str]:
    lines = []
    for kind, changes in device.groups().items():
        lines += ["", paint(f"{KINDS[kind]} ({len(changes)})", _TONES.get(kind, ""), bold=True)]
        shown = changes if everything else changes[:MOST_CHANGES]
        lines += [line for change in shown for line in _change(change)]
        if len(shown) < len(changes):
            lines.append(f"  ... and {len(changes) - len(shown)} more; --all lists them")
    if device.slower:
        lines += ["", paint(f"Much slower ({len(device.slower)})", "warning", bold=True)]
        lines += [one_line(f"  {row.command}: {row.old_ms} ms -> {row.new_ms} ms") for row in device.slower]
    return lines


def _change(change: Change) -> list[str]:
    old, new = (paint(verdict or "absent", verdict or "") for verdict in (change.old, change.new))
    verdicts = new if change.old == change.new else f"{old} -> {new}"
    lines = [f"  {verdicts}  {one_line(f'{change.id}  ({change.source})')}"]
    if change.reason:
        lines += paragraph(change.reason, "    ")
    return lines + (_reply(change.reply) if change.reply else [])


def _reply(reply: ReplyChange) -> list[str]:
    rows = [
        ("sent", (reply.sent or "(nothing)") + (f"  ({reply.command})" if reply.command else "")),
        ("old", "(no reply)" if reply.old is None else reply.old),
        ("new", "(no reply)" if reply.new is None else reply.new),
    ]
    if reply.offsets:
        rows.append(
            ("", " ".join("^^" if at in reply.offsets else "  " for at in range(max(reply.offsets) + 1)))
        )
    return [f"    {label:<5} {one_line(text)}" for label, text in rows]
