"""nfcspec restore"""

from pathlib import Path

import click

from nfcspec.cli import device_options
from nfcspec.device.connect import Connection
from nfcspec.device.memory import memory_of
from nfcspec.device.secrets import Secrets, parse_key
from nfcspec.device.tags import find_tag
from nfcspec.errors import UsageError
from nfcspec.models import find_model
from nfcspec.safety.backup import Backup, backup_folder, kept_backups, load_backup
from nfcspec.safety.hazard import Unsafe
from nfcspec.terminal import printable


@click.command("restore", short_help="Put back tag contents that a run could not restore.")
@click.argument("device", required=False)
@click.argument("file", required=False, type=Path)
@device_options.model
@device_options.key
def command(device: str | None, file: Path | None, model: str | None, keys: tuple[str, ...]) -> int:
    """Put back the tag contents that a run saved and could not restore.

    With no FILE, all that was kept of the tag in the field. With no DEVICE, list what was kept.
    """
    secrets = Secrets(map(parse_key, keys))
    if device and file is None and device.endswith(".json"):
        raise UsageError(f"name the device first: nfcspec restore DEVICE {device}")
    backups = [load_backup(file)] if file else kept_backups()
    if device is None or not backups:
        for backup in backups:
            click.echo(printable(f"{backup.path}: {backup.tag.phrase}"))
        if not backups:
            click.echo(printable(f"Nothing is kept in {backup_folder()}."))
        return 0
    with secrets.kept_from_errors():
        connection = Connection(device, find_model(model) if model else None, allow=["writes"])
        try:
            _restore(connection, backups, secrets)
        finally:
            connection.close()
    return 0


def _restore(connection: Connection, backups: list[Backup], secrets: Secrets) -> None:
    driver = connection.driver
    driver.wake()
    driver.remember()
    try:
        driver.open()
        found = find_tag(driver)
        own = [backup for backup in backups if found and found == backup.tag]
        if not own:
            wanted = " or ".join(dict.fromkeys(backup.tag.phrase for backup in backups))
            raise UsageError(f"the field holds {found.phrase if found else 'no tag'}; place {wanted}")
        if connection.gate:
            connection.gate.tag = found
        # The oldest goes last: a later run may have saved what an earlier one left behind.
        for backup in reversed(own):
            try:
                count = memory_of(driver, backup.tag, secrets.keys).put_back(backup.cells)
            except Unsafe as error:
                raise UsageError(f"{backup.path}: not restored, and kept: {error}") from None
            if backup.path and backup.path.resolve().parent == backup_folder().resolve():
                backup.discard()
            click.echo(f"Restored {backup.tag.phrase}: {count} of {len(backup.cells)} saved parts differed.")
    finally:
        driver.tidy()
        driver.restore()
