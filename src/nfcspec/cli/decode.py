"""`nfcspec decode`."""

import os
import re
import sys
from collections.abc import Sequence

import click

from nfcspec.cli.pipes import nobody_reads
from nfcspec.cli.streams import JsonStream, write_lines
from nfcspec.errors import UsageError
from nfcspec.judge.explain import explain
from nfcspec.judge.text import describe_model, explanation_lines
from nfcspec.judge.traffic import LOOK_AHEAD, Seen, describe_unread, log_facts, no_traffic, read_traffic
from nfcspec.judge.typed import TypedLog
from nfcspec.logs import Log, open_log
from nfcspec.models import find_model

_LIKE_A_FILE_NAME = re.compile(r"[/\\.]|^[^\s,:]*[g-wyzG-WYZ]{2}[^\s,:]*$")


@click.command("decode", short_help="Explain a log or some bytes, field by field.")
@click.argument("words", metavar="FILE | HEX...", nargs=-1, required=True)
@click.option("--model", metavar="MODEL", help="The model, if the traffic does not show it.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
def command(words: tuple[str, ...], model: str | None, as_json: bool) -> int:
    """Explain the log FILE (- is standard input), or the bytes HEX, from the specifications.

    HEX is a frame, an APDU, a chip's command or answer, or an ATR. Quote each message to give several, such
    as a command and its reply. XX is a masked byte.
    """
    given = find_model(model) if model is not None else None
    log, from_file = _open(words)
    # A log that is still being written is explained as it comes, so it cannot be read ahead.
    live = words == ("-",) and not _is_file(sys.stdin.fileno())
    stream, identity = JsonStream("exchanges"), None
    for seen in read_traffic(log, given, 0 if live else LOOK_AHEAD, detection=given is None):
        if not isinstance(seen, Seen) or not log.summary.formats:
            continue
        if as_json:
            stream.add(explain(seen))
        else:
            changed = identity is None or identity.model != seen.identity.model
            heading = [f"Model: {describe_model(seen.identity)}", ""] * changed
            write_lines([*heading, *explanation_lines(explain(seen), numbered=from_file), ""])
        identity = seen.identity
        if live:
            sys.stdout.flush()
        if nobody_reads():
            return 0
    if identity is None:
        raise no_traffic(log)
    if as_json:
        stream.end(log_facts(log, identity))
    elif log.summary.unread:
        write_lines([f"{log.name}: {describe_unread(log)}"], err=True)
    return 0


def _open(words: Sequence[str]) -> tuple[Log, bool]:
    named = [word for word in words if word == "-" or os.path.lexists(word) or _LIKE_A_FILE_NAME.search(word)]
    if len(words) == 1 and named:
        return open_log(words[0]), True
    try:
        return TypedLog(words), False
    except UsageError:
        if named:
            raise UsageError("give one FILE, or else only HEX") from None
        raise


def _is_file(descriptor: int) -> bool:
    import stat

    return stat.S_ISREG(os.fstat(descriptor).st_mode)
