"""`nfcspec devices`: what could be passed to `run`. No port is opened and no reader is connected to."""

import json
import re
import shlex
import sys
from typing import NamedTuple

import click

from nfcspec.errors import DeviceError
from nfcspec.terminal import printable

FORMAT = 1


class _Found(NamedTuple):
    device: str
    kind: str
    description: str = ""
    usb_id: str | None = None
    serial_number: str | None = None


@click.command("devices")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
def command(as_json: bool) -> int:
    """List the serial ports and PC/SC readers. Sends nothing to them."""
    devices: list[_Found] = []
    notes: list[str] = []
    for find in (_serial_ports, _pcsc_readers):
        try:
            devices += find()
        except DeviceError as error:
            notes.append(str(error))
    if as_json:
        listing = {"format": FORMAT, "devices": [found._asdict() for found in devices], "notes": notes}
        click.echo(json.dumps(listing, indent=2))
        return 0
    _print_table(devices)
    for note in notes:
        click.echo(f"note: {printable(note)}", err=True)
    return 0


def _serial_ports() -> list[_Found]:
    from serial.tools import list_ports

    try:
        ports = sorted(list_ports.comports())
    except OSError as error:
        raise DeviceError(f"cannot list the serial ports: {error}") from error
    if not ports:
        raise DeviceError("no serial port was found")
    return [
        _Found(
            f"serial:{port.device}",
            "serial",
            "" if port.description in (None, "n/a", port.name) else port.description,
            None if port.vid is None or port.pid is None else f"{port.vid:04X}:{port.pid:04X}",
            port.serial_number,
        )
        for port in ports
    ]


def _pcsc_readers() -> list[_Found]:
    from nfcspec.link.pcsc.remedies import no_reader
    from nfcspec.link.pcsc.service import list_readers

    names = list_readers()
    if not names:
        raise DeviceError(no_reader())
    return [_Found(f"pcsc:{name}", "pcsc", "PC/SC reader") for name in names]


def _print_table(devices: list[_Found]) -> None:
    arguments = [_quoted(_one_line(found.device)) for found in devices]
    width = max(map(len, arguments), default=0)
    for argument, found in zip(arguments, devices, strict=True):
        details = (
            found.description,
            found.usb_id and f"USB {found.usb_id}",
            found.serial_number and f"serial number {found.serial_number}",
        )
        click.echo(f"{argument:{width}}  {_one_line(', '.join(filter(None, details)))}".rstrip())


def _one_line(text: str) -> str:
    return printable(text).replace("\n", "\\n")


def _quoted(argument: str) -> str:
    """As it must be typed in this platform's shell."""
    if sys.platform == "win32" and not re.fullmatch(r"[\w:/\\.-]+", argument):
        return '"' + argument.replace('"', '""') + '"'
    return shlex.quote(argument)
