"""nfcspec send"""

import re
from pathlib import Path

import click

from nfcspec.cli import device_options
from nfcspec.device.connect import Connection
from nfcspec.device.secrets import Secrets, parse_key
from nfcspec.device.trace import Reply
from nfcspec.errors import DeviceError, UsageError
from nfcspec.hexbytes import parse_hex, to_hex
from nfcspec.models import Framing, Risk, find_model
from nfcspec.spec.decode import Decoder
from nfcspec.spec.suite import DeviceSpec, Suite
from nfcspec.terminal import printable

_POLL = re.compile(rb"(\xff\x00\x00\x00.)?\xd4\x4a", re.DOTALL)
_ENDLESS = ". With no such tag the chip polls for ever, unless D4 32 05 00 00 01 has limited its retries"


@click.command("send")
@click.argument("device")
@click.argument("commands", nargs=-1, required=True, metavar="HEX...")
@click.option("--raw", is_flag=True, help="Send and print whole frames.")
@click.option(
    "--tag", "tags", multiple=True, metavar="TAG", help="Put a tag in a reference's field. Repeatable."
)
@device_options.model
@device_options.allow
@device_options.key
@device_options.record
def command(
    device: str,
    commands: tuple[str, ...],
    raw: bool,
    tags: tuple[str, ...],
    model: str | None,
    allow: tuple[Risk, ...],
    keys: tuple[str, ...],
    record: Path | None,
) -> int:
    """Send commands in order. Each reply is a line of hex on stdout, with its meaning on stderr.

    A command is an APDU for an ACR122, 'D4 ...' for a PN532, or the word 'atr'. Framing, wake-up and
    power-on are done for you; Get Response is not.
    """
    secrets = Secrets(map(parse_key, keys))
    with secrets.kept_from_errors():
        messages = [None if text.strip().lower() == "atr" else parse_hex(text) for text in commands]
        if all(message and len(message) == 1 for message in messages):
            messages = [b"".join(filter(None, messages))]  # one command, typed without quotes
        if b"" in messages:
            raise UsageError("a command is empty")
        if tags and not device.lower().startswith("ref:"):
            raise UsageError("--tag fills the field of a ref: device only")
        chosen = find_model(model) if model else None
        # Waiting in vain for an ACR122 would take several times as long as all the rest.
        likely: Framing | None = "pn532" if (messages[0] or b"").startswith(b"\xd4") else None
        connection = Connection(device, chosen, allow=allow, secrets=secrets, record=record, likely=likely)
        try:
            _place(connection, tags)
            _send_all(connection, messages, secrets, raw=raw)
        finally:
            connection.close()
    return 0


def _send_all(connection: Connection, messages: list[bytes | None], secrets: Secrets, *, raw: bool) -> None:
    driver, rate = connection.driver, connection.link.baud
    decoder = Decoder(DeviceSpec(Suite(), connection.model, connection.firmware))
    connection.link.begin("send")
    if not raw:
        driver.wake()
    if connection.gate:
        from nfcspec.device.clearance import clear

        clear(connection.gate, driver, decoder, [each for each in messages if each], raw=raw)
    try:
        for message in messages:
            reply = (
                driver.atr() if message is None else driver.send_raw(message) if raw else driver.send(message)
            )
            _show(reply, decoder, secrets, raw=raw)
    finally:
        if connection.gate and rate and connection.link.baud != rate and "hardware" not in connection.allow:
            from nfcspec.device.clearance import return_to_rate

            return_to_rate(driver, rate)
            click.echo(f"The link is back at {rate} baud; --allow hardware leaves a new rate set.", err=True)


def _place(connection: Connection, tags: tuple[str, ...]) -> None:
    if tags and (reference := connection.reference):
        from nfcspec.tagfiles import load_tag

        for tag in tags:
            reference.bench.place(load_tag(tag), add=True)


def _show(reply: Reply, decoder: Decoder, secrets: Secrets, *, raw: bool) -> None:
    data = reply.crossing.received if raw else reply.data
    if data is None and not raw:
        heard = f"; it sent only {to_hex(reply.crossing.received)}" if reply.crossing.received else ""
        what = (
            f"no reply to {secrets.show(reply.request)}"
            if reply.crossing.sent
            else "no ATR: there is no card"
        )
        raise DeviceError(what + heard + _ENDLESS * bool(_POLL.match(reply.request)))
    click.echo(secrets.show(data or b""))
    notes = [] if data is not None else ["nothing came back"]
    if reply.breach:
        miss = reply.breach.mismatch
        notes.append(f"bad frame: {miss.field} is {miss.received}, expected {miss.expected}")
    if reply.layer and reply.data is not None:
        notes.append(decoder.explain(reply.request, reply.data, reply.layer, reply.earlier))
    elif not raw:
        notes.append("ATR")
    for note in notes:
        click.echo(printable(secrets.scrub(f"  {note}")), err=True)
