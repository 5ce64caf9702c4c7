"""The `nfcspec` command. Each subcommand is a module, imported only when it is used."""

import importlib
import io
import os
import sys

import click

from nfcspec import __version__
from nfcspec.cli.pipes import outlive_readers
from nfcspec.errors import NfcspecError
from nfcspec.terminal import printable

COMMANDS = (
    "run", "list", "coverage", "devices", "send", "serve", "exec", "control", "decode", "check", "diff",
    "report", "restore",
)  # fmt: skip


class _Subcommands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = importlib.import_module(f"nfcspec.cli.{cmd_name}").command
        return command


@click.group(cls=_Subcommands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="nfcspec", message="%(prog)s %(version)s")
def cli() -> None:
    """Conformance harness and reference readers for the ACR122 family and the PN532."""


def main(arguments: list[str] | None = None) -> None:
    """Run a command and exit with the status that it returns."""
    outlive_readers()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    sys.exit(_exit_status(arguments))


def _exit_status(arguments: list[str] | None) -> int:
    try:
        status = int(cli.main(arguments, prog_name="nfcspec", standalone_mode=False) or 0)
        if sys.stdout:
            sys.stdout.flush()
        return status
    except click.ClickException as error:
        error.show()
        return 2
    except NfcspecError as error:
        click.echo(f"nfcspec: {printable(str(error))}", err=True)
        return error.exit_status
    except (click.Abort, KeyboardInterrupt):
        return 130
    except Exception as error:
        if os.environ.get("NFCSPEC_DEBUG"):
            raise
        cause = printable(f"{type(error).__name__}: {error}")
        click.echo(f"nfcspec: internal error: {cause} (NFCSPEC_DEBUG=1 shows where)", err=True)
        return 4
