"""`report.html`."""

from html import escape

from nfcspec.record import Run


def render_html(runs: list[Run], hashes: list[str]) -> bytes:
    rows = "".join(f"<p>{escape(d.device)}: {d.result}" for run in runs for d in run.devices)
    return f'<!doctype html><meta name="generator" content="nfcspec">{rows}'.encode()
