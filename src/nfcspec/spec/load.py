"""Reads a document's YAML files and merges them."""

import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from string import Template
from typing import Any

import msgspec

from nfcspec.errors import suggest
from nfcspec.files import legible
from nfcspec.spec.document import Document
from nfcspec.spec.schema import FORMAT, Content, Heading, SpecFile
from nfcspec.spec.validate import Validator, check_id
from nfcspec.yamlfile import YamlFile

PARTS = Content.__struct_fields__
MAX_INCLUDE_DEPTH = 8

File = YamlFile[SpecFile]


def read_spec(path: Path) -> File:
    return YamlFile(path, SpecFile, FORMAT)


def load_folder(folder: Path) -> Document:
    files = [read_spec(path) for path in sorted(folder.glob("*.yaml"))]
    headings = (file.content.document for file in files)
    heading = next(
        (h for h in headings if isinstance(h, Heading)), Heading(id=folder.name, title=folder.name)
    )
    document = Document(heading=heading)
    add_files(document, files)
    return document


def heading_of(file: File, known: Iterable[str]) -> Heading:
    """The document that a user's file starts or adds to."""
    named = file.content.document
    if isinstance(named, str):
        if named not in known:
            raise file.error(("document",), f"unknown document {named!r}; {suggest(named, known)}")
        return Heading(id=named, title=named)
    heading = named or Heading(id=slug(legible(file.path).stem) or "user", title=legible(file.path).name)
    check_id(file, ("document", "id"), heading.id)
    return heading


def add_files(document: Document, files: Iterable[File]) -> dict[str, str]:
    """Merge `files` and what they include into `document`, and check them. Returns each entry's place."""
    places = {}
    whole = [included for file in files for included in _with_includes(file, 0)]
    for file in whole:
        for part in PARTS:
            merged = getattr(document, part)
            for key, entry in getattr(file.content, part).items():
                if key in merged:
                    first = document.files[f"{part}/{key}"]
                    raise file.error((part, key), f"repeated id {key!r}: {first}.yaml has it too")
                merged[key] = entry
                document.files[f"{part}/{key}"] = legible(file.path).stem
                places[f"{part}/{key}"] = f"{file.path}:{file.lines[part, key]}"
    for file in whole:
        Validator(document, file).check()
    return places


def _with_includes(file: File, depth: int) -> Iterator[File]:
    yield file
    for index, include in enumerate(file.content.include):
        path = file.path.parent / include.file
        if not path.is_file():
            raise file.error(("include", index), f"the included file {include.file!r} does not exist")
        if depth == MAX_INCLUDE_DEPTH:
            raise file.error(
                ("include", index), f"includes nest past {MAX_INCLUDE_DEPTH}: is there a circle?"
            )
        included = read_spec(path)
        filled = _fill_in(msgspec.to_builtins(included.content), include.values)
        included.content = msgspec.convert(filled, SpecFile)
        yield from _with_includes(included, depth + 1)


def _fill_in(value: Any, values: Mapping[str, str]) -> Any:
    if isinstance(value, dict):
        return {key: _fill_in(inner, values) for key, inner in value.items()}
    if isinstance(value, list):
        # A name that stands for nothing drops out of a list, as an erratum that one document lacks.
        return [filled for inner in value if (filled := _fill_in(inner, values)) != ""]
    return Template(value).safe_substitute(values) if isinstance(value, str) else value


def slug(text: str) -> str:
    return re.sub(r"[\W_]+", "-", text.lower()).strip("-")
