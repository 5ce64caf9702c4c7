"""`nfcspec control`."""

import json
import os
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import click

from nfcspec.errors import UsageError
from nfcspec.models import TAG_KINDS
from nfcspec.serve.control_client import request

F = TypeVar("F", bound=Callable[..., object])

_WHERE = "nfcspec.control"
_FILE_OPTION = re.compile(r"(,\s*(?:apdus=|function=(?=[^,]*\.py:)))([^,]+)", re.IGNORECASE)


def _remember(context: click.Context, _: click.Parameter, path: str | None) -> None:
    if path is not None:
        context.meta[_WHERE] = path


def _control_option(function: F) -> F:
    """Accepted both before and after the action."""
    text = "The server's control socket. Default: NFCSPEC_CONTROL."
    option = click.option("--control", metavar="PATH", expose_value=False, callback=_remember, help=text)
    return option(function)


def _ask(action: str, **arguments: object) -> Any:
    path = click.get_current_context().meta.get(_WHERE, os.environ.get("NFCSPEC_CONTROL"))
    if not path:
        raise UsageError("no server is named: give --control PATH, or set NFCSPEC_CONTROL")
    return request(Path(path), action, **arguments)


@click.group("control", short_help="Change a served reader's tags and faults.")
@_control_option
def command() -> None:
    """Act on a reader of 'nfcspec serve --control PATH' or 'nfcspec exec'."""


@command.command()
@click.argument("tag")
@click.option("--add", is_flag=True, help="Keep the tags that are there.")
@_control_option
def place(tag: str, add: bool) -> None:
    """Put TAG in the field, in place of what was there."""
    if tag.partition(",")[0].strip().lower() not in TAG_KINDS:
        from nfcspec.tagfiles import load_tag

        # The server has another working directory, so a mistake is found, and a file named, from here.
        load_tag(tag)
        file = Path(tag).expanduser().absolute()
        if not file.is_file() or str(file).startswith(("/dev/fd/", "/dev/stdin", "/proc/self/")):
            raise UsageError(f"{tag}: the server reads the dump itself, so it must be an ordinary file")
        tag = str(file)
    else:
        tag = _FILE_OPTION.sub(lambda found: found[1] + str(Path(found[2]).absolute()), tag)
    _ask("place", tag=tag, add=add)


@command.command()
@_control_option
def remove() -> None:
    """Take every tag out of the field."""
    _ask("remove")


@command.command()
@click.argument("file", type=click.Path(path_type=Path, readable=False))
@click.option("--number", metavar="N", type=click.IntRange(1), help="Which of several tags, from 1.")
@click.option("--force", is_flag=True, help="Replace FILE if it exists.")
@_control_option
def save(file: Path, number: int | None, force: bool) -> None:
    """Write the tag in the field to FILE, as it is now."""
    _ask("save", path=str(file.absolute()), number=number, force=force)


class _ListsFaults(click.Command):
    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        from nfcspec.reference.faults.language import KINDS, SELECTORS

        with formatter.section("Kinds"):
            formatter.write_dl([(kind.usage(name), kind.summary) for name, kind in KINDS.items()])
        with formatter.section("Which commands (default: every one)"):
            formatter.write_dl(list(SELECTORS.items()))


@command.command(cls=_ListsFaults, short_help="Replace the faults in force; 'none' ends them.")
@click.argument("spec")
@click.option("--add", is_flag=True, help="Keep the faults that are in force.")
@click.option("--reader", metavar="N", type=click.IntRange(1), help="Which of several readers. Default: all.")
@_control_option
def fault(spec: str, add: bool, reader: int | None) -> None:
    """Replace the faults in force with SPEC: KIND[,OPTION=VALUE...], several joined by ';'.

    'none' ends them all, and plugs an unplugged reader back in.
    """
    _ask("fault", spec=spec, add=add, reader=reader)


@command.command()
@_control_option
def state() -> None:
    """Print the tags, LEDs, buzzer, display and faults as JSON."""
    click.echo(json.dumps(_ask("state"), indent=2))
