"""`nfcspec exec`."""

from typing import Any

import click

from nfcspec.cli.serve_options import server_options


@click.command("exec", short_help="Run a program against a private reference reader.")
@click.argument("model")
@click.argument("arguments", metavar="-- COMMAND...", nargs=-1, required=True, type=click.UNPROCESSED)
@click.option(
    "--listen", metavar="[HOST:]PORT",
    help="Serve a serial model over TCP in place of a pseudo-terminal. Port 0 picks a free one.",
)  # fmt: skip
@server_options
def command(arguments: tuple[str, ...], listen: str | None, **options: Any) -> int:
    """Run COMMAND against a private reference MODEL, and exit as COMMAND did.

    COMMAND finds a serial reader in NFCSPEC_PORT, which also replaces {port} in its arguments, and a USB
    reader through PC/SC. libnfc finds a pn532 by itself. 'nfcspec control' works inside it.
    """
    from nfcspec.serve.child import held_signals, run_child
    from nfcspec.serve.private import client_environment, fill_in_port, private_server
    from nfcspec.serve.server import Settings

    settings = Settings(listen=[] if listen is None else [listen], **options)
    with held_signals(), private_server(settings) as server:
        status = run_child(fill_in_port(arguments, server), client_environment(server), server.start)
    if server.failure is not None:
        raise server.failure
    return status
