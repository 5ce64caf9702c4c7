"""The private files that hold a tag's old contents until they are back on it."""

import contextlib
import datetime
import json
import secrets
from pathlib import Path

import platformdirs

from nfcspec.errors import UsageError
from nfcspec.files import read_text, write_atomically
from nfcspec.hexbytes import parse_hex, to_hex
from nfcspec.models import TAG_KINDS
from nfcspec.safety import memory_maps as maps
from nfcspec.safety.hazard import Cell
from nfcspec.safety.targets import FoundTag

FORMAT = 1


def backup_folder() -> Path:
    return platformdirs.user_state_path("nfcspec", appauthor=False) / "backups"


class Backup:
    """Some cells of one tag, as they were before a run wrote to them. It holds no key."""

    def __init__(self, tag: FoundTag, path: Path | None = None) -> None:
        self.tag, self.path = tag, path
        self.cells: dict[Cell, bytes] = {}

    def store(self) -> None:
        if self.path is None:
            stamp = datetime.datetime.now(datetime.UTC).strftime("%Y%m%dT%H%M%S.%f")
            self.path = backup_folder() / f"{stamp}-{self.tag.kind}-{secrets.token_hex(2)}.json"
        try:
            self.path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        except OSError as error:
            raise UsageError(f"{self.path.parent}: cannot be made: {error.strerror}") from None
        cells = [{**cell._asdict(), "data": to_hex(data)} for cell, data in self.cells.items()]
        content = {"format": FORMAT, "kind": self.tag.kind, "uid": to_hex(self.tag.uid), "cells": cells}
        write_atomically(self.path, json.dumps(content, indent=1).encode() + b"\n", 0o600)

    def discard(self) -> None:
        if self.path is not None:
            with contextlib.suppress(OSError):
                self.path.unlink()


def load_backup(path: Path) -> Backup:
    try:
        content = json.loads(read_text(path))
        if content["format"] != FORMAT:
            raise UsageError(f"{path}: its format is {content['format']!r}; this nfcspec reads {FORMAT}")
        backup = Backup(FoundTag(content["kind"], bytes.fromhex(content["uid"])), path)
        if content["kind"] not in TAG_KINDS or not backup.tag.uid:
            raise ValueError("it names no known tag")
        for entry in content["cells"]:
            cell, data = Cell(int(entry["number"]), int(entry["service"])), _hex(entry["data"])
            if len(data) != maps.cell_size(content["kind"]) or not maps.is_user_data(content["kind"], cell):
                raise ValueError(f"cell {cell.number} is no whole piece of user data")
            backup.cells[cell] = data
    except (ValueError, TypeError, KeyError, OverflowError, RecursionError) as error:
        cause = f"it lacks {error}" if isinstance(error, KeyError) else error
        raise UsageError(f"{path}: not a tag backup: {cause}") from None
    return backup


def _hex(text: str) -> bytes:
    try:
        return parse_hex(text)
    except UsageError as error:
        raise ValueError(str(error)) from None


def kept_backups() -> list[Backup]:
    """Oldest first. Those that cannot be read are left out."""
    found = []
    for path in sorted(backup_folder().glob("*.json")):
        with contextlib.suppress(UsageError):
            found.append(load_backup(path))
    return found
