"""`nfcspec serve`."""

import signal
from typing import Any

import click

from nfcspec.cli.serve_options import PATH, server_options
from nfcspec.errors import UsageError
from nfcspec.terminal import printable


@click.command("serve", short_help="Serve a reference reader to other programs.")
@click.argument("model")
@click.option(
    "--link", "links", metavar="PATH", type=PATH, multiple=True,
    help="Becomes a link to a pseudo-terminal, or a USB model's PC/SC socket. Repeat for more readers.",
)  # fmt: skip
@click.option(
    "--listen", metavar="[HOST:]PORT", multiple=True,
    help="Serve a serial model over TCP, on loopback unless HOST is given. Port 0 picks a free one.",
)  # fmt: skip
@server_options
def command(**options: Any) -> int:
    """Serve a reference MODEL to other programs, until SIGINT or SIGTERM.

    Prints a line that starts with 'ready' once clients can connect.
    """
    from nfcspec.models import find_model
    from nfcspec.serve.server import Server, Settings

    settings = Settings(**options)
    find_model(settings.model)
    if not settings.links and not settings.listen:
        raise UsageError("say where to serve: --link PATH, or --listen PORT for a serial model")
    server: Server | None = None
    signalled = False

    def stop(*_: object) -> None:
        nonlocal signalled
        signalled = True
        if server is not None:
            server.loop.stop()

    # In place before any file is made, so that no signal finds one without an owner to remove it.
    for name in ("SIGINT", "SIGTERM", "SIGBREAK"):
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), stop)
    if hasattr(signal, "SIGHUP") and signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:  # as nohup has it
        signal.signal(signal.SIGHUP, stop)
    server = Server(settings)
    with server:
        if not signalled:
            addresses = " ".join(station.address for station in server.stations)
            click.echo(printable(f"ready: {server.model.name} on {addresses}"))
            # On Windows a signal does not interrupt select().
            previous = signal.set_wakeup_fd(server.loop.wake_fd, warn_on_full_buffer=False)
            try:
                server.run()
            finally:
                signal.set_wakeup_fd(previous)
    if server.failure is not None:
        raise server.failure
    return 0
