"""Reads and writes `results.json`."""

import json
import re
from pathlib import Path
from typing import Any

import msgspec

from nfcspec.errors import UsageError
from nfcspec.files import decode_text, guess_encoding, read_bytes
from nfcspec.record import FORMAT, Run

RECORD = "results.json"
MAX_RECORD_BYTES = 1024 * 2**20


class _Version(msgspec.Struct):
    format: object = None


def encode_run(run: Run) -> bytes:
    try:
        return msgspec.json.encode(run) + b"\n"
    except UnicodeEncodeError:
        # An argument typed in another encoding reaches Python as lone surrogates, which UTF-8 cannot hold.
        text = json.dumps(msgspec.to_builtins(run), ensure_ascii=False, separators=(",", ":"))
        return re.sub("[\ud800-\udfff]", "\ufffd", text).encode() + b"\n"


def record_path(path: Path) -> Path:
    """The record that `path` names: itself, or the one in that folder."""
    if not path.is_dir():
        return path
    if not (path / RECORD).exists():
        raise UsageError(f"{path}: not the folder of a run: it has no {RECORD}")
    return path / RECORD


def load_run(path: Path) -> Run:
    """The run in a `results.json`, or in the folder that holds one."""
    return load_record(path)[0]


def load_record(path: Path) -> tuple[Run, bytes]:
    """The run, and the bytes that it was read from."""
    path = record_path(path)
    stored = read_bytes(path, MAX_RECORD_BYTES)
    data = _as_utf8(stored)
    if not data.strip():
        raise UsageError(f"{path}: the file is empty")
    if not data.lstrip().startswith(b"{"):
        raise UsageError(f"{path}: not a record of a run: give a {RECORD} or the folder that holds it")
    try:
        _check_version(path, msgspec.json.decode(data, type=_Version).format)
        run = msgspec.json.decode(data, type=Run)
    except msgspec.ValidationError as error:
        raise UsageError(f"{path}: damaged record: {error}") from None
    except msgspec.DecodeError as error:
        found = re.search(r"\(byte (\d+)\)", str(error))
        line = data.count(b"\n", 0, int(found[1]) if found else len(data.rstrip())) + 1
        raise UsageError(f"{path}:{line}: damaged record: {error}") from None
    except RecursionError:
        raise UsageError(f"{path}: damaged record: nested too deeply") from None
    return run, stored


def _as_utf8(data: bytes) -> bytes:
    if guess_encoding(data) == "utf-8-sig":
        try:
            return data.decode("utf-8-sig").encode()
        except UnicodeDecodeError:
            pass
    return decode_text(data).encode()


def _check_version(path: Path, version: object) -> None:
    if type(version) is not int or version < 1:
        raise UsageError(f'{path}: not a record of a run: it has no "format" number')
    if version > FORMAT:
        raise UsageError(
            f"{path}: format {version} is newer than this nfcspec, which reads formats up to {FORMAT}; "
            "upgrade nfcspec"
        )


def results_schema() -> dict[str, Any]:
    """The JSON Schema of `results.json`."""
    schema = msgspec.json.schema(Run)
    schema["$defs"]["Run"]["properties"]["format"] = {"const": FORMAT}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": f"nfcspec {RECORD}, format {FORMAT}",
        **schema,
    }
