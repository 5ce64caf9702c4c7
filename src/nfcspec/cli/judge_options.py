"""What `check` and `exec --check` share."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import click

F = TypeVar("F", bound=Callable[..., object])


def judge_options(command: F) -> F:
    command = click.option(
        "--ignore", metavar="RULE", multiple=True, help="A rule not to apply, by its id. Repeatable."
    )(command)  # fmt: skip
    command = click.option("--force", is_flag=True, help="Replace an earlier run in the --out folder.")(
        command
    )
    return click.option(
        "--out", metavar="DIR", type=click.Path(path_type=Path, readable=False),
        help="Write the reports of a run there, with each rule as a scenario.",
    )(command)  # fmt: skip
