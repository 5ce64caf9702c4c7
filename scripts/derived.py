"""The committed files that are made from specs/ and steps/."""

import json
from pathlib import Path

import msgspec
from manual_pages import command_index, command_page, errata_page, steps_page

from nfcspec.files import suite_root
from nfcspec.report.store import results_schema
from nfcspec.spec.generate import generate
from nfcspec.spec.schema import SpecFile
from nfcspec.spec.suite import Suite

ROOT = suite_root()
GENERATED = ROOT / "features" / "generated"


def derived_files() -> dict[Path, str]:
    suite = Suite()
    files = {ROOT / "specs" / "schema.json": json.dumps(spec_schema(), indent=1) + "\n"}
    for name in suite.ids:
        for stem, text in generate(suite.document(name)).items():
            files[GENERATED / name / f"{stem}.feature"] = text
    documents = [suite.document(name) for name in suite.ids]
    docs = ROOT / "docs"
    files[docs / "commands.md"] = command_index(documents)
    files |= {docs / "commands" / f"{d.id}.md": command_page(d) for d in documents if d.commands}
    files[docs / "errata.md"] = errata_page(documents)
    files[docs / "steps.md"] = steps_page(suite)
    files[docs / "schemas" / "results.schema.json"] = json.dumps(results_schema(), indent=2) + "\n"
    return files


def stale_files(files: dict[Path, str]) -> list[Path]:
    changed = [path for path, text in files.items() if not path.exists() or path.read_text("utf-8") != text]
    return changed + [path for path in GENERATED.rglob("*.feature") if path not in files]


def spec_schema() -> object:
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **msgspec.json.schema(SpecFile)}
    return _as_editors_read_it(schema)


def _as_editors_read_it(schema: object) -> object:
    """Other YAML readers make a number of `10` and a truth of `on`; the loader takes one value for a list."""
    if isinstance(schema, list):
        return [_as_editors_read_it(inner) for inner in schema]
    if not isinstance(schema, dict):
        return schema
    changed = {key: _as_editors_read_it(inner) for key, inner in schema.items()}
    if changed.get("type") == "string":
        changed["type"] = ["string", "number", "boolean"]
    return {"anyOf": [changed, changed["items"]]} if changed.get("type") == "array" else changed
