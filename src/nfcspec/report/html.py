"""The HTML pages: each one offline file."""

import base64
import hashlib
import json
import zlib
from collections.abc import Iterator
from functools import cache
from html import escape
from typing import Any

import jinja2
from markupsafe import Markup

from nfcspec import __version__
from nfcspec.files import suite_root
from nfcspec.record import VERDICTS, Exchange, Picture, Run
from nfcspec.report import evidence, matrix, wording
from nfcspec.report.diff import KINDS, Diff
from nfcspec.report.digest import ORIGINS, WORST_FIRST, Digest, describe, plural, tally
from nfcspec.terminal import printable

MOST_FAILURES = 100
"""Failures beyond these are in the list of scenarios only, so that the page still opens at once."""
_CHUNK = 200


def render_html(runs: list[Run], hashes: list[str]) -> bytes:
    """`report.html`. `hashes` are those of the runs' records."""
    columns = [(run, Digest(device)) for run in runs for device in run.devices]
    digests = [digest for _, digest in columns]
    devices = [digest.device for digest in digests]
    rows = matrix.requirements(devices)
    failures = [(n, d, s) for n, d in enumerate(digests, 1) for s in d.having("fail", "error")]
    return _page(
        "report.html",
        _asset("report.js"),
        runs=list(zip(runs, hashes, strict=True)),
        columns=columns,
        digests=digests,
        total=tally(scenario for device in devices for scenario in device.scenarios),
        failures=failures[:MOST_FAILURES],
        more_failures=max(0, len(failures) - MOST_FAILURES),
        kinds=matrix.by_kind(rows),
        differences=matrix.differences(rows, devices) if len(devices) > 1 else [],
        index=_index(digests),
        chunks=_chunks(digests),
    )


def render_diff_html(diff: Diff) -> bytes:
    return _page("diff.html", "", diff=diff, KINDS=KINDS, ORIGINS=ORIGINS)


def _page(name: str, script: str, **values: Any) -> bytes:
    # The policy lets this one script run and nothing load, whatever text a device managed to send.
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    policy = f"default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{digest}'"
    template = _environment().get_template(name)
    text = template.render(style=_asset("report.css"), script=script, policy=policy, **values)
    return printable(text).encode()


def _asset(name: str) -> Markup:
    return Markup((suite_root() / "reports" / "templates" / name).read_text(encoding="utf-8"))


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(suite_root() / "reports" / "templates"),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=jinja2.StrictUndefined,
    )
    environment.globals.update(
        version=__version__,
        VERDICTS=VERDICTS,
        WORST_FIRST=WORST_FIRST,
        evidence=evidence,
        wording=wording,
        describe=describe,
        plural=plural,
        trace_rows=_trace_rows,
        picture_path=_picture_path,
    )
    return environment


def _index(digests: list[Digest]) -> Markup:
    """What the page searches and lists, as JSON that cannot end its script element."""
    rows = []
    for number, digest in enumerate(digests, 1):
        omitted = {s.id: n for n, omission in enumerate(digest.omissions, 1) for s in omission.scenarios}
        for s in digest.device.scenarios:
            texts = map(printable, (s.id, s.name, s.verdict, s.source, s.reason or ""))
            rows.append((number, *texts, digest.covers(s), int(bool(s.waiver)), omitted.get(s.id, 0)))
    index = {"devices": [printable(d.device.device) for d in digests], "chunk": _CHUNK, "scenarios": rows}
    return Markup(json.dumps(index, separators=(",", ":")).replace("<", "\\u003c"))


def _chunks(digests: list[Digest]) -> Iterator[Markup]:
    """Each scenario's details, compressed in groups that the page unpacks when one is opened."""
    details = _environment().get_template("scenario.html").module.details  # type: ignore[attr-defined]
    scenarios = [(digest, scenario) for digest in digests for scenario in digest.device.scenarios]
    for start in range(0, len(scenarios), _CHUNK):
        text = "<!---->".join([str(details(*pair)) for pair in scenarios[start : start + _CHUNK]])
        yield Markup(base64.b64encode(zlib.compress(printable(text).encode(), 1)).decode())


def _trace_rows(exchanges: list[Exchange]) -> Markup:
    """The rows of a wire trace. These are most of a report, and a template is too slow for them."""
    rows = []
    for exchange in exchanges:
        before, differing, after = (escape(part) for part in evidence.mark(exchange))
        step = "<td class=quiet>set-up" if exchange.step is None else f"<td>{exchange.step + 1}"
        marked = f"<mark>{differing}</mark>" if differing else ""
        expected = "" if exchange.expected is None else f"<code class=want>{escape(exchange.expected)}</code>"
        rows.append(
            f"<tr>{step}<td>{escape(exchange.command)}<code class=sent>{escape(exchange.sent)}</code>"
            f"<code class=got>{before}{marked}{after}</code>{expected}<td class=number>{exchange.ms:.1f}"
        )
    return Markup("".join(rows))


def _picture_path(picture: Picture) -> str:
    return "".join(f"M{x} {y}h{width}v1h-{width}z" for x, y, width in evidence.lit_runs(picture))
