"""The options that `run` and `send` share."""

from pathlib import Path

import click

from nfcspec.models import RISKS

model = click.option("--model", metavar="MODEL", help="The device's model, in place of detection.")
allow = click.option(
    "--allow", multiple=True, type=click.Choice(RISKS), help="Open one part of the safety gate. Repeatable."
)
key = click.option("--key", "keys", multiple=True, metavar="HEX", help="A key of the tag. Repeatable.")
record = click.option("--record", type=Path, metavar="FILE", help="Write a transcript of the traffic.")
spec = click.option("--spec", "specs", multiple=True, type=Path, metavar="FILE", help="Add a specification.")
feature = click.option(
    "--feature",
    "features",
    multiple=True,
    type=Path,
    metavar="PATH",
    help="Add a feature file, or a folder of them.",
)
as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON.")
