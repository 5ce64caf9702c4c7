"""Lines for a terminal. Every piece of text passes through `paint` or `one_line` on its way there."""

import os

import click

from nfcspec.report.digest import Tally, one_line

_COLOURS = {
    "pass": "green",
    "conformant": "green",
    "fail": "red",
    "not-conformant": "red",
    "error": "magenta",
    "deviation": "yellow",
    "inconclusive": "cyan",
    "incomplete": "yellow",
    "warning": "yellow",
}


def paint(text: str, tone: str = "", bold: bool = False) -> str:
    """`tone` is a verdict, a result or "warning"."""
    return click.style(one_line(text), fg=_COLOURS.get(tone), bold=bold or None)


def paint_tally(counts: Tally) -> str:
    return (
        ", ".join(paint(f"{count} {verdict}", verdict) for verdict, count in counts.items()) or "nothing ran"
    )


def paragraph(text: str, indent: str) -> list[str]:
    """Text that may have line breaks of its own, each line indented so that none can pose as ours."""
    return [indent + one_line(line) for line in text.split("\n")]


def show(lines: list[str]) -> None:
    click.echo("\n".join(lines), color=False if os.environ.get("NO_COLOR") else None)
