"""The options that `serve` and `exec` share. Their names are the fields of the server's Settings."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import click

F = TypeVar("F", bound=Callable[..., object])

PATH = click.Path(path_type=Path, readable=False)

_OPTIONS = (
    click.option(
        "--tag", "tags", metavar="TAG", multiple=True,
        help="A tag in the field: KIND, KIND,uid=HEX,... or a dump file. Repeatable.",
    ),
    click.option("--firmware", metavar="VERSION", help="The firmware to model, such as ACR122S100."),
    click.option(
        "--fault", "faults", metavar="SPEC", multiple=True,
        help="A fault, such as lost-ack,nth=3. Repeatable. 'nfcspec control fault --help' lists them.",
    ),
    click.option("--record", metavar="FILE", type=PATH, help="Write a transcript of the traffic."),
    click.option("--control", metavar="PATH", type=PATH, help="Make a socket for 'nfcspec control'."),
    click.option(
        "--timing", type=click.Choice(["instant", "real"]), default="instant", show_default=True,
        help="'real' adds wire time and the documented delays, and heeds the host's baud rate.",
    ),
    click.option(
        "--pcsc-strict", is_flag=True, help="Refuse escape commands, as libccid does by default."
    ),
    click.option(
        "--pcsc-slots", metavar="N", type=click.IntRange(1, 255), default=16, show_default=True,
        help="The size of the reader table in the clients' pcsc-lite: 48 on RHEL 9.",
    ),
)  # fmt: skip


def server_options(command: F) -> F:
    for option in reversed(_OPTIONS):
        command = option(command)
    return command
