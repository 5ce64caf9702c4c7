"""A user's own answers for an ISO/IEC 14443-4 tag: a table in YAML, or a Python function."""

import logging
import re
import runpy
from importlib import import_module
from pathlib import Path
from typing import cast

import msgspec

from nfcspec.errors import UsageError
from nfcspec.hexbytes import parse_hex, to_hex
from nfcspec.reference.tags import ReferenceTag, build_tag
from nfcspec.reference.tags.smartcard import Responder, SmartCard
from nfcspec.yamlfile import YamlFile

FORMAT = 1
_NO_DIAGNOSIS = b"\x6f\x00"


class _Row(msgspec.Struct):
    command: str
    response: str


class _Table(msgspec.Struct):
    format: int
    apdus: list[_Row]


def build_with_answers(kind: str, options: dict[str, str]) -> ReferenceTag:
    table, function = options.pop("apdus", None), options.pop("function", None)
    tag = build_tag(kind, options if table is None else options | _table_options(Path(table)))
    if function is not None:
        cast(SmartCard, tag).applet.responder = _guarded(_imported(function), function)
    return tag


def _pattern(command: str) -> str:
    fixed, star, after = command.partition("*")
    if after.strip():
        raise UsageError("a * stands for the rest of the command, so nothing may follow it")
    pattern = "??".join(parse_hex(part).hex() for part in re.split(r"\?\?", fixed)) + star
    if not pattern:
        raise UsageError("the command is empty")
    return pattern


def _table_options(path: Path) -> dict[str, str]:
    file = YamlFile(path, _Table, version=FORMAT)
    options: dict[str, str] = {}
    for index, row in enumerate(file.content.apdus):
        key = "command"
        try:
            name = f"apdu.{_pattern(row.command)}"
            if name in options:
                raise UsageError("this command already has an answer above")
            key = "response"
            if not row.response:
                raise UsageError("the response is empty: it needs at least a status word")
            options[name] = to_hex(parse_hex(row.response))
        except UsageError as error:
            raise file.error(("apdus", index, key), str(error)) from None
    return options


def _imported(reference: str) -> Responder:
    place, _, name = reference.rpartition(":")
    if not place:
        raise UsageError(f"function: write FILE.py:NAME or MODULE:NAME, not {reference!r}")
    try:
        names = runpy.run_path(place) if place.endswith(".py") else vars(import_module(place))
    except (Exception, SystemExit) as error:
        raise UsageError(f"function: {place} cannot be loaded: {type(error).__name__}: {error}") from None
    if not callable(names.get(name)):
        raise UsageError(f"function: {place} has no function {name!r}")
    return cast(Responder, names[name])


def _guarded(function: Responder, reference: str) -> Responder:
    """A fault in the user's function is shown, and does not take a served reader down."""

    def answer(apdu: bytes) -> bytes | None:
        try:
            reply = function(apdu)
            return None if reply is None else bytes(memoryview(reply))
        except Exception:
            logging.getLogger("nfcspec").exception("%s failed on %s", reference, to_hex(apdu))
            return _NO_DIAGNOSIS

    return answer
